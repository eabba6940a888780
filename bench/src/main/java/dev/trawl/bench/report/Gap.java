package dev.trawl.bench.report;

/** What a run can say of one speed against another. */
enum Gap {
  FASTER,
  SLOWER,
  /** Both were steady, and their forks overlap or are too near for so few to tell apart. */
  CLOSE,
  /** One was too unsteady to tell. */
  NOISY;

  /** How far two forks of the same code are known to differ. */
  private static final double FORK_SPREAD = 0.3;

  /** A lower ratio is never a tie. */
  private static final double LEAST_TIE = 0.6;

  static Gap between(Result one, Result other) {
    Result fast = one.speed() > other.speed() ? one : other;
    Result slow = one.speed() > other.speed() ? other : one;
    double ratio = slow.speed() / fast.speed();
    boolean noisy = one.isNoisy() || other.isNoisy();
    double margin = 1 - FORK_SPREAD / Math.min(one.forks(), other.forks());
    // What has slowed one of them by so much may have slowed the other throughout.
    double doubt = noisy ? 1 / Math.max(one.spread(), other.spread()) : 1;
    if (fast.byFork().getMin() > slow.byFork().getMax() && ratio < Math.min(margin, doubt)) {
      return one.speed() > other.speed() ? FASTER : SLOWER;
    }
    return noisy || ratio < LEAST_TIE ? NOISY : CLOSE;
  }

  boolean isClear() {
    return this == FASTER || this == SLOWER;
  }
}
