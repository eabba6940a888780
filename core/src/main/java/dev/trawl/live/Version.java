package dev.trawl.live;

import dev.trawl.api.MatchKind;
import dev.trawl.compile.Plan;
import dev.trawl.search.Query;
import dev.trawl.search.Search;
import dev.trawl.terms.RawTerm;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A dictionary at one moment. Its layers are in the order in which their keys were put, and an
 * index counts through all of them.
 */
public final class Version<V> {

  final List<Layer<V>> layers;

  private final Query matches;
  private final Query replaced;

  /** The index of each layer's first key. */
  private final int[] firsts;

  /** Gives the query for matches, and until then keeps none of the automata from being freed. */
  public final Supplier<Query> dormant;

  Version(List<Layer<V>> layers, @Nullable Plan exceptions, MatchKind kind) {
    this.layers = List.copyOf(layers);

    firsts = new int[layers.size() + 1];
    for (int at = 0; at < layers.size(); at++) {
      firsts[at + 1] = firsts[at] + layers.get(at).slots();
    }
    List<Supplier<Layer<V>>> asleep = layers.stream().map(Layer::dormant).toList();
    dormant =
        () -> new Version<>(asleep.stream().map(Supplier::get).toList(), exceptions, kind).matches;
    matches = query(exceptions, kind);
    replaced =
        kind == MatchKind.OVERLAPPING ? query(exceptions, MatchKind.LEFTMOST_LONGEST) : matches;
  }

  private Query query(@Nullable Plan exceptions, MatchKind kind) {
    if (exceptions == null && pending() == 0) {
      return Query.matches(layers.get(0).plan, kind);
    }
    List<Plan> plans = new ArrayList<>();
    List<IntUnaryOperator> indexesOf = new ArrayList<>();
    for (Layer<V> layer : layers) {
      int first = firsts[plans.size()];
      plans.add(layer.plan);
      indexesOf.add(key -> layer.has(key) ? first + key : Query.ABSENT);
    }
    return Query.merged(plans, indexesOf, exceptions, this::key, kind);
  }

  public Search search(CharSequence text) {
    return Search.of(matches, text);
  }

  public Search searchToReplace(CharSequence text) {
    return Search.of(replaced, text);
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

  public @Nullable V get(RawTerm key) {
    for (Layer<V> layer : layers) {
      int at = layer.indexOf(key);
      if (at != Keys.ABSENT) {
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
