package dev.trawl.compile;

import dev.trawl.api.MatchHandler;
import dev.trawl.spi.Footprint;
import dev.trawl.spi.Trie;
import dev.trawl.terms.Stubs;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What reporting a match needs to know about a pattern: its stub's length, and its link from {@link
 * OutputLinks}. Both are packed in one int, since with a large dictionary each load is a cache
 * miss.
 */
public final class OutputTable {
  /** A chain of links up to this long is walked, and not looked up. */
  private static final int SHORT_CHAIN = 16;

  private final Stubs stubs;
  private final int lengthBits;

  /** All ones in the length's bits mean that it did not fit. */
  private final int lengthMask;

  private final int[] entries;

  // Each is null unless it is needed to keep a search from visiting what it does not report.
  private final int @Nullable [] shorter;
  private final int @Nullable [] chainLengths;
  private final int @Nullable [] jumps;
  private final int @Nullable [] lowest;

  private final int longestChain;
  private final int deepestNesting;
  private final double meanNesting;

  /** Packs the lengths into the array of links, which it takes over. */
  public OutputTable(Stubs stubs, int[] links, boolean needsLowest) {
    this.stubs = stubs;
    int[] chains = chainLengths(links);
    lowest = needsLowest ? lowest(links, chains) : null;
    longestChain = max(chains);
    chainLengths = longestChain > SHORT_CHAIN ? chains : null;
    shorter = skipDuplicates(links, stubs);
    int[] nesting = shorter == null ? chains : chainLengths(shorter);
    deepestNesting = max(nesting);
    jumps = deepestNesting > SHORT_CHAIN ? jumps(shorter == null ? links : shorter, nesting) : null;
    lengthBits = Integer.numberOfLeadingZeros(links.length) - 1;
    lengthMask = (1 << lengthBits) - 1;
    entries = links;
    long total = 0;
    for (int pattern = 0; pattern < links.length; pattern++) {
      total += nesting[pattern];
      entries[pattern] =
          (links[pattern] << lengthBits) | Math.min(stubs.length(pattern), lengthMask);
    }
    meanNesting = (double) total / Math.max(1, links.length);
  }

  private static int max(int[] values) {
    int most = 1;
    for (int value : values) {
      most = Math.max(most, value);
    }
    return most;
  }

  /** Walks each chain to the first pattern whose length is known, and then fills in the way. */
  private static int[] chainLengths(int[] links) {
    int[] lengths = new int[links.length];
    for (int first = 0; first < links.length; first++) {
      int unknown = 0;
      int pattern = first;
      for (; pattern != Trie.NONE && lengths[pattern] == 0; pattern = links[pattern]) {
        unknown++;
      }
      int known = pattern == Trie.NONE ? 0 : lengths[pattern];
      for (pattern = first; unknown > 0; pattern = links[pattern]) {
        lengths[pattern] = known + unknown--;
      }
    }
    return lengths;
  }

  /** A duplicate's link leads to a later index, so going backwards finds it done. */
  private static int @Nullable [] skipDuplicates(int[] links, Stubs stubs) {
    int[] shorter = null;
    for (int pattern = links.length - 1; pattern >= 0; pattern--) {
      int link = links[pattern];
      if (link != Trie.NONE && stubs.length(link) == stubs.length(pattern)) {
        shorter = shorter == null ? links.clone() : shorter;
        shorter[pattern] = shorter[link];
      }
    }
    return shorter;
  }

  /** Each leads up the chain to the depth that lacks its own lowest bit, as in a Fenwick tree. */
  private static int[] jumps(int[] shorter, int[] depths) {
    int[] jumps = new int[depths.length];
    for (int pattern : shallowFirst(depths)) {
      int target = shorter[pattern];
      while (target != Trie.NONE && depths[target] > (depths[pattern] & (depths[pattern] - 1))) {
        target = jumps[target];
      }
      jumps[pattern] = target;
    }
    return jumps;
  }

