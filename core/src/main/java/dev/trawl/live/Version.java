package dev.trawl.live;

import dev.trawl.api.MatchHandler;
import dev.trawl.api.MatchKind;
import dev.trawl.compile.Phrase;
import dev.trawl.compile.Plan;
import dev.trawl.search.FirstLook;
import dev.trawl.search.MergedScan;
import dev.trawl.search.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A dictionary at one moment. Its layers are in the order in which their keys were put, and an
 * index counts through all of them.
 */
public final class Version<V> {
  final List<Layer<V>> layers;
  private final List<MergedScan.Part> parts = new ArrayList<>();
  private final MatchKind kind;
  private final @Nullable Plan exceptions;
  private final IntFunction<String> keys = this::key;

  /** The index of each layer's first key. */
  private final int[] firsts;

  Version(List<Layer<V>> layers, @Nullable Plan exceptions, MatchKind kind) {
    this.layers = List.copyOf(layers);
    this.kind = kind;
    this.exceptions = exceptions;
    firsts = new int[layers.size() + 1];
    for (int at = 0; at < layers.size(); at++) {
      Layer<V> layer = layers.get(at);
      int first = firsts[at];
      parts.add(
          new MergedScan.Part(layer.plan, key -> layer.has(key) ? first + key : MergedScan.ABSENT));
      firsts[at + 1] = first + layer.slots();
    }
  }

  public void scan(CharSequence text, MatchHandler handler) {
    scan(text, kind, handler);
  }

  public void scanReplaced(CharSequence text, MatchHandler handler) {
    scan(text, kind == MatchKind.OVERLAPPING ? MatchKind.LEFTMOST_LONGEST : kind, handler);
  }

  private void scan(CharSequence text, MatchKind wanted, MatchHandler handler) {
    if (exceptions != null || pending() > 0) {
      MergedScan.run(parts, exceptions, keys, wanted, text, handler);
      return;
    }
    Plan plan = layers.get(0).plan;
    try (FirstLook look = FirstLook.at(plan, text)) {
      if (look != null) {
        new Query(plan, wanted, false).run(look, handler);
      }
    }
  }

  public String key(int index) {
    int layer = layerOf(index);
    return layers.get(layer).key(index - firsts[layer]).text();
  }

  public V value(int index) {
    int layer = layerOf(index);
    return Objects.requireNonNull(layers.get(layer).value(index - firsts[layer]));
  }

  private int layerOf(int index) {
    int layer = 0;
    while (layer + 1 < layers.size() && index >= firsts[layer + 1]) {
      layer++;
    }
    return layer;
  }

  public @Nullable V get(Phrase key) {
    for (Layer<V> layer : layers) {
      int at = layer.indexOf(key);
      if (at != KeyIndex.ABSENT) {
        return layer.value(at);
      }
    }
    return null;
  }

  public int size() {
    return layers.stream().mapToInt(layer -> layer.size).sum();
  }

  /** Returns the number of additions and removals that the first layer's automaton lacks. */
  public int pending() {
    return firsts[layers.size()] - layers.get(0).size;
  }
}
