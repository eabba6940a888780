package dev.trawl.compile;

import dev.trawl.spi.Automaton;
import dev.trawl.spi.Footprint;
import dev.trawl.spi.Step;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds how many of a stream's last symbols begin a pattern, which is the depth of its state. The
 * engines do not store that. It is the fewest last symbols that lead from the root to the state, so
 * a shallow one is found by trying. The deep states are listed when a stream first reaches one.
 */
public final class Depths {
  private static final int SHALLOW = 128;

  /** Each deep state, and below it its depth, sorted. */
  private volatile long @Nullable [] deep;

  /** Takes a test of whether so many last symbols lead to the state, and what gives a deep one. */
  public static int of(IntPredicate leadsThere, IntSupplier ofDeep) {
    int tooFew = 0;
    int enough = 2;
    for (; !leadsThere.test(enough); enough *= 4) {
      if (enough == SHALLOW) {
        return ofDeep.getAsInt();
      }
      tooFew = enough;
    }
    while (enough - tooFew > 1) {
      int middle = (tooFew + enough) >>> 1;
      if (leadsThere.test(middle)) {
        enough = middle;
      } else {
        tooFew = middle;
      }
    }
    return enough;
  }

  /** A leaf may share the state that it fails to, so the least depth counts. */
  public int ofDeep(Plan plan, int state) {
    long[] known = deep;
    long[] all = known != null ? known : listDeep(plan);
    int at = ~Arrays.binarySearch(all, (long) state << Integer.SIZE);
    // Only the tables of a forged file have a state that no pattern leads to.
    return at < all.length && all[at] >> Integer.SIZE == state ? (int) all[at] : Integer.MAX_VALUE;
  }

  private synchronized long[] listDeep(Plan plan) {
    long[] all = deep;
    if (all == null) {
      LongStream.Builder states = LongStream.builder();
      String spelling = plan.alphabet().spelling(plan.patterns());
      for (int pattern = 0; pattern < plan.patterns().count(); pattern++) {
        int length = plan.outputs().length(pattern);
        for (int depth = 1, state = Automaton.ROOT; length > SHALLOW && depth <= length; depth++) {
          char c = spelling.charAt(plan.patterns().start(pattern) + depth - 1);
          state = Step.state(plan.alphabet().step(plan.choice().automaton(), state, c));
          if (depth > SHALLOW) {
            states.add((long) state << Integer.SIZE | depth);
          }
        }
      }
      all = states.build().toArray();
      Arrays.sort(all);
      deep = all;
    }
    return all;
  }

  long memoryBytes() {
    long[] all = deep;
    return 16 + (all == null ? 0 : Footprint.ofArray(all.length, Long.BYTES));
  }
}
