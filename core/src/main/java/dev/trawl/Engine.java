package dev.trawl;

/** The layout of a searcher's automaton. All engines find the same matches. */
public enum Engine {
  /**
   * {@link #DENSE} if its table fits the memory budget and a quarter of the heap, otherwise {@link
   * #DOUBLE_ARRAY}, and {@link #SPARSE} past the limits of that.
   */
  AUTO,
  /** A table of states by character classes: the fastest, and by far the largest. */
  DENSE,
  /** A hash-map trie with failure links: the textbook's layout, and the slowest. */
  SPARSE,
  /** A double-array trie with failure links: about 12 bytes a state, whatever the alphabet. */
  DOUBLE_ARRAY
}