  private static int[] lowest(int[] links, int[] depths) {
    int[] lowest = new int[links.length];
    for (int pattern : shallowFirst(depths)) {
      int link = links[pattern];
      lowest[pattern] = link == Trie.NONE ? pattern : Math.min(pattern, lowest[link]);
    }
    return lowest;
  }

  private static int[] shallowFirst(int[] depths) {
    return IntStream.range(0, depths.length)
        .mapToLong(pattern -> ((long) depths[pattern] << Integer.SIZE) | pattern)
        .sorted()
        .mapToInt(entry -> (int) entry)
        .toArray();
  }

  /** Checks saved links: each must lead to a shorter pattern, or a later one of the same length. */
  public static void requireAcyclic(int[] links, Stubs stubs) {
    for (int pattern = 0; pattern < links.length; pattern++) {
      int link = links[pattern];
      boolean sound =
          link == Trie.NONE
              || (link >= 0
                  && link < links.length
                  && stubs.length(link) < stubs.length(pattern) + (link > pattern ? 1 : 0));
      if (!sound) {
        throw new IllegalArgumentException("pattern " + pattern + " has a bad output link");
      }
    }
  }

  /** Tells a handler of a pattern and of each other that ends with it, until it says to stop. */
  public boolean report(int pattern, int end, MatchHandler handler) {
    do {
      // Only the tables of a forged file can name a pattern that is longer than what was read.
      if (!handler.onMatch(pattern, Math.max(0, end - length(pattern)), end)) {
        return false;
      }
      pattern = link(pattern);
    } while (pattern != Trie.NONE);
    return true;
  }

  /** Returns whether so few occurrences end together that a search may as well visit them all. */
  public boolean hasShortChains() {
    return chainLengths == null;
  }

  public int length(int pattern) {
    int length = entries[pattern] & lengthMask;
    return length != lengthMask ? length : stubs.length(pattern);
  }

  public Stubs stubs() {
    return stubs;
  }

  public int link(int pattern) {
    return entries[pattern] >> lengthBits;
  }

  /** Returns the first pattern along the links that is no duplicate of this one. */
  public int shorter(int pattern) {
    return shorter == null ? link(pattern) : shorter[pattern];
  }

  /** Returns the lowest index along the links, this pattern's included. */
  public int lowest(int pattern) {
    return Objects.requireNonNull(lowest)[pattern];
  }

  /** Returns whether patterns nest so deeply that a chain is searched, and not walked. */
  public boolean isDeep() {
    return jumps != null;
  }

  /** Returns the first pattern along the links that is short enough, in few steps, or none. */
  public int firstThatFits(int pattern, IntPredicate isTooLong) {
    while (pattern != Trie.NONE && isTooLong.test(pattern)) {
      int far = jumps == null ? Trie.NONE : jumps[pattern];
      pattern = far != Trie.NONE && isTooLong.test(far) ? far : shorter(pattern);
    }
    return pattern;
  }

  /** Returns the number of patterns along the links, this one included. */
  public int chainLength(int pattern) {
    if (chainLengths != null) {
      return chainLengths[pattern];
    }
    int length = 0;
    for (; pattern != Trie.NONE; pattern = link(pattern)) {
      length++;
    }
    return length;
  }

  /** Returns the most occurrences that can end at one position. */
  public int longestChain() {
    return longestChain;
  }

  /** The same without duplicates. */
  int deepestNesting() {
    return deepestNesting;
  }

  double meanNesting() {
    return meanNesting;
  }

  public int count() {
    return entries.length;
  }

  public int[] links() {
    return IntStream.range(0, entries.length).map(this::link).toArray();
  }

  public long memoryBytes() {
    long arrays =
        Stream.of(entries, shorter, chainLengths, jumps, lowest).filter(Objects::nonNull).count();
    return 56 + stubs.memoryBytes() + arrays * Footprint.of(entries);
  }
}
