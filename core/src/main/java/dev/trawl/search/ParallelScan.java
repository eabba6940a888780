package dev.trawl.search;

import dev.trawl.api.MatchHandler;
import dev.trawl.compile.Plan;
import dev.trawl.input.Input;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Searches segments of one input on the common pool, a few ahead, and delivers their matches in
 * order on the calling thread. That thread searches segments too, so a busy pool cannot stall it.
 */
public final class ParallelScan {
  private static final int BLOCKS_PER_SEGMENT = 16;

  /** A segment with more matches than this is searched again in its turn, with no buffer. */
  private static final int MAX_BUFFERED = 1 << 19;

  private final Plan plan;
  private final Input input;
  private final MatchHandler handler;
  private final Scan direct;
  private final int stride;
  private final Deque<Segment> ahead = new ArrayDeque<>();

  public ParallelScan(Plan plan, Input input, MatchHandler handler) {
    this.plan = plan;
    this.input = input;
    this.handler = handler;
    direct = new Scan(plan, input, handler);
    stride = plan.blockStride(input);
  }

  public void run() {
    if (input.length() / 2 < (long) BLOCKS_PER_SEGMENT * stride) {
      direct.run();
      return;
    }
    int planned = 0;
    while (ahead.size() < 4 * (ForkJoinPool.getCommonPoolParallelism() + 1)
        && planned < input.length()) {
      planned = plan(planned, new MatchBuffer(MAX_BUFFERED));
    }
    try {
      for (int cursor = 0; cursor != Scan.STOPPED && !ahead.isEmpty(); ) {
        Segment segment = ahead.remove();
        cursor = isBuffered(segment) ? deliver(segment, cursor) : direct.run(cursor, segment.to);
        if (planned < input.length()) {
          planned = plan(planned, segment.matches);
        }
      }
    } finally {
      // Once this returns, the caller is free to change or unmap the input.
      for (Segment segment : ahead) {
        if (!segment.claim()) {
          segment.complete.exceptionally(failure -> false).join();
        }
      }
    }
  }

  private int plan(int from, MatchBuffer matches) {
    matches.clear();
    Segment segment =
        new Segment(
            from, from + Math.min(BLOCKS_PER_SEGMENT * stride, input.length() - from), matches);
    ahead.add(segment);
    ForkJoinPool.commonPool().execute(segment);
    return segment.to;
  }

  /** Waits for a segment that another thread has begun, and searches later ones meanwhile. */
  private boolean isBuffered(Segment segment) {
    if (segment.claim()) {
      return false;
    }
    for (Iterator<Segment> later = ahead.iterator();
        later.hasNext() && !segment.complete.isDone(); ) {
      later.next().run();
    }
    return segment.complete.join();
  }

  private int deliver(Segment segment, int cursor) {
    MatchBuffer matches = segment.matches;
    boolean leftmost = plan.options.leftmost();
    for (int match = 0; match < matches.size() && cursor != Scan.STOPPED; match++) {
      int end = matches.end(match);
      if (!leftmost || matches.start(match) >= cursor) {
        cursor =
            handler.onMatch(matches.pattern(match), matches.start(match), end) ? end : Scan.STOPPED;
      }
      // The segment was searched as if no match ran into it. If one did, and ended inside this
      // one, the two searches are out of step until they meet between matches.
      while (cursor != Scan.STOPPED && cursor < Math.min(end, segment.to)) {
        cursor = direct.run(cursor, cursor + Math.min(stride, segment.to - cursor));
      }
    }
    return cursor == Scan.STOPPED ? cursor : Math.max(cursor, segment.to);
  }

  private final class Segment implements Runnable {
    final int from;
    final int to;
    final MatchBuffer matches;

    /** Yields whether all the matches fitted in the buffer. */
    final CompletableFuture<Boolean> complete = new CompletableFuture<>();

    private final AtomicBoolean claimed = new AtomicBoolean();

    Segment(int from, int to, MatchBuffer matches) {
      this.from = from;
      this.to = to;
      this.matches = matches;
    }

    boolean claim() {
      return claimed.compareAndSet(false, true);
    }

    @Override
    public void run() {
      if (claim()) {
        try {
          complete.complete(new Scan(plan, input, matches).run(from, to) != Scan.STOPPED);
        } catch (RuntimeException | Error e) {
          complete.completeExceptionally(e);
        }
      }
    }
  }
}
