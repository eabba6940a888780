package dev.trawl.select;

import dev.trawl.api.MatchHandler;
import dev.trawl.input.Input;

/**
 * A step between the automaton and the caller's handler. Occurrences pass through in order of end,
 * then start, then index. A stage may hold some back until it is told that nothing can change them.
 */
public abstract class Stage implements MatchHandler {
  /** In place of a position: the handler has stopped the search. */
  public static final int STOPPED = -1;

  final MatchHandler next;

  protected Stage(MatchHandler next) {
    this.next = next;
  }

  /**
   * Learns that no later occurrence starts before {@code start}, or ends by {@code end}. Returns
   * the same promise about the starts that the last handler will get, or {@link #STOPPED}.
   */
  public int settle(int start, int end) {
    return settle(next, start, end);
  }

  /** Moves on to a view of the input in which every offset is less by {@code shift}. */
  public void follow(Input input, int shift) {
    follow(next, input, shift);
  }

  /** Returns the earliest start that is of use for another occurrence with the last one's end. */
  public int wantedFrom(int end) {
    return wantedFrom(next, end);
  }

  public static int wantedFrom(MatchHandler handler, int end) {
    return handler instanceof Stage stage ? stage.wantedFrom(end) : 0;
  }

  public static int settle(MatchHandler handler, int start, int end) {
    return handler instanceof Stage stage ? stage.settle(start, end) : start;
  }

  public static void follow(MatchHandler handler, Input input, int shift) {
    if (handler instanceof Stage stage) {
      stage.follow(input, shift);
    }
  }
}
