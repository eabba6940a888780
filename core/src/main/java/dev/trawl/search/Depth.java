package dev.trawl.search;

import java.util.function.IntPredicate;

/**
 * Finds how many of a stream's last symbols begin a pattern. The engines do not store the depth of
 * a state, but it is the fewest last symbols that lead from the root to that state.
 */
final class Depth {
  /** In place of a depth. */
  static final int UNKNOWN = -1;

  /** It bounds what a small piece can cost. */
  private static final int DEEPEST = 8192;

  private Depth() {}

  /**
   * Takes the most that it can be, and a test of whether so many last symbols lead to the state.
   */
  static int of(int most, IntPredicate leadsThere) {
    int limit = Math.min(most, DEEPEST);
    int tooFew = 0;
    int enough = Math.min(1, limit);
    while (!leadsThere.test(enough)) {
      if (enough == limit) {
        return UNKNOWN;
      }
      tooFew = enough;
      enough = Math.min(2 * enough, limit);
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
}
