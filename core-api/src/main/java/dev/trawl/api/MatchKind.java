package dev.trawl.api;

/** Which occurrences a search reports, and in what order. */
public enum MatchKind {
  /** Every occurrence of every pattern, ordered by end, then start, then pattern index. */
  OVERLAPPING,
  /**
   * The earliest start, there the longest pattern, then the lowest index. The search goes on from
   * the end of that match, as in {@code grep -oF}.
   */
  LEFTMOST_LONGEST,
  /**
   * The earliest start, and there the lowest index. The search goes on from the end of that match,
   * as in a regular expression's alternation.
   */
  LEFTMOST_FIRST
}
