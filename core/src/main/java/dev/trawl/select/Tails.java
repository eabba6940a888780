package dev.trawl.select;

import dev.trawl.api.MatchHandler;
import dev.trawl.compile.Plan;
import dev.trawl.input.Input;
import dev.trawl.text.CaseFolding;
import dev.trawl.text.CodePoints;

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
    String pool = plan.patterns().pool();
    CaseFolding folding = plan.caseFolding();
    int limit = plan.patterns().start(pattern + 1);
    for (int next = limit - plan.outputs().keys().tail(pattern); next < limit; ) {
      int wanted = pool.codePointAt(next);
      int c = input.characterAt(at);
      if (c != wanted && (c == CodePoints.NOTHING || folding.fold(c) != folding.fold(wanted))) {
        return -1;
      }
      next += Character.charCount(wanted);
      at += input.unitsOf(c);
    }
    return at;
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
  public boolean covers(int end) {
    return false;
  }

  @Override
  public void follow(Input view, int shift) {
    input = view;
    waiting.shift(shift);
    super.follow(view, shift);
  }
}
