package dev.trawl;

import dev.trawl.live.Version;
import dev.trawl.search.Queries;
import dev.trawl.terms.Keys;
import dev.trawl.terms.RawTerm;
import java.util.Optional;

/**
 * A {@link LiveDictionary} as it was at one moment. A snapshot is immutable. It gives the same
 * answers as a {@link ValueSearcher} that is built from a {@code LinkedHashMap} with the same puts
 * and removes.
 *
 * @param <V> the type of the values
 */
public final class LiveSnapshot<V> extends ValueSearches<V> {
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
    int index = indexOf(LiveDictionary.plain(key));
    return index == Keys.ABSENT ? Optional.empty() : Optional.of(valueAt(index));
  }

  @Override
  Queries queries() {
    return version.queries;
  }

  @Override
  RawTerm keyAt(int index) {
    return version.key(index);
  }

  @Override
  V valueAt(int index) {
    return version.value(index);
  }

  @Override
  int indexOf(RawTerm key) {
    return version.indexOf(key);
  }
}
