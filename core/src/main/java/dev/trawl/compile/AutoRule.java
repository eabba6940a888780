package dev.trawl.compile;

import dev.trawl.Engine;
import dev.trawl.patterns.Alphabet;
import dev.trawl.patterns.Patterns;
import dev.trawl.route.RouteTable;
import dev.trawl.terms.Options;
import dev.trawl.terms.Sought;

/**
 * Why {@code AUTO} prefers an engine. A dense table is the fastest to scan. But it has a column for
 * each different character, and behind a filter that does the work it is left nearly unread.
 */
public enum AutoRule {
  OVER_BUDGET(Engine.DOUBLE_ARRAY, "a DENSE table of %s is over the budget of %s"),
  OVER_HEAP(Engine.DOUBLE_ARRAY, "a DENSE table of %s is over a quarter of the heap, or 2 GB"),
  SMALL(Engine.DENSE, "it is the fastest engine, and its table takes only %s"),
  UNFILTERED(Engine.DENSE, "the engine reads all of the text, and its table of %s fits the budget"),
  WIDE(Engine.DOUBLE_ARRAY, "with so many different characters, a DENSE table would take %s"),
  LONG(Engine.DOUBLE_ARRAY, "a prefilter does the work for long patterns, and DENSE would take %s"),
  BY_WORDS(Engine.DOUBLE_ARRAY, "the word table does the work, and DENSE would take %s"),
  NARROW(Engine.DENSE, "it outruns a prefilter on such words, and its table of %s fits the budget");

  private static final long SMALL_BYTES = 2_000_000;
  private static final int MOST_NARROW_LETTERS = 48;

  /** From this mean length on, a filter skips most of a text. */
  private static final int LONG_PATTERN = 16;

  public final Engine engine;

  /** It is formatted with the size of the dense table, and the budget. */
  final String reason;

  AutoRule(Engine engine, String reason) {
    this.engine = engine;
    this.reason = reason;
  }

  /** Returns the first rule that fits. */
  public static AutoRule of(
      Sought sought, Alphabet alphabet, Options options, long denseBytes, boolean backwards) {
    Patterns patterns = sought.patterns();
    if (denseBytes > options.memoryBudget()) {
      return OVER_BUDGET;
    } else if (denseBytes > Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 4)) {
      return OVER_HEAP;
    } else if (denseBytes < SMALL_BYTES) {
      return SMALL;
    } else if (!options.prefilter() || backwards) {
      return UNFILTERED;
    } else if (alphabet.symbolCount() - 1 > MOST_NARROW_LETTERS) {
      return WIDE;
    } else if (patterns.pool().length() >= (long) LONG_PATTERN * patterns.count()) {
      return LONG;
    }
    return RouteTable.goesByWords(sought, alphabet, options, true) ? BY_WORDS : NARROW;
  }
}
