package dev.trawl;

/** The layout of a searcher's automaton. All engines find the same matches. */
public enum Engine {
  // A saved searcher holds an engine's place in this list, so a new one goes at the end.

  /**
   * Takes {@link #DENSE} if its table is under 2 MB. It takes a larger table only if that will do
   * the work: with no prefilter, or for short patterns in up to 48 different characters that the
   * word table does not take. Otherwise, or if the table is over the memory budget or a quarter of
   * the heap, it takes {@link #DOUBLE_ARRAY}, or {@link #SPARSE} for a list too large for that.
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
