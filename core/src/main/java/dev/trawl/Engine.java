package dev.trawl;

/** The layout of a searcher's automaton. All engines find the same matches. */
public enum Engine {
  /**
   * Takes {@link #DENSE} if its table fits both the memory budget and a quarter of the heap, and
   * otherwise {@link #DOUBLE_ARRAY}. It also takes the double array if the table would be 2 MB or
   * more and a prefilter is expected to beat it. It takes {@link #SPARSE} only if the patterns are
   * too large for a double array.
   */
  AUTO,
  /** A table of states by character classes: the fastest, and by far the largest. */
  DENSE,
  /** A hash-map trie with failure links: the textbook's layout, and the slowest. */
  SPARSE,
  /** A double-array trie with failure links: about 12 bytes a state, whatever the alphabet. */
  DOUBLE_ARRAY
}
