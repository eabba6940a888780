package dev.trawl.prefilter;

import dev.trawl.spi.Block;
import java.util.function.IntUnaryOperator;

/** Collects hits in any order, and keeps the longest pattern at each end, as an engine would. */
final class LongestHits {
  /** A bit for each position that has a hit. */
  private final long[] ends;

  private final int[] patterns;

  LongestHits(Block block) {
    ends = new long[block.capacity() / Long.SIZE + 1];
    patterns = new int[block.capacity() + 1];
  }

  void add(int end, int pattern, IntUnaryOperator lengthOf) {
    long known = ends[end >>> 6];
    if ((known & (1L << end)) == 0 || comesFirst(pattern, patterns[end], lengthOf)) {
      ends[end >>> 6] = known | (1L << end);
      patterns[end] = pattern;
    }
  }

  private static boolean comesFirst(int pattern, int other, IntUnaryOperator lengthOf) {
    int longer = lengthOf.applyAsInt(pattern) - lengthOf.applyAsInt(other);
    return longer > 0 || (longer == 0 && pattern < other);
  }

  /** Leaves a block of some length with its own hits and these, in order, and forgets them. */
  void mergeInto(Block block, int length, IntUnaryOperator lengthOf) {
    for (int hit = 0; hit < block.hitCount(); hit++) {
      add(block.hitEnd(hit), block.hitWord(hit), lengthOf);
    }
    block.clearHits();
    for (int word = 0; word <= length >>> 6; word++) {
      long bits = ends[word];
      ends[word] = 0;
      for (; bits != 0; bits &= bits - 1) {
        int end = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        block.addHit(end, patterns[end]);
      }
    }
  }
}
