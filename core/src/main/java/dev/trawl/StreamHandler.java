package dev.trawl;

/** Receives the matches of a stream, with offsets from the stream's beginning. */
@FunctionalInterface
public interface StreamHandler {
  /** Takes the match at {@code [start, end)}, and returns false to stop the search. */
  boolean onMatch(int patternIndex, long start, long end);
}
