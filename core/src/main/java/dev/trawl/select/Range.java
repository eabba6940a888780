package dev.trawl.select;

import dev.trawl.api.MatchHandler;
import dev.trawl.input.Input;

/** Lets through the occurrences that start, or that end, in a stretch of the input. */
public final class Range extends Stage {
  private int from;
  private int to;
  private final boolean byEnd;

  private Range(int from, int to, boolean byEnd, MatchHandler next) {
    super(next);
    this.from = from;
    this.to = to;
    this.byEnd = byEnd;
  }

  public static Range starting(int from, int to, MatchHandler next) {
    return new Range(from, to, false, next);
  }

  public static Range ending(int after, int by, MatchHandler next) {
    return new Range(after, by, true, next);
  }

  @Override
  public boolean onMatch(int pattern, int start, int end) {
    int unit = byEnd ? end - 1 : start;
    return unit < from || unit >= to || next.onMatch(pattern, start, end);
  }

  @Override
  public void follow(Input input, int shift) {
    from = Math.max(0, from - shift);
    to -= to == Integer.MAX_VALUE ? 0 : shift;
    super.follow(input, shift);
  }
}
