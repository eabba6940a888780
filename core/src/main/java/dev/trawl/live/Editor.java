package dev.trawl.live;

import dev.trawl.api.MatchHandler;
import dev.trawl.compile.Plan;
import dev.trawl.compile.Planner;
import dev.trawl.input.Input;
import dev.trawl.live.Layer.Entry;
import dev.trawl.patterns.BadPattern;
import dev.trawl.search.Scan;
import dev.trawl.terms.Keys;
import dev.trawl.terms.Options;
import dev.trawl.terms.RawTerm;
import dev.trawl.terms.Sought;
import dev.trawl.terms.TermList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes each version of a dictionary from the last. New keys go into a small last layer, which is
 * built again for each change, and joins the one before it when it has grown to a like size. Once
 * enough is pending, a thread merges all layers into one, while changes go on behind them.
 */
public final class Editor<V> {
  /**
   * A put, or a removal.
   *
   * @param value null for a removal
   */
  public record Change<V>(RawTerm key, @Nullable V value) {}

  /** Layers are of a like size if they have as many digits in base 32. */
  private static final int TIER_BITS = 5;

  private static final int FEWEST_MERGED = 64;

  /** A merge begins when one key in this many is pending. */
  private static final int MERGED_SHARE = 128;

  private final Options options;
  private final @Nullable Plan exceptions;
  private final ReentrantLock writing = new ReentrantLock();
  private final ReentrantLock merging = new ReentrantLock();
  private final Set<Relay> relays = Collections.newSetFromMap(new WeakHashMap<>());
  private volatile Version<V> current;

  // These are guarded by the writers' lock.
  /** The number of first layers that a merge is working on, which keep their automata. */
  private int frozen;

  private boolean mergeStarted;
  private long retryAt;

  public Editor(Map<RawTerm, V> initial, Options given) {
    options = given.forPart();
    exceptions = Planner.exceptions(given, false);
    current =
        new Version<>(
            0, List.of(Layer.build(entries(initial, 0).toList(), options)), List.of(), exceptions);
  }

  private static <V> Stream<Entry<V>> entries(Map<RawTerm, V> added, long stamp) {
    return added.entrySet().stream()
        .map(each -> new Entry<>(each.getKey(), each.getValue(), stamp, Layer.NEVER));
  }

  public Version<V> current() {
    return current;
  }

  /** Opens the scan of a stream that follows the changes. */
  public Scan relay(Input input, MatchHandler handler) {
    Relay relay = new Relay(this, input, handler);
    synchronized (relays) {
      relays.add(relay);
    }
    return relay;
  }

  private void publish(List<Layer<V>> layers, List<Layer<V>> retired) {
    current = new Version<>(current.stamp + 1, layers, retired, exceptions);
  }

  /**
   * Returns the removed keys that may have begun in the text that some relay holds, or gets next.
   */
  private Stream<Entry<V>> stillNeeded(List<Layer<V>> layers, long publishedStamp) {
    NavigableSet<Long> held = new TreeSet<>(List.of(publishedStamp));
    synchronized (relays) {
      relays.forEach(relay -> held.addAll(relay.heldStamps()));
    }
    return layers.stream()
        .flatMap(layer -> layer.entries(false))
        .filter(entry -> !held.subSet(entry.added(), entry.removed()).isEmpty());
  }

  /** Publishes all of some changes or none, and returns the version that they were made to. */
  public Version<V> apply(List<Change<V>> changes) {
    for (int at = 0; at < changes.size(); at++) {
      if (changes.get(at).value != null) {
        requirePattern(changes.get(at).key, at);
      }
    }
    writing.lock();
    try {
      Version<V> before = current;
      List<Layer<V>> layers = new ArrayList<>(before.layers);
      Map<RawTerm, V> added = new LinkedHashMap<>();
      for (Change<V> change : changes) {
        if (!changeInPlace(layers, change)) {
          added.compute(change.key, (key, old) -> change.value);
        }
      }
      if (!added.isEmpty()) {
        append(layers, added);
      }
      publish(layers, before.retired);
      startMergeIfDue();
      return before;
    } finally {
      writing.unlock();
    }
  }

  /** A key may be a secret, so it is named by its place among the changes. */
  private void requirePattern(RawTerm key, int change) {
    try {
      Sought.of(TermList.of(List.of(key)), options);
    } catch (BadPattern e) {
      throw new IllegalArgumentException("The pattern of change " + change + " " + e.problem, e);
    }
  }

