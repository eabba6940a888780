package dev.trawl.live;

import dev.trawl.compile.Plan;
import dev.trawl.compile.Planner;
import dev.trawl.terms.Keys;
import dev.trawl.terms.Options;
import dev.trawl.terms.RawTerm;
import dev.trawl.terms.TermList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An automaton and the values of its keys. A change to a value, or a removal, makes a new layer
 * that shares the automaton and all pages of values but one.
 */
final class Layer<V> {
  /**
   * A key, and the stamps of the versions that added and removed it.
   *
   * @param value null if the key has been removed
   */
  record Entry<V>(RawTerm key, @Nullable V value, long added, long removed) {}

  /** What the layers of one automaton share. A stamp of removal is set before any has the null. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Shared(Plan plan, Keys keys, long[] added, long[] removed) {}

  static final long NEVER = Long.MAX_VALUE;
  private static final int PAGE = 512;

  private final Shared shared;

  /** A key that was removed has null. */
  private final List<List<@Nullable V>> pages;

  /** The number of keys that have not been removed. */
  final int size;

  private Layer(Shared shared, List<List<@Nullable V>> pages, int size) {
    this.shared = shared;
    this.pages = pages;
    this.size = size;
  }

  /** If a key comes twice, only its first entry may have a value. */
  static <V> Layer<V> build(List<Entry<V>> entries, Options options) {
    Plan plan = Planner.compile(TermList.of(entries.stream().map(Entry::key).toList()), options);
    long[] added = entries.stream().mapToLong(Entry::added).toArray();
    return paged(new Shared(plan, new Keys(plan.terms()), added, new long[added.length]), entries);
  }

  /** Returns a layer of the same keys, as they have come to be since. */
  Layer<V> with(List<Entry<V>> entries) {
    return paged(shared, entries);
  }

  private static <V> Layer<V> paged(Shared shared, List<Entry<V>> entries) {
    List<List<@Nullable V>> pages = new ArrayList<>();
    int size = 0;
    for (int at = 0; at < entries.size(); at++) {
      if (at % PAGE == 0) {
        pages.add(new ArrayList<>(Math.min(PAGE, entries.size() - at)));
      }
      pages.get(at / PAGE).add(entries.get(at).value);
      shared.removed[at] = entries.get(at).removed;
      size += entries.get(at).value == null ? 0 : 1;
    }
    return new Layer<>(shared, pages, size);
  }

  /** Changes the value of a key that is there, or removes it, in the version with a stamp. */
  Layer<V> with(int at, @Nullable V value, long stamp) {
    List<@Nullable V> page = new ArrayList<>(pages.get(at / PAGE));
    page.set(at % PAGE, value);
    List<List<@Nullable V>> changed = new ArrayList<>(pages);
    changed.set(at / PAGE, page);
    shared.removed[at] = stamp;
    return new Layer<>(shared, changed, value == null ? size - 1 : size);
  }

  Plan plan() {
    return shared.plan;
  }

  /** Returns the number of keys in the automaton, the removed ones included. */
  int slots() {
    return shared.added.length;
  }

  @Nullable V value(int at) {
    return pages.get(at / PAGE).get(at % PAGE);
  }

  boolean has(int at) {
    return size == slots() || value(at) != null;
  }

  /** Returns whether a key was in the version with a stamp, which is no later than this layer. */
  boolean had(int at, long stamp) {
    return shared.added[at] <= stamp && (has(at) || stamp < shared.removed[at]);
  }

  int indexOf(RawTerm key) {
    int at = shared.keys.indexOf(key);
    return at != Keys.ABSENT && has(at) ? at : Keys.ABSENT;
  }

  Entry<V> entry(int at) {
    return new Entry<>(
        plan().terms().get(at), value(at), shared.added[at], has(at) ? NEVER : shared.removed[at]);
  }

  /** Returns the entries of the keys that are there, or else of those that have been removed. */
  Stream<Entry<V>> entries(boolean present) {
    return IntStream.range(0, slots()).filter(at -> has(at) == present).mapToObj(this::entry);
  }
}
