package dev.trawl.spi;

/** The two results of one step of an automaton, in a long. */
public final class Step {
  private Step() {}

  /** Packs the next state with the longest word that ends there, or {@link Trie#NONE}. */
  public static long of(int state, int output) {
    return ((long) output << Integer.SIZE) | Integer.toUnsignedLong(state);
  }

  /** Returns the next state. */
  public static int state(long step) {
    return (int) step;
  }

  /** Returns the longest word that ends on the step, or {@link Trie#NONE}. */
  public static int output(long step) {
    return (int) (step >> Integer.SIZE);
  }
}
