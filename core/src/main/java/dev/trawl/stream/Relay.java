package dev.trawl.stream;

import dev.trawl.api.MatchHandler;
import dev.trawl.input.Input;
import dev.trawl.search.Query;
import dev.trawl.search.Scan;
import dev.trawl.select.Range;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Supplier;

/**
 * Scans a stream for a query that changes between pieces. Each query gets the matches that start in
 * the pieces of its time, wherever they end. It hands over to the next once none of those can still
 * come, so a change never cuts a match in two. Any number may be waiting, so each is only made in
 * its turn.
 */
public final class Relay implements Scan {
  /** What gives a query, and the offset in the whole stream at which its time began. */
  private record Leg(Supplier<Query> query, long from) {}

  private final Supplier<Supplier<Query>> latest;
  private final MatchHandler handler;
  private final Queue<Leg> waiting = new ArrayDeque<>();
  private Supplier<Query> newest;
  private Query running;
  private Scan scan;
  private Input input;
  private boolean complete = true;
  private long shifted;

  /** No match of the running scan starts before this. */
  private long from;

  private long lastEnd;

  public Relay(Supplier<Supplier<Query>> latest, Input input, MatchHandler handler) {
    this.latest = latest;
    this.input = input;
    this.handler = handler;
    newest = latest.get();
    running = newest.get();
    scan = open();
  }

  private Scan open() {
    int start = (int) (from - shifted);
    return running.open(
        input, start, next -> Range.starting(start, Integer.MAX_VALUE, next), this::onMatch);
  }

  private boolean onMatch(int pattern, int start, int end) {
    if (!waiting.isEmpty() && shifted + start >= waiting.element().from) {
      return true;
    }
    lastEnd = shifted + end;
    return handler.onMatch(pattern, start, end);
  }

  /** It is called before each piece is searched, with the offset of that piece. */
  @Override
  public int readable(int seen) {
    Supplier<Query> now = latest.get();
    if (!now.equals(newest)) {
      newest = now;
      waiting.add(new Leg(now, shifted + seen));
    }
    return scan.readable(seen);
  }

  @Override
  public boolean advance(int to) {
    boolean goesOn = scan.advance(to);
    while (goesOn && !waiting.isEmpty() && shifted + settled() >= waiting.element().from) {
      handOver();
      goesOn = scan.advance(scan.readable((int) (from - shifted)));
    }
    return goesOn;
  }

  @Override
  public boolean finish(int to) {
    boolean goesOn = scan.finish(to);
    while (goesOn && !waiting.isEmpty()) {
      handOver();
      goesOn = scan.finish(to);
    }
    return goesOn;
  }

  private void handOver() {
    Leg next = waiting.remove();
    running = next.query.get();
    from = running.leftmost() ? Math.max(next.from, lastEnd) : next.from;
    scan = open();
    scan.setComplete(complete);
  }

  @Override
  public int settled() {
    return (int) Math.max(from - shifted, scan.settled());
  }

  @Override
  public void setComplete(boolean complete) {
    this.complete = complete;
    scan.setComplete(complete);
  }

  /** The next scan may be opened anywhere from the settled offset on. */
  @Override
  public int needed() {
    return Math.min(scan.needed(), running.contextBefore(input, settled()));
  }

  @Override
  public void follow(Input view, int shift) {
    input = view;
    shifted += shift;
    scan.follow(view, shift);
  }
}
