package dev.trawl;

import dev.trawl.api.Match;
import dev.trawl.search.Answers;
import dev.trawl.search.Search;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A searcher with a value for each pattern. It is serializable if the values are.
 *
 * @param <V> the type of the values
 */
public final class ValueSearcher<V> implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  /**
   * A match with its pattern's value.
   *
   * @param <V> the type of the value
   * @param value what the pattern maps to
   * @param start where the match begins, in UTF-16 units
   * @param end where it ends, exclusive
   */
  public record Found<V>(V value, int start, int end) {}

  /**
   * A match with its pattern and that pattern's value.
   *
   * @param <V> the type of the value
   * @param key the pattern, as it was given
   * @param value what the pattern maps to
   * @param start where the match begins, in UTF-16 units
   * @param end where it ends, exclusive
   */
  public record Keyed<V>(String key, V value, int start, int end) {}

  /**
   * Receives matches without an object being made for each.
   *
   * @param <V> the type of the values
   */
  @FunctionalInterface
  public interface Handler<V> {
    /** Takes the match at {@code [start, end)}, and returns false to stop the search. */
    boolean onMatch(V value, int start, int end);
  }

  /** The patterns. */
  private final TextSearcher searcher;

  /** The values, by pattern index. */
  private final ArrayList<V> values;

  ValueSearcher(TextSearcher searcher, List<? extends V> values) {
    this.searcher = searcher;
    this.values = new ArrayList<>(values);
    if (this.values.size() != searcher.patternCount()) {
      throw new IllegalArgumentException(
          "There are %s values for %s patterns".formatted(values.size(), searcher.patternCount()));
    }
    for (int index = 0; index < this.values.size(); index++) {
      present(this.values.get(index), index);
    }
  }

  /** A key may be a secret, so it is named by its index. */
  static <V> V present(@Nullable V value, int index) {
    if (value == null) {
      throw new NullPointerException("The value of pattern " + index + " is null");
    }
    return value;
  }

  /**
   * Returns the searcher for the keys alone. Use it for streams, UTF-8 and masking, and look up
   * values with {@link #value}.
   */
  public TextSearcher searcher() {
    return searcher;
  }

  /** Returns the value for a pattern index that {@link #searcher} reported. */
  public V value(int patternIndex) {
    return values.get(patternIndex);
  }

  /** Gives each match to the handler, in order, until the handler returns false. */
  public void scan(CharSequence text, Handler<? super V> handler) {
    searcher.scan(text, (pattern, start, end) -> handler.onMatch(value(pattern), start, end));
  }

  /** Returns every match. */
  public List<Found<V>> findAll(CharSequence text) {
    List<Found<V>> matches = new ArrayList<>();
    scan(text, (value, start, end) -> matches.add(new Found<>(value, start, end)));
    return matches;
  }

  /** Returns the values of the matches. Each comes once, in the order of its first match. */
  public Set<V> findValues(CharSequence text) {
    return Answers.distinct(Search.of(searcher.matches(), text), this::value);
  }

  /** Returns every match, with its key. */
  public List<Keyed<V>> findAllKeyed(CharSequence text) {
    List<Keyed<V>> matches = new ArrayList<>();
    searcher.scan(
        text,
        (pattern, start, end) ->
            matches.add(new Keyed<>(searcher.pattern(pattern), value(pattern), start, end)));
    return matches;
  }

  /** Returns the first match, and stops there. */
  public Optional<Found<V>> findFirst(CharSequence text) {
    return searcher.findFirst(text).map(this::found);
  }

  /**
   * Replaces each match by what a function returns for it. If the match kind is overlapping, the
   * leftmost-longest matches are replaced.
   */
  public String replace(
      CharSequence text, Function<? super Found<V>, ? extends CharSequence> replacement) {
    Objects.requireNonNull(replacement, "replacement");
    return searcher.replace(text, match -> replacement.apply(found(match)));
  }

  private Found<V> found(Match match) {
    return new Found<>(value(match.patternIndex()), match.start(), match.end());
  }

  /** Returns whether there is a match, and stops at the first. */
  public boolean containsAny(CharSequence text) {
    return searcher.containsAny(text);
  }
}
