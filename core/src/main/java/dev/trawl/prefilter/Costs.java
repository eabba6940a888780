package dev.trawl.prefilter;

/**
 * What each way through a text takes, in hundredths of a nanosecond on one machine. Only their
 * ratios matter, and only roughly: a filter that does not pay is set aside while the search runs.
 */
public final class Costs {
  // For each unit of input.
  static final int VECTOR = 5;
  static final int PROBE_ROWS = 6;
  static final int PROBE_PASS = 2;
  static final int SIEVE = 75;
  static final int NARROWING = 60;
  static final int WIDENING = 100;

  static final int DECODING = 200;

  // For each sample of a text.
  static final int SMALL_SET_SAMPLE = 58;
  static final int LARGE_SET_SAMPLE = 130;

  /** Starting a walk at a candidate, which is mostly its mispredicted branches. */
  public static final int WINDOW = 1200;

  private Costs() {}

  /**
   * Returns the cost of a step in the lanes of a dense table, which grows as it leaves the cache.
   */
  public static int denseStep(long tableBytes) {
    return tableBytes < 1 << 20 ? 38 : tableBytes < 1 << 23 ? 55 : 110;
  }

  /** Returns the cost of a step of the other engines. */
  public static int failingStep() {
    return 400;
  }

  /** A step of one walk waits for the last. The other engines' lanes hide less of that. */
  public static int loneStep(int stepInLanes) {
    return Math.min(4 * stepInLanes, 500);
  }
}
