package dev.trawl.spi;

/** Where a walk through a string has paused, in a long. */
public final class Pause {
  private Pause() {}

  /** Packs the offset of the next char with the state before it. */
  public static long of(int at, int state) {
    return Step.of(state, at);
  }

  /** Returns the offset of the next char. */
  public static int at(long pause) {
    return Step.output(pause);
  }

  /** Returns the state before it. */
  public static int state(long pause) {
    return Step.state(pause);
  }
}
