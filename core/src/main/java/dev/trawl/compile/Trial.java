package dev.trawl.compile;

/**
 * The account of a filter that may not pay. Patterns alone cannot tell how many false alarms a text
 * will raise, so such a filter is tried on the user's text, and then kept or dropped. Threads that
 * race may lose some entries, which does no harm.
 */
public final class Trial {
  private static final int UNITS = 100_000;

  private long units;
  private long gain;

  /** Enters a block, and how much less than the engine it has cost, which may be negative. */
  public void record(int length, long saved) {
    units += length;
    gain += saved;
  }

  boolean isOver() {
    return units >= UNITS;
  }

  boolean hasPaid() {
    return gain > 0;
  }
}
