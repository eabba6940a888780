package dev.trawl;

import dev.trawl.ValueSearcher.Found;
import dev.trawl.ValueSearcher.Keyed;
import dev.trawl.api.Match;
import dev.trawl.live.Version;
import dev.trawl.rewrite.TextEdit;
import dev.trawl.search.Answers;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * A {@link LiveDictionary} as it was at one moment. A snapshot is immutable. It gives the same
 * answers as a {@link ValueSearcher} that is built from a {@code LinkedHashMap} with the same puts
 * and removes.
 *
 * @param <V> the type of the values
 */
public final class LiveSnapshot<V> {
  private final Version<V> version;

  LiveSnapshot(Version<V> version) {
    this.version = version;
  }

  /** Returns the number of patterns. */
  public int size() {
    return version.size();
  }

  /** Returns the value of a pattern. Spell the key as it was put. */
  public Optional<V> get(String key) {
    return Optional.ofNullable(version.get(LiveDictionary.plain(key)));
  }

  /** Returns the value of a term. */
  public Optional<V> getTerm(Term key) {
    return Optional.ofNullable(version.get(key.raw));
  }

  /** Gives each match to the handler, in order, until the handler returns false. */
  public void scan(CharSequence text, ValueSearcher.Handler<? super V> handler) {
    version
        .search(text)
        .each((index, start, end) -> handler.onMatch(version.value(index), start, end));
  }

  /** Returns every match. */
  public List<Found<V>> findAll(CharSequence text) {
    List<Found<V>> found = new ArrayList<>();
    scan(text, (value, start, end) -> found.add(new Found<>(value, start, end)));
    return found;
  }

  /** Returns the values of the matches. Each comes once, in the order of its first match. */
  public Set<V> findValues(CharSequence text) {
    return Answers.distinct(version.search(text), version::value);
  }

  /** Returns every match, with its key. */
  public List<Keyed<V>> findAllKeyed(CharSequence text) {
    List<Keyed<V>> matches = new ArrayList<>();
    version.search(text).each((index, start, end) -> matches.add(keyed(index, start, end)));
    return matches;
  }

  /** Returns the first match, and stops there. */
  public Optional<Found<V>> findFirst(CharSequence text) {
    return Answers.first(version.search(text)).map(this::found);
  }

  /** Returns whether there is a match, and stops at the first. */
  public boolean containsAny(CharSequence text) {
    return Answers.first(version.search(text)).isPresent();
  }

  /**
   * Replaces each match by what a function returns for it. If the match kind is overlapping, the
   * leftmost-longest matches are replaced.
   */
  public String replace(
      CharSequence text, Function<? super Found<V>, ? extends CharSequence> replacement) {
    TextEdit edit = new TextEdit(text);
    for (Match match : Answers.all(version.searchToReplace(text))) {
      CharSequence made = replacement.apply(found(match));
      Objects.requireNonNull(
          made, () -> "The replacement for the match at " + match.start() + " is null");
      edit.replace(match.start(), match.end(), made);
    }
    return edit.result();
  }

  /** Puts the mask in place of each code point that is part of any match. */
  public String mask(CharSequence text, char mask) {
    return covered(text).masked(mask);
  }

  /** Puts one marker in place of each run of matches that overlap or touch. */
  public String redact(CharSequence text, String marker) {
    return covered(text).redacted(Objects.requireNonNull(marker, "marker"));
  }

  private Found<V> found(Match match) {
    return new Found<>(version.value(match.patternIndex()), match.start(), match.end());
  }

  private Keyed<V> keyed(int index, int start, int end) {
    return new Keyed<>(version.key(index), version.value(index), start, end);
  }

  private TextEdit covered(CharSequence text) {
    TextEdit edit = new TextEdit(text);
    version.search(text).each(edit.covered);
    return edit;
  }
}
