package dev.trawl.route;

/**
 * What a fast route pays from its budget, in units of about half a nanosecond. Only the ratios
 * matter, and only roughly: where they mislead, the two routes are close.
 */
public final class Work {
  /** A closer look by a filter, which is mostly mispredicted branches. */
  public static final int ALARM = Integer.getInteger("alarm", 50);

  /** Starting a walk at a candidate, and each step of it. */
  static final int WALK = Integer.getInteger("walk", 30);

  static final int STEP = 10;

  /** Looking up a phrase in the word table, and comparing a char of a pattern. */
  public static final int LOOK_UP = 20;

  public static final int COMPARISON = 4;

  private Work() {}

  /** Returns what a fast route saves on each position, before it pays for any of these. */
  public static int savedOn(boolean denseTable, boolean inLanes) {
    return Integer.getInteger("save", !denseTable ? 8 : inLanes ? 1 : 5);
  }
}
