package dev.trawl.compile;

import dev.trawl.Engine;
import dev.trawl.input.Alphabet;

/**
 * What each way through a text takes, in hundredths of a nanosecond on one machine. Every choice of
 * engine and filter is made from these. Only their ratios matter, and only roughly: a filter that
 * does not pay is set aside while the search runs.
 *
 * @param laneStep a step of the engine in lanes
 * @param loneStep a step that waits for the last, as on a message or from a candidate
 */
public record Costs(int laneStep, int loneStep) {
  // For each position of a block.
  static final int VECTOR_PASS = 12;
  static final int PROBE_ROWS = 10;
  static final int PROBE_PASS = 4;
  static final int CHAR_MASKS = 65;
  static final int PAIRS = 55;
  static final int GRAMS = 90;
  static final int TABLE_LOOKUP = 35;
  static final int SPELLING = 80;
  private static final int ASCII_NARROWING = 25;
  private static final int NARROWING = 140;
  static final int DECODING = 350;

  // For each sample of a block.
  static final int SMALL_SET_SAMPLE = 75;
  static final int LARGE_SET_SAMPLE = 200;

  /** Starting a pass over a block, and the mispredicted branch that ends it. */
  static final int PASS_SETUP = 1500;

  /** Setting up the probes for a block, which a message cannot repay. */
  static final int PROBE_SETUP = 10_000;

  /** A closer look by a filter, which is mostly mispredicted branches. */
  public static final int ALARM = 3500;

  /** Starting a walk at a candidate. */
  public static final int WALK = 1500;

  /** A step in the lanes of a dense table that stays in the cache, and of one far past it. */
  static final int CACHED_STEP = 65;

  static final int UNCACHED_STEP = 200;

  /** The length of message that filters are priced for. */
  static final int TYPICAL_LINE = 64;

  /** More than any filter costs. */
  static final int NEVER = 1_000_000;

  /** A text of one script keeps about this many columns of a dense table busy. */
  private static final int BUSY_COLUMNS = 32;

  /** Returns the costs of an engine, which grow as its table leaves the cache. */
  static Costs of(Engine engine, int states, Alphabet alphabet) {
    if (engine != Engine.DENSE) {
      return engine == Engine.SPARSE ? new Costs(1500, 1500) : new Costs(800, 800);
    }
    int columns = alphabet.isIdeographic() ? alphabet.symbolCount() : BUSY_COLUMNS;
    long busyBytes = (long) Integer.BYTES * states * Math.min(columns, alphabet.symbolCount());
    return busyBytes < 1 << 21
        ? new Costs(CACHED_STEP, 350)
        : busyBytes < 1 << 22 ? new Costs(110, 500) : new Costs(UNCACHED_STEP, 800);
  }

  /** Returns what the engine alone spends on a position, the way to its symbols included. */
  int ofEngine(Alphabet alphabet, boolean isMessage, boolean wide, boolean utf8) {
    int step = isMessage ? loneStep : laneStep;
    if (alphabet.hasAsciiLetters()) {
      return step + (wide ? ASCII_NARROWING : 0);
    }
    return utf8
        ? (int) ((step + NARROWING + DECODING) / alphabet.bytesPerSymbol())
        : step + (wide ? NARROWING : 0);
  }
}
