package dev.trawl.select;

import dev.trawl.api.MatchHandler;
import dev.trawl.input.Input;

/** Puts occurrences in order of their ends, where they come in the order of their stubs' ends. */
public final class EndOrder extends Stage {
  private final MatchBuffer waiting = new MatchBuffer();

  public EndOrder(MatchHandler next) {
    super(next);
  }

  @Override
  public boolean onMatch(int pattern, int start, int end) {
    waiting.insertInOrder(pattern, start, end);
    return true;
  }

  @Override
  public int settle(int start, int end) {
    for (; waiting.size() > 0 && waiting.end(0) <= end; waiting.dropFirst()) {
      if (!next.onMatch(waiting.pattern(0), waiting.start(0), waiting.end(0))) {
        return STOPPED;
      }
    }
    return super.settle(Math.min(start, waiting.earliestStart()), end);
  }

  /** A shorter stub may be of a longer pattern. */
  @Override
  public int wantedFrom(int end) {
    return 0;
  }

  @Override
  public void follow(Input view, int shift) {
    waiting.shift(shift);
    super.follow(view, shift);
  }
}
