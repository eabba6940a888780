package dev.trawl.rewrite;

import dev.trawl.api.MatchHandler;
import java.util.Arrays;

/**
 * The union of some matches, as a queue of disjoint spans. A match may end before the last one did
 * only if it starts inside the last span.
 */
final class Spans implements MatchHandler {
  /** Takes a stretch of the input that is to be hidden. */
  interface Taker {
    void take(long start, long end);
  }

  private long[] bounds = new long[16];
  private int head;
  private int tail;

  @Override
  public boolean onMatch(int pattern, int start, int end) {
    add(start, end);
    return true;
  }

  void add(long start, long end) {
    while (tail > head && bounds[tail - 1] >= start) {
      tail -= 2;
      start = Math.min(start, bounds[tail]);
      end = Math.max(end, bounds[tail + 1]);
    }
    if (tail == bounds.length) {
      bounds = Arrays.copyOfRange(bounds, head, head + 2 * (tail - head) + 16);
      tail -= head;
      head = 0;
    }
    bounds[tail++] = start;
    bounds[tail++] = end;
  }

  /** Hands over, in order, and then forgets all that lies before a limit. */
  void drainUpTo(long limit, Taker taker) {
    while (head < tail && bounds[head] < limit) {
      long end = Math.min(limit, bounds[head + 1]);
      taker.take(bounds[head], end);
      bounds[head] = end;
      head += end == bounds[head + 1] ? 2 : 0;
    }
  }
}
