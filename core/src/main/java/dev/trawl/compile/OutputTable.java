package dev.trawl.compile;

import dev.trawl.input.Patterns;
import dev.trawl.spi.Block;
import dev.trawl.spi.Footprint;
import dev.trawl.spi.Trie;
import java.util.stream.IntStream;

/**
 * What reporting a match needs to know about a pattern: its length, and its link from {@link
 * OutputLinks}. Both are packed in one int, since with a large dictionary each load is a cache
 * miss.
 */
public final class OutputTable {
  private final Patterns patterns;
  private final int lengthBits;

  /** All ones in the length's bits mean that it did not fit. */
  private final int lengthMask;

  private final int[] entries;

  /** Packs the lengths into the array of links, which it takes over. */
  OutputTable(Patterns patterns, int[] links) {
    this.patterns = patterns;
    lengthBits = Integer.numberOfLeadingZeros(links.length) - 1;
    lengthMask = (1 << lengthBits) - 1;
    entries = links;
    for (int pattern = 0; pattern < links.length; pattern++) {
      entries[pattern] =
          (links[pattern] << lengthBits) | Math.min(patterns.length(pattern), lengthMask);
    }
  }

  /** Checks saved links: each must lead to a shorter pattern, or a later one of the same length. */
  public static void requireAcyclic(int[] links, Patterns patterns) {
    for (int pattern = 0; pattern < links.length; pattern++) {
      int link = links[pattern];
      boolean sound =
          link == Trie.NONE
              || (link >= 0
                  && link < links.length
                  && patterns.length(link) < patterns.length(pattern) + (link > pattern ? 1 : 0));
      if (!sound) {
        throw new IllegalArgumentException("pattern " + pattern + " has a bad output link");
      }
    }
  }

  public int length(int pattern) {
    int length = entries[pattern] & lengthMask;
    return length != lengthMask ? length : patterns.length(pattern);
  }

  public int link(int pattern) {
    return entries[pattern] >> lengthBits;
  }

  /** Loads the entries of a block's hits, so that their cache misses overlap and do not queue. */
  public int warm(Block block) {
    int sum = 0;
    for (int hit = 0; hit < block.hitCount(); hit++) {
      sum += entries[block.hitWord(hit)];
    }
    return sum;
  }

  public int[] links() {
    return IntStream.range(0, entries.length).map(this::link).toArray();
  }

  public long memoryBytes() {
    return 32 + Footprint.of(entries);
  }
}
