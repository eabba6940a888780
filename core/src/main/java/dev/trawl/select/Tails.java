package dev.trawl.select;

import dev.trawl.api.MatchHandler;
import dev.trawl.compile.Plan;
import dev.trawl.input.Input;

/**
 * Turns occurrences of keys into those of patterns: it compares each tail, and puts what is left
 * back in order of its ends.
 */
public final class Tails extends Stage {
  private final Plan plan;
  private final MatchBuffer waiting = new MatchBuffer();
  private Input input;

  public Tails(Plan plan, Input input, MatchHandler next) {
    super(next);
    this.plan = plan;
    this.input = input;
  }

  @Override
  public boolean onMatch(int pattern, int start, int keyEnd) {
    int end = endOfTail(pattern, keyEnd);
    if (end >= 0) {
      waiting.insertInOrder(pattern, start, end);
    }
    return release(keyEnd - 1);
  }

  private int endOfTail(int pattern, int at) {
    int limit = plan.patterns().start(pattern + 1);
    int tail = limit - plan.outputs().keys().tail(pattern);
    return plan.caseFolding().endOf(plan.patterns().pool(), tail, limit, input, at);
  }

  private boolean release(int end) {
    for (; waiting.size() > 0 && waiting.end(0) <= end; waiting.dropFirst()) {
      if (!next.onMatch(waiting.pattern(0), waiting.start(0), waiting.end(0))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int settle(int start, int end) {
    return release(end) ? super.settle(Math.min(start, waiting.earliestStart()), end) : STOPPED;
  }

  /** A shorter key may be of a longer pattern. */
  @Override
  public int wantedFrom(int end) {
    return 0;
  }

  @Override
  public void follow(Input view, int shift) {
    input = view;
    waiting.shift(shift);
    super.follow(view, shift);
  }
}
