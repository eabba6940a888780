package dev.trawl.select;

import dev.trawl.api.MatchHandler;
import dev.trawl.input.Input;

/** Lets through the longest occurrence at each end, which covers all the others there. */
public final class Longest extends Stage {
  private int lastEnd;

  public Longest(MatchHandler next) {
    super(next);
  }

  @Override
  public boolean onMatch(int pattern, int start, int end) {
    boolean isCovered = end == lastEnd;
    lastEnd = end;
    return isCovered || next.onMatch(pattern, start, end);
  }

  @Override
  public int wantedFrom(int end) {
    return end == lastEnd ? end : 0;
  }

  @Override
  public void follow(Input view, int shift) {
    lastEnd = 0;
    super.follow(view, shift);
  }
}
