package dev.trawl.api;

/** Receives matches without an object being made for each. */
@FunctionalInterface
public interface MatchHandler {
  /** Takes the match at {@code [start, end)}, and returns false to stop the search. */
  boolean onMatch(int patternIndex, int start, int end);
}
