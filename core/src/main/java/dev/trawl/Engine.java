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
  /**
   * A dense goto table, with an entry for each state and each different character. It scans
   * fastest, and is by far the largest.
   */
  DENSE,
  /** A hash-map trie with failure links. It is the textbook's layout, and the slowest. */
  SPARSE,
  /**
   * A double-array trie with failure links. It takes about 12 bytes for each state, however many
   * different characters the patterns have.
   */
  DOUBLE_ARRAY
}
