package dev.trawl.words;

import dev.trawl.spi.Block;
import dev.trawl.terms.Stubs;

/** Collects hits in any order, and keeps the longest pattern at each end, as an engine would. */
public final class LongestHits {
  /** A bit for each position that has a hit. */
  private final long[] ends;

  /** For each of those, a length and below it the pattern's index, inverted. The greatest wins. */
  private final long[] ranks;

  LongestHits(int capacity) {
    ends = new long[capacity / Long.SIZE + 1];
    ranks = new long[capacity + 1];
  }

  /** Forgets the hits in a block of some length. */
  public void clear(int length) {
    for (int cell = 0; cell <= length >>> 6; cell++) {
      ends[cell] = 0;
    }
  }

  public void add(int end, int pattern, int length) {
    long rank = ((long) length << Integer.SIZE) | Integer.toUnsignedLong(~pattern);
    long known = ends[end >>> 6];
    ends[end >>> 6] = known | (1L << end);
    ranks[end] = (known & (1L << end)) == 0 ? rank : Math.max(rank, ranks[end]);
  }

  /** Leaves a block of some length with its own hits and these, in order. */
  public void mergeInto(Block block, int length, Stubs stubs) {
    for (int hit = 0; hit < block.hitCount(); hit++) {
      add(block.hitEnd(hit), block.hitWord(hit), stubs.length(block.hitWord(hit)));
    }
    block.clearHits();
    for (int cell = 0; cell <= length >>> 6; cell++) {
      for (long bits = ends[cell]; bits != 0; bits &= bits - 1) {
        int end = cell * Long.SIZE + Long.numberOfTrailingZeros(bits);
        block.addHit(end, ~(int) ranks[end]);
      }
    }
  }
}
