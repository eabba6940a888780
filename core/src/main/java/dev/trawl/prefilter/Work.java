package dev.trawl.prefilter;

import dev.trawl.dense.DenseAutomaton;
import dev.trawl.doublearray.DoubleArrayAutomaton;
import dev.trawl.spi.Automaton;

/**
 * What searching costs, in units of about a tenth of a nanosecond. A fast route's budget for a
 * block is what the engine would spend on it. Only the ratios matter, and only roughly: where they
 * mislead, the two routes are close.
 */
public final class Work {
  // What a fast route pays. The other filters' passes cost too little to count.
  static final int GRAM = 10;
  static final int PAIR = 6;

  /** A closer look by a filter, which is mostly mispredicted branches. */
  static final int ALARM = 400;

  /** Starting a walk at a candidate. */
  public static final int WALK = 200;

  public static final int STEP = 80;

  /** Looking up a phrase in the word table. */
  public static final int LOOK_UP = 150;

  /** Comparing one char of a pattern. */
  public static final int COMPARISON = 30;

  private Work() {}

  /** Returns what an engine spends on a position that is a code already. */
  public static int ofEngine(Automaton engine, boolean longBlock) {
    if (engine instanceof DoubleArrayAutomaton array && array.seldomBegins()) {
      return 16;
    }
    return !longBlock ? 40 : engine instanceof DenseAutomaton ? 6 : 70;
  }

  /** Returns what it adds for a char: little if that is narrowed, and more if it is looked up. */
  public static int ofReadingAChar(boolean narrowed) {
    return narrowed ? 5 : 24;
  }
}
