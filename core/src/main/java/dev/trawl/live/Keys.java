package dev.trawl.live;

import dev.trawl.compile.Plan;
import dev.trawl.compile.Planner;
import dev.trawl.patterns.Patterns;
import dev.trawl.terms.Options;
import dev.trawl.terms.RawTerm;
import dev.trawl.terms.TermList;
import java.lang.ref.WeakReference;
import java.util.Objects;
import java.util.SplittableRandom;

/** The keys of a layer. It finds a key's index by its text, in six bytes a key. */
final class Keys {
  static final int ABSENT = -1;

  /** It is random so that nobody can choose keys that collide. */
  private static final long MULTIPLIER = new SplittableRandom().nextLong() | 1;

  private final TermList terms;
  private final Patterns keys;
  private final Options options;
  private WeakReference<Plan> built;

  /** Each is an index plus one, or 0. */
  private final int[] slots;

  Keys(Plan plan) {
    terms = plan.terms();
    options = plan.options();
    built = new WeakReference<>(plan);
    keys = terms.texts();
    slots = new int[keys.count() + keys.count() / 2 + 1];
    for (int index = 0; index < keys.count(); index++) {
      int slot = home(keys.pool(), keys.start(index), keys.start(index + 1));
      while (slots[slot] != 0) {
        slot = after(slot);
      }
      slots[slot] = index + 1;
    }
  }

  /** Returns their plan, which is built again if it has been freed. */
  synchronized Plan plan() {
    Plan plan = Objects.requireNonNullElseGet(built.get(), () -> Planner.compile(terms, options));
    built = new WeakReference<>(plan);
    return plan;
  }

  int indexOf(RawTerm term) {
    String key = term.text();
    for (int slot = home(key, 0, key.length()); slots[slot] != 0; slot = after(slot)) {
      int index = slots[slot] - 1;
      if (terms.flagsOf(index) == term.flags()
          && keys.length(index) == key.length()
          && keys.pool().startsWith(key, keys.start(index))) {
        return index;
      }
    }
    return ABSENT;
  }

  private int after(int slot) {
    return slot + 1 == slots.length ? 0 : slot + 1;
  }

  private int home(String text, int from, int to) {
    long hash = 1;
    for (int at = from; at < to; at++) {
      hash = (Long.rotateLeft(hash, 29) ^ text.charAt(at)) * MULTIPLIER;
    }
    return (int) (((hash >>> Integer.SIZE) * slots.length) >>> Integer.SIZE);
  }
}
