package dev.trawl.api;

/** Which occurrences a search reports, and in what order. */
public enum MatchKind {
  /** Every occurrence of every pattern, ordered by end, then start, then pattern index. */
  OVERLAPPING,
  /**
   * The occurrence that starts first. A tie goes to the longest pattern, and then to the lowest
   * index. The search goes on from the end of that match, as in {@code grep -oF}.
   */
  LEFTMOST_LONGEST,
  /**
   * The occurrence that starts first. A tie goes to the lowest pattern index. The search goes on
   * from the end of that match, as in a regular expression's alternation.
   */
  LEFTMOST_FIRST
}
