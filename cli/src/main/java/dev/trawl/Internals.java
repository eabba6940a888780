package dev.trawl;

import dev.trawl.terms.EqualKeys;

/** What the command asks the library, beyond its public API. */
public final class Internals {
  private Internals() {}

  /** Returns for each pattern the index of the first that matches alike, which may be itself. */
  public static int[] firstOfEqualKeys(CompiledSearcher searcher) {
    return EqualKeys.firsts(searcher.plan().sought(), searcher.plan().options());
  }

  public static boolean isAscii(CompiledSearcher searcher) {
    return searcher.plan().terms().texts().pool().chars().allMatch(c -> c < 0x80);
  }
}
