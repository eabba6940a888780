package dev.trawl.search;

import dev.trawl.api.MatchHandler;
import dev.trawl.input.Input;

/**
 * A step between the automaton and the caller's handler. Occurrences pass through in order of end,
 * then start, then index. A stage may hold some back until it is told that nothing can change them.
 */
abstract class Stage implements MatchHandler {
  final MatchHandler next;

  Stage(MatchHandler next) {
    this.next = next;
  }

  /**
   * Learns that no later occurrence starts before {@code start}, or ends by {@code end}. Returns
   * the same promise about the starts that the last handler will get, or {@link Scan#STOPPED}.
   */
  int settle(int start, int end) {
    return settle(next, start, end);
  }

  /** Moves on to a view of the input in which every offset is less by {@code shift}. */
  void follow(Input input, int shift) {
    follow(next, input, shift);
  }

  /** Returns whether an occurrence that ends here has made every shorter one pointless. */
  boolean covers(int end) {
    return covers(next, end);
  }

  static boolean covers(MatchHandler handler, int end) {
    return handler instanceof Stage stage && stage.covers(end);
  }

  static int settle(MatchHandler handler, int start, int end) {
    return handler instanceof Stage stage ? stage.settle(start, end) : start;
  }

  static void follow(MatchHandler handler, Input input, int shift) {
    if (handler instanceof Stage stage) {
      stage.follow(input, shift);
    }
  }
}