  private boolean changeInPlace(List<Layer<V>> layers, Change<V> change) {
    for (int layer = 0; layer < layers.size(); layer++) {
      int at = layers.get(layer).indexOf(change.key);
      if (at != Keys.ABSENT) {
        layers.set(layer, layers.get(layer).with(at, change.value, current.stamp + 1));
        return true;
      }
    }
    return false;
  }

  private void append(List<Layer<V>> layers, Map<RawTerm, V> added) {
    int size = added.size();
    int first = layers.size();
    while (first > frozen && tier(layers.get(first - 1).size) <= tier(size)) {
      size += layers.get(--first).size;
    }
    List<Layer<V>> joined = layers.subList(first, layers.size());
    List<Entry<V>> entries =
        Stream.of(
                present(joined),
                entries(added, current.stamp + 1),
                stillNeeded(joined, current.stamp))
            .flatMap(each -> each)
            .toList();
    Layer<V> layer = Layer.build(entries, options);
    joined.clear();
    layers.add(layer);
  }

  private static <V> Stream<Entry<V>> present(List<Layer<V>> layers) {
    return layers.stream().flatMap(layer -> layer.entries(true));
  }

  private static int tier(int size) {
    return (Integer.SIZE - 1 - Integer.numberOfLeadingZeros(Math.max(1, size))) / TIER_BITS;
  }

  private void startMergeIfDue() {
    long due = Math.max(retryAt, Math.max(FEWEST_MERGED, current.size() / MERGED_SHARE));
    if (!mergeStarted && current.pending() > due) {
      retryAt = 2L * current.pending(); // It stands only if this merge fails.
      Thread thread = new Thread(null, this::mergeInBackground, "trawl-merge", 0, false);
      thread.setDaemon(true);
      try {
        thread.start();
        mergeStarted = true;
      } catch (OutOfMemoryError e) {
        warn(e); // The change has been made, so its call must not fail.
      }
    }
  }

  private void mergeInBackground() {
    try {
      merge();
    } catch (RuntimeException | OutOfMemoryError e) {
      warn(e);
    } finally {
      locked(
          () -> {
            mergeStarted = false;
            startMergeIfDue();
          });
    }
  }

  private static void warn(Throwable cause) {
    System.getLogger("dev.trawl")
        .log(
            System.Logger.Level.WARNING,
            "A merge failed. Nothing is lost, and it is tried again after more changes.",
            cause);
  }

  /** Builds one layer of all that is there now. Writers wait only while it is put in place. */
  public void merge() {
    merging.lock();
    try {
      Version<V> old = freeze();
      if (old.pending() > 0 || !old.retired.isEmpty()) {
        List<Layer<V>> all = Stream.concat(old.layers.stream(), old.retired.stream()).toList();
        List<Entry<V>> needed = stillNeeded(all, old.stamp).toList();
        List<Layer<V>> retired =
            needed.isEmpty() ? List.of() : List.of(Layer.build(needed, options));
        Layer<V> merged = Layer.build(present(old.layers).toList(), options);
        locked(() -> install(old.layers, merged, retired));
      }
    } finally {
      locked(() -> frozen = 0);
      merging.unlock();
    }
  }

  private Version<V> freeze() {
    writing.lock();
    try {
      frozen = current.layers.size();
      return current;
    } finally {
      writing.unlock();
    }
  }

  /** Values may have changed, and keys may have been removed, while the layer was built. */
  private void install(List<Layer<V>> old, Layer<V> merged, List<Layer<V>> retired) {
    List<Entry<V>> entries = new ArrayList<>(merged.size);
    for (int layer = 0; layer < old.size(); layer++) {
      Layer<V> then = old.get(layer);
      Layer<V> now = current.layers.get(layer);
      IntStream.range(0, then.slots()).filter(then::has).forEach(at -> entries.add(now.entry(at)));
    }
    List<Layer<V>> layers =
        new ArrayList<>(current.layers.subList(old.size(), current.layers.size()));
    layers.add(0, merged.with(entries));
    publish(layers, retired);
    frozen = 0;
    retryAt = 0;
  }

  private void locked(Runnable work) {
    writing.lock();
    try {
      work.run();
    } finally {
      writing.unlock();
    }
  }
}
