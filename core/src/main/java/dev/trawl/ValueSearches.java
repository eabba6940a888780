package dev.trawl;

import dev.trawl.ValueSearcher.Found;
import dev.trawl.ValueSearcher.Keyed;
import dev.trawl.rewrite.Edits;
import dev.trawl.search.Queries;
import dev.trawl.search.Search;
import dev.trawl.terms.Keys;
import dev.trawl.terms.RawTerm;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The searches of a {@link ValueSearcher} and of a {@link LiveSnapshot}. */
abstract class ValueSearches<V> {
  abstract Queries queries();

  abstract RawTerm keyAt(int index);

  abstract V valueAt(int index);

  /** Returns {@link Keys#ABSENT} if there is no such key. */
  abstract int indexOf(RawTerm key);

  /** Gives each match to the handler, in order, until the handler returns false. */
  public void scan(CharSequence text, ValueSearcher.Handler<? super V> handler) {
    Objects.requireNonNull(handler, "handler");
    Search.TEXT.each(
        queries().matches(),
        text,
        (index, start, end) -> handler.onMatch(valueAt(index), start, end));
  }

  /** Returns every match. */
  public List<Found<V>> findAll(CharSequence text) {
    List<Found<V>> matches = new ArrayList<>();
    scan(text, (value, start, end) -> matches.add(new Found<>(value, start, end)));
    return matches;
  }

  /** Returns the values of the matches. Each comes once, in the order of its first match. */
  public Set<V> findValues(CharSequence text) {
    return Search.TEXT.distinct(queries().matches(), text, this::valueAt);
  }

  /** Returns every match, with its key. */
  public List<Keyed<V>> findAllKeyed(CharSequence text) {
    List<Keyed<V>> matches = new ArrayList<>();
    Search.TEXT.each(
        queries().matches(),
        text,
        (index, start, end) ->
            matches.add(new Keyed<>(keyAt(index).text(), valueAt(index), start, end)));
    return matches;
  }

  /** Returns the first match, and stops there. */
  public Optional<Found<V>> findFirst(CharSequence text) {
    return Search.TEXT
        .first(queries().matches(), text)
        .map(match -> new Found<>(valueAt(match.patternIndex()), match.start(), match.end()));
  }

  /** Returns whether there is a match, and stops at the first. */
  public boolean containsAny(CharSequence text) {
    return Search.TEXT.first(queries().matches(), text).isPresent();
  }

  /** Returns the number of matches. */
  public long count(CharSequence text) {
    return Search.TEXT.count(queries().counted(), text);
  }

  /**
   * Replaces each match by what a function returns for it. If the match kind is overlapping, the
   * leftmost-longest matches are replaced. Among keys that the options make equal, one that is
   * spelt as the matched text gives the value.
   */
  public String replace(
      CharSequence text, Function<? super Found<V>, ? extends CharSequence> replacement) {
    Objects.requireNonNull(replacement, "replacement");
    return Edits.replace(
        queries(),
        text,
        match -> {
          V value = valueAt(speltAs(match.textIn(text), match.patternIndex()));
          return replacement.apply(new Found<>(value, match.start(), match.end()));
        });
  }

  /** Only a key with the winner's word tests is known to match there too. */
  private int speltAs(String matched, int winner) {
    RawTerm key = keyAt(winner);
    if (!key.text().equals(matched)) {
      int ends = key.flags() & (RawTerm.PREFIX | RawTerm.SUFFIX);
      for (int folding : new int[] {RawTerm.EXACT, RawTerm.LITERAL, 0}) {
        int index = indexOf(new RawTerm(matched, ends | folding));
        if (index != Keys.ABSENT) {
          return index;
        }
      }
    }
    return winner;
  }

  /** Masks every occurrence of a key, as {@link TextSearcher#mask(CharSequence, char)} does. */
  public String mask(CharSequence text, char mask) {
    return Edits.mask(queries(), text, mask);
  }

  /** Hides every occurrence of a key, as {@link TextSearcher#redact(CharSequence, String)} does. */
  public String redact(CharSequence text, String marker) {
    return Edits.redact(queries(), text, marker);
  }
}
