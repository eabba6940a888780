package dev.trawl;

import dev.trawl.search.Queries;
import dev.trawl.terms.Keys;
import dev.trawl.terms.RawTerm;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A searcher with a value for each pattern. It is serializable if the values are.
 *
 * @param <V> the type of the values
 */
public final class ValueSearcher<V> extends ValueSearches<V> implements Serializable {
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

  /** Finds a key by its spelling. Few searchers need it, so it is made on first use. */
  private transient volatile @Nullable Keys keys;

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
   * Returns the searcher for the keys alone. Use it for streams and UTF-8, and look up values with
   * {@link #value}.
   */
  public TextSearcher searcher() {
    return searcher;
  }

  /** Returns the value for a pattern index that {@link #searcher} reported. */
  public V value(int patternIndex) {
    return values.get(patternIndex);
  }

  @Override
  Queries queries() {
    return searcher.queries();
  }

  @Override
  RawTerm keyAt(int index) {
    return searcher.plan().terms().get(index);
  }

  @Override
  V valueAt(int index) {
    return value(index);
  }

  @Override
  int indexOf(RawTerm key) {
    Keys known = keys;
    if (known == null) {
      known = new Keys(searcher.plan().terms());
      keys = known;
    }
    return known.indexOf(key);
  }
}
