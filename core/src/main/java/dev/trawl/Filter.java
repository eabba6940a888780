package dev.trawl;

import dev.trawl.spi.Automaton;
import dev.trawl.spi.Block;
import dev.trawl.spi.Prefilter;

/**
 * Runs an automaton over only those windows of a block in which a match may lie.
 *
 * <p>Each start that the prefilter proposes is checked against the patterns' prefixes, and opens a
 * window as long as the longest pattern. Windows that touch are merged, so the automaton sees no
 * position twice. The filter keeps an account of its costs, in steps of a dense table, and gives
 * the rest of the block to the automaton once skipping no longer pays for them.
 */
final class Filter {
  private static final int COST_OF_CANDIDATE = 16;
  private static final int COST_OF_START = 3;
  private static final int COST_OF_WINDOW_STEP = 4;
  private static final int ALLOWANCE = 64;

  private final Prefilter prefilter;
  private final GramSet prefixes;
  private final int longest;
  private final int engineCost;

  Filter(Prefilter prefilter, GramSet prefixes, int longest, int engineCost) {
    this.prefilter = prefilter;
    this.prefixes = prefixes;
    this.longest = longest;
    this.engineCost = engineCost;
  }

  /** Scans the first {@code length} codes of the block, and returns whether filtering paid. */
  boolean scan(Automaton automaton, Block block, int length) {
    byte[] codes = block.codes;
    int stride = prefilter.stride();
    int windowStart = 0;
    int windowEnd = 0;
    long spent = 0;
    int at = prefilter.nextCandidate(codes, 0, length);
    while (at < length && spent <= engineCost * (at + length / 8L + ALLOWANCE)) {
      spent += COST_OF_CANDIDATE + COST_OF_START * stride;
      for (int start = at; start < Math.min(at + stride, length); start++) {
        if (prefixes.mayContain(codes, start)) {
          if (start > windowEnd) {
            scanWindow(automaton, block, windowStart, windowEnd);
            windowStart = start;
            windowEnd = start;
          }
          int end = Math.min(start + longest, length);
          spent += (long) (COST_OF_WINDOW_STEP + engineCost) * (end - windowEnd);
          windowEnd = end;
        }
      }
      at = prefilter.nextCandidate(codes, at + stride, length);
    }
    if (at >= length) {
      scanWindow(automaton, block, windowStart, windowEnd);
      return true;
    }
    if (at > windowEnd) {
      scanWindow(automaton, block, windowStart, windowEnd);
      windowStart = at;
    }
    scanWindow(automaton, block, windowStart, length);
    return false;
  }

  private static void scanWindow(Automaton automaton, Block block, int from, int to) {
    if (from < to) {
      automaton.scan(block, from, to);
    }
  }

  String name() {
    return prefilter.name();
  }

  long memoryBytes() {
    return 32 + prefilter.memoryBytes() + prefixes.memoryBytes();
  }
}
