package dev.trawl.bench.report;

import org.jspecify.annotations.Nullable;

/**
 * How a contender's answer differs from the right one.
 *
 * @param lacks the options of the task that it does not have, or else empty
 * @param matches how many matches it found
 * @param first the first match that differs, in words, from version 7
 */
public record Difference(String lacks, long matches, @Nullable String first) {
  /** Returns a phrase such as "finds 12 matches instead of 10 (it lacks whole words)". */
  public String from(long expected) {
    return (matches == expected
            ? "finds as many matches, but not the same ones"
            : "finds " + Figures.count(matches) + " matches instead of " + Figures.count(expected))
        + (lacks.isEmpty() ? "" : " (it lacks " + lacks + ")")
        + (first == null || first.isEmpty() ? "" : ", and first " + first);
  }
}
