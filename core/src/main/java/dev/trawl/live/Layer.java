package dev.trawl.live;

import dev.trawl.compile.Plan;
import dev.trawl.compile.Planner;
import dev.trawl.terms.Options;
import dev.trawl.terms.RawTerm;
import dev.trawl.terms.TermList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An automaton and the values of its keys. A change to a value, or a removal, makes a new layer
 * that shares the automaton and all pages of values but one.
 */
final class Layer<V> {
  private static final int PAGE = 512;

  final Plan plan;
  private final Keys keys;

  /** A key that was removed has null. */
  private final List<List<@Nullable V>> pages;

  /** The number of keys that have not been removed. */
  final int size;

  private Layer(Plan plan, Keys keys, List<List<@Nullable V>> pages, int size) {
    this.plan = plan;
    this.keys = keys;
    this.pages = pages;
    this.size = size;
  }

  static <V> Layer<V> build(List<RawTerm> keys, List<@Nullable V> values, Options options) {
    Plan plan = Planner.compile(TermList.of(keys), options);
    return new Layer<V>(plan, new Keys(plan), List.of(), 0).withValues(values);
  }

  Layer<V> withValues(List<@Nullable V> values) {
    List<List<@Nullable V>> paged = new ArrayList<>();
    for (int from = 0; from < values.size(); from += PAGE) {
      paged.add(new ArrayList<>(values.subList(from, Math.min(values.size(), from + PAGE))));
    }
    return new Layer<>(plan, keys, paged, (int) values.stream().filter(Objects::nonNull).count());
  }

  /** Changes the value of a key that is there, or removes it. */
  Layer<V> with(int at, @Nullable V value) {
    List<@Nullable V> page = new ArrayList<>(pages.get(at / PAGE));
    page.set(at % PAGE, value);
    List<List<@Nullable V>> changed = new ArrayList<>(pages);
    changed.set(at / PAGE, page);
    return new Layer<>(plan, keys, changed, value == null ? size - 1 : size);
  }

  /** Returns what gives this layer again, and until then does not keep its automaton. */
  Supplier<Layer<V>> dormant() {
    Keys own = keys; // A lambda that read the fields would keep this layer.
    List<List<@Nullable V>> values = pages;
    int count = size;
    return () -> new Layer<>(own.plan(), own, values, count);
  }

  /** Returns the number of keys in the automaton, the removed ones included. */
  int slots() {
    return plan.terms().texts().count();
  }

  RawTerm key(int at) {
    return plan.terms().get(at);
  }

  @Nullable V value(int at) {
    return pages.get(at / PAGE).get(at % PAGE);
  }

  boolean has(int at) {
    return size == slots() || value(at) != null;
  }

  int indexOf(RawTerm key) {
    int at = keys.indexOf(key);
    return at != Keys.ABSENT && has(at) ? at : Keys.ABSENT;
  }

  /** Builds one layer of what is in some others, and then in a map. */
  static <V> Layer<V> combine(List<Layer<V>> layers, Map<RawTerm, V> added, Options options) {
    List<RawTerm> keys = new ArrayList<>();
    List<@Nullable V> values = new ArrayList<>();
    for (Layer<V> layer : layers) {
      for (int at = 0; at < layer.slots(); at++) {
        if (layer.has(at)) {
          keys.add(layer.key(at));
          values.add(layer.value(at));
        }
      }
    }
    keys.addAll(added.keySet());
    values.addAll(added.values());
    return build(keys, values, options);
  }
}
