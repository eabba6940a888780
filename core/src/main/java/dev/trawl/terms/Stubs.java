package dev.trawl.terms;

import dev.trawl.patterns.Alphabet;
import dev.trawl.patterns.Patterns;
import dev.trawl.spi.Footprint;
import dev.trawl.spi.Words;
import dev.trawl.text.CaseFolding;
import dev.trawl.text.CodePoints;
import org.jspecify.annotations.Nullable;

/**
 * How much of each pattern is in the automaton. In a large list, most states would only spell out
 * one pattern's tail. So a stub stops once it tells its pattern from the others, and a search
 * compares the tail when the stub hits.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Stubs(Patterns patterns, byte @Nullable [] tails) {
  /** It bounds what a hit can cost, and so keeps a search linear. */
  public static final int LONGEST_TAIL = 64;

  /** A smaller trie is quick to build and to hold, and comparing tails would only slow it. */
  private static final int MANY_STATES = 1_000_000;

  private static final double WORTHWHILE_SHARE = 0.6;

  /** A stub is long enough to hit by chance at one position in two to the power of this. */
  private static final int MARGIN_BITS = 12;

  public static Stubs whole(Patterns patterns) {
    return new Stubs(patterns, null);
  }

  /** Adopts saved lengths of tails, or refuses them. */
  public static Stubs restore(Patterns patterns, byte[] tails) {
    for (int pattern = 0; pattern < tails.length; pattern++) {
      if (tails[pattern] < 0
          || tails[pattern] > Math.min(LONGEST_TAIL, patterns.length(pattern) - 1)) {
        throw new IllegalArgumentException("pattern " + pattern + " has a bad tail");
      }
    }
    return new Stubs(patterns, tails);
  }

  /** Cuts the patterns if that pays. Folded ones stay whole, since the input is not folded. */
  public static Stubs choose(Patterns patterns, Words words, Alphabet alphabet, Options options) {
    boolean forced = options.hooks().cutsAll();
    if (options.folder() != null || (!forced && patterns.pool().length() < MANY_STATES)) {
      return whole(patterns);
    }
    double bits = Math.max(1, alphabet.bitsPerSymbol());
    int shortest =
        forced
            ? 1
            : (int) Math.ceil((Math.log(patterns.count()) / Math.log(2) + MARGIN_BITS) / bits);
    int[] unique = words.uniquePrefixLengths();
    byte[] tails = new byte[patterns.count()];
    long saved = 0;
    for (int pattern = 0; pattern < tails.length; pattern++) {
      int length = patterns.length(pattern);
      int stub =
          Math.min(length, Math.max(Math.max(shortest, unique[pattern]), length - LONGEST_TAIL));
      stub +=
          Character.isHighSurrogate(patterns.pool().charAt(patterns.start(pattern) + stub - 1))
              ? 1
              : 0;
      tails[pattern] = (byte) (length - stub);
      saved += length - stub;
    }
    long states = words.prefixCount();
    boolean pays = states >= MANY_STATES && states - saved <= WORTHWHILE_SHARE * states;
    return new Stubs(patterns, forced || pays ? tails : null);
  }

  public Words cut(Words words) {
    return tails == null ? words : words.withoutTails(tails);
  }

  public boolean areCut() {
    return tails != null;
  }

  public int length(int pattern) {
    return patterns.length(pattern) - tail(pattern);
  }

  public int tail(int pattern) {
    return tails == null ? 0 : tails[pattern];
  }

  /** Returns where a pattern ends, given where its stub does, or -1 if its tail differs. */
  public int endOfTail(int pattern, CaseFolding cases, CodePoints text, int stubEnd) {
    int limit = patterns.start(pattern + 1);
    return cases.endOf(patterns.pool(), limit - tail(pattern), limit, text, stubEnd);
  }

  /** Returns how many symbols past a stub a search may have to look. */
  public int lookAhead() {
    return tails == null ? 0 : Math.min(LONGEST_TAIL, Math.max(0, patterns.longest() - 1));
  }

  /** Returns the lengths themselves, to be saved. */
  public byte[] savedTails() {
    return tails == null ? new byte[0] : tails;
  }

  public long memoryBytes() {
    return 24 + (tails == null ? 0 : Footprint.ofArray(tails.length, 1));
  }
}
