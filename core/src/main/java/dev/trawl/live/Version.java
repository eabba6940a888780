package dev.trawl.live;

import dev.trawl.api.MatchKind;
import dev.trawl.compile.Plan;
import dev.trawl.search.Part;
import dev.trawl.search.Queries;
import dev.trawl.search.Query;
import dev.trawl.terms.Keys;
import dev.trawl.terms.RawTerm;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A dictionary at one moment. Its layers are in the order in which their keys were put, and an
 * index counts through all of them.
 */
public final class Version<V> {
  /** Each version has a greater one than the last. */
  final long stamp;

  final List<Layer<V>> layers;

  /** At most one layer, of the removed keys that a merge has kept for a {@link Relay}. */
  final List<Layer<V>> retired;

  public final Queries queries;

  private final List<Layer<V>> all;
  private final @Nullable Plan exceptions;

  /** The index of each layer's first key. */
  private final int[] firsts;

  Version(long stamp, List<Layer<V>> layers, List<Layer<V>> retired, @Nullable Plan exceptions) {
    this.stamp = stamp;
    this.layers = List.copyOf(layers);
    this.retired = retired;
    this.exceptions = exceptions;
    all = Stream.concat(layers.stream(), retired.stream()).toList();
    firsts = new int[all.size() + 1];
    for (int at = 0; at < all.size(); at++) {
      firsts[at + 1] = firsts[at] + all.get(at).slots();
    }
    queries = Queries.of(query(false));
  }

  private Query query(boolean ofPast) {
    List<Part> parts = new ArrayList<>();
    for (int at = 0; at < (ofPast ? all : layers).size(); at++) {
      Layer<V> layer = all.get(at);
      // Given a test, a part reports every occurrence, even one that a longer would vouch for.
      IntPredicate counts = ofPast ? key -> true : layer.size < layer.slots() ? layer::has : null;
      parts.addAll(Part.of(layer.plan(), firsts[at], counts));
    }
    return Query.of(parts, exceptions, index -> key(index).text());
  }

  /** Asks to hide the removed keys too, in a scan that tests each occurrence with {@link #had}. */
  Query hiddenInPast() {
    return query(true).with(MatchKind.OVERLAPPING, Query.Goal.HIDE);
  }

  boolean had(int index, long earlierStamp) {
    int layer = layerOf(index);
    return all.get(layer).had(index - firsts[layer], earlierStamp);
  }

  public RawTerm key(int index) {
    int layer = layerOf(index);
    return all.get(layer).plan().terms().get(index - firsts[layer]);
  }

  public V value(int index) {
    int layer = layerOf(index);
    return Objects.requireNonNull(all.get(layer).value(index - firsts[layer]));
  }

  private int layerOf(int index) {
    int layer = 0;
    while (index >= firsts[layer + 1]) {
      layer++;
    }
    return layer;
  }

  public int indexOf(RawTerm key) {
    for (int layer = 0; layer < layers.size(); layer++) {
      int at = layers.get(layer).indexOf(key);
      if (at != Keys.ABSENT) {
        return firsts[layer] + at;
      }
    }
    return Keys.ABSENT;
  }

  public int size() {
    return layers.stream().mapToInt(layer -> layer.size).sum();
  }

  /** Returns the number of additions and removals that the first layer's automaton lacks. */
  int pending() {
    return firsts[layers.size()] - layers.get(0).size;
  }
}
