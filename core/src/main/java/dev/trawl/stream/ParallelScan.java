package dev.trawl.stream;

import dev.trawl.api.MatchHandler;
import dev.trawl.input.Input;
import dev.trawl.search.Query;
import dev.trawl.search.Scan;
import dev.trawl.select.MatchBuffer;
import dev.trawl.select.Range;
import dev.trawl.select.Stage;
import dev.trawl.spi.Block;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Searches segments of one input on an executor, a few ahead, and delivers their matches in order
 * on the calling thread. That thread searches segments too, so a busy executor cannot stall it.
 */
public final class ParallelScan {
  private static final int SEGMENT = 16 * Block.UNIT;

  /** A segment with more matches than this is searched again in its turn, with no buffer. */
  private static final int MAX_BUFFERED = 1 << 18;

  private static final int MOST_AHEAD = 64;

  private final Query query;
  private final Input input;
  private final MatchHandler handler;
  private final int threads;
  private final Helpers helpers;
  private final long segmentLength;
  private final Deque<Segment> ahead = new ArrayDeque<>();

  public ParallelScan(Query query, Input input, MatchHandler handler, Executor executor) {
    this.query = query;
    this.input = input;
    this.handler = Objects.requireNonNull(handler, "handler");
    threads =
        executor instanceof ForkJoinPool pool
            ? pool.getParallelism()
            : Runtime.getRuntime().availableProcessors();
    helpers = new Helpers(Objects.requireNonNull(executor, "executor"), threads);
    segmentLength = Math.max(SEGMENT, 16L * query.margin(input));
  }

  public void run() {
    if (input.length() / 2 < segmentLength) {
      query.scanFrom(input, 0, handler);
      return;
    }
    try {
      int planned = 0;
      while (ahead.size() < Math.min(MOST_AHEAD, 4 * (threads + 1)) && planned < input.length()) {
        planned = plan(planned, new MatchBuffer(MAX_BUFFERED));
      }
      for (int cursor = 0; cursor != Stage.STOPPED && !ahead.isEmpty(); ) {
        Segment segment = ahead.remove();
        cursor = isBuffered(segment) ? deliver(segment, cursor) : searchHere(cursor, segment.to);
        helpers.withdraw(segment);
        if (planned < input.length()) {
          planned = plan(planned, segment.matches);
        }
      }
    } finally {
      // Once this returns, the caller is free to change or unmap the input.
      helpers.dismiss();
      for (Segment segment : ahead) {
        if (!segment.claim()) {
          var unused = segment.complete.join();
        }
      }
    }
  }

  private int searchHere(int from, int to) {
    return from >= to ? from : eachInRange(from, to, handler);
  }

  /**
   * Reports the overlapping matches that end in {@code (from, to]}, or the leftmost ones that start
   * in {@code [from, to)} if none runs into it. Returns where to go on, or {@link Stage#STOPPED}.
   */
  private int eachInRange(int from, int to, MatchHandler receiver) {
    Input view = input.copy();
    int margin = query.margin(view);
    int limit = (int) Math.min(view.length(), (long) to + margin);
    if (!query.leftmost()) {
      Scan scan =
          query.open(
              view, Math.max(0, from - margin), next -> Range.ending(from, to, next), receiver);
      return scan.finish(limit) ? to : Stage.STOPPED;
    }
    int[] cursor = {to};
    MatchHandler tracker =
        (pattern, start, end) -> {
          cursor[0] = Math.max(to, end);
          return receiver.onMatch(pattern, start, end);
        };
    Scan scan = query.open(view, from, next -> Range.starting(from, to, next), tracker);
    return scan.finish(limit) ? cursor[0] : Stage.STOPPED;
  }

  private int plan(int from, MatchBuffer matches) {
    matches.keepFirst(0);
    Segment segment =
        new Segment(from, from + (int) Math.min(segmentLength, input.length() - from), matches);
    ahead.add(segment);
    helpers.offer(segment);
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
    boolean fitted = segment.complete.join();
    if (segment.failure != null) {
      ParallelScan.<RuntimeException>rethrow(segment.failure);
    }
    return fitted;
  }

  /** What the input threw is thrown as it is, checked or not, whichever thread met it. */
  @SuppressWarnings("unchecked")
  private static <T extends Throwable> void rethrow(Throwable failure) throws T {
    throw (T) failure;
  }

  private int deliver(Segment segment, int cursor) {
    MatchBuffer matches = segment.matches;
    boolean leftmost = query.leftmost();
    for (int match = 0; match < matches.size() && cursor != Stage.STOPPED; match++) {
      int end = matches.end(match);
      if (!leftmost || matches.start(match) >= cursor) {
        cursor =
            handler.onMatch(matches.pattern(match), matches.start(match), end)
                ? end
                : Stage.STOPPED;
      }
      // The segment was searched as if no match ran into it. If one did, and ended inside this
      // one, the two searches are out of step until they meet between matches.
      while (cursor != Stage.STOPPED && cursor < Math.min(end, segment.to)) {
        cursor =
            searchHere(cursor, cursor + (int) Math.min(segmentLength / 16, segment.to - cursor));
      }
    }
    return cursor == Stage.STOPPED ? cursor : Math.max(cursor, segment.to);
  }

  private final class Segment implements Runnable {
    final int from;
    final int to;
    final MatchBuffer matches;

    /** Yields whether all the matches fitted in the buffer. */
    final CompletableFuture<Boolean> complete = new CompletableFuture<>();

    @Nullable Throwable failure;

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
          complete.complete(eachInRange(from, to, matches) != Stage.STOPPED);
        } catch (Throwable e) {
          failure = e;
          complete.complete(false);
        }
      }
    }
  }
}
