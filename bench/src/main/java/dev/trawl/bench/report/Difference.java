package dev.trawl.bench.report;

/**
 * How a contender's answer differs from the right one.
 *
 * @param lacks the first option of the task that it does not have, or else empty
 * @param matches how many matches it found
 */
public record Difference(String lacks, long matches) {
  /** Returns a phrase such as "lacks whole words, and finds 12 matches instead of 10". */
  public String from(long expected) {
    return (lacks.isEmpty() ? "" : "lacks " + lacks + ", and ")
        + (matches == expected
            ? "finds as many matches, but not the same ones"
            : "finds " + Figures.count(matches) + " matches instead of " + Figures.count(expected));
  }
}
