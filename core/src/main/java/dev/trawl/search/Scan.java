package dev.trawl.search;

import dev.trawl.api.MatchHandler;
import dev.trawl.compile.Plan;
import dev.trawl.input.Input;
import dev.trawl.select.Stage;
import dev.trawl.text.WordBoundaries;

/**
 * One pass over an input, which may be made in steps. Between steps the input may grow at its end
 * and lose its beginning, as a stream's window does.
 */
public abstract class Scan {

  /** To find a line's end, no more than this is searched from the end of a piece. */
  private static final int FURTHEST_BARRIER = 4096;

  final Plan plan;
  final MatchHandler handler;
  Input input;

  /** Whether the input has reached its end. */
  boolean complete = true;

  /** How far the input has been read. */
  int cursor;

  /** The handler will get no match that starts before this. */
  int settled;

  Scan(Plan plan, Input input, int from, MatchHandler handler) {
    this.plan = plan;
    this.input = input;
    this.handler = handler;
    cursor = from;
    settled = from;
  }

  /** Reads up to a position, looking past it as need be. Returns false if the handler stopped. */
  public abstract boolean advance(int to);

  /** Returns how far an input that is not complete can be read, given its length before. */
  public abstract int readable(int seen);

  /** Returns the earliest position that will be looked at again. */
  public int needed() {
    WordBoundaries rule = plan.options().wordRule();
    int earliest = Math.min(settled, cursor);
    return Math.max(0, rule == null ? earliest - 1 : rule.contextBefore(input, earliest));
  }

  /** Reads up to a position, and delivers what was waiting for the input after it. */
  public boolean finish(int to) {
    return advance(to) && settle(Integer.MAX_VALUE, Integer.MAX_VALUE);
  }

  /** Tells the stages that no later occurrence starts before one offset, or ends by another. */
  final boolean settle(int start, int end) {
    int promised = Stage.settle(handler, Math.max(0, start), end);
    settled = Math.max(settled, Math.min(promised, input.length()));
    return promised != Stage.STOPPED;
  }

  /** Moves on to a view of the input in which every offset is less by {@code shift}. */
  public void follow(Input view, int shift) {
    input = view;
    cursor -= shift;
    settled -= shift;
    Stage.follow(handler, view, shift);
  }

  /**
   * Returns the last position that has some symbols after it, and what the word rule looks at. A
   * space or control character that is in no pattern ends every match, so it needs nothing after
   * it.
   */
  final int withLookAhead(int symbols, int seen) {
    WordBoundaries rule = plan.options().wordRule();
    int end = input.completeLength();
    int decidable = rule == null ? end : Math.max(0, rule.lastDecidableEnd(input, end));
    int limit = Math.max(0, input.stepBack(decidable, symbols));
    for (int at = end; at > Math.max(limit, Math.max(seen, end - FURTHEST_BARRIER)); at--) {
      int c = input.codePointBefore(at);
      if (c >= 0
          && c <= ' '
          && plan.alphabet().isForeign((char) c)
          && (rule == null || rule.prose() == null || rule.lastDecidableEnd(input, at) == at - 1)) {
        return at;
      }
    }
    return limit;
  }

  /** Says whether the input has reached its end. */
  public void setComplete(boolean complete) {
    this.complete = complete;
  }

  /** Returns the position before which the handler will get no match. */
  public int settled() {
    return settled;
  }
}
