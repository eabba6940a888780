package dev.trawl.bench.contender;

import dev.trawl.api.MatchHandler;

/** The consumer that every match of every contender reaches. */
public class Tally implements MatchHandler {
  private long matches;
  private long indexSum;
  private long startSum;

  @Override
  public boolean onMatch(int patternIndex, int start, int end) {
    matches++;
    indexSum += patternIndex;
    startSum += start;
    return true;
  }

  /** Takes the totals of a native consumer. */
  void add(long count, long indexes) {
    matches += count;
    indexSum += indexes;
  }

  /** Returns the sums so far. */
  public Answer answer() {
    return new Answer(matches, indexSum, startSum);
  }
}
