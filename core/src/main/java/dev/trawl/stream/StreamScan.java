package dev.trawl.stream;

import dev.trawl.StreamHandler;
import dev.trawl.api.MatchHandler;
import dev.trawl.input.Input;
import dev.trawl.input.UnitArrays;
import dev.trawl.search.Pool;
import dev.trawl.search.Query;
import dev.trawl.search.Scan;
import dev.trawl.search.Slot;
import dev.trawl.spi.Block;
import java.io.IOException;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Searches input that arrives in pieces. It keeps in a window what a match may yet need, and after
 * each piece searches as far as no later input can change the answer.
 */
public final class StreamScan<A> {
  /** Opens the scan of a stream. */
  public interface Opener {
    Scan open(Input input, MatchHandler handler);

    static Opener of(Query query) {
      return (input, handler) -> query.open(input, 0, UnaryOperator.identity(), handler);
    }
  }

  /** Copies part of a pushed piece. */
  public interface Piece<A> {
    void copy(int from, A into, int at, int count);

    static <A> Piece<A> of(A array, int offset) {
      return (from, into, at, count) -> System.arraycopy(array, offset + from, into, at, count);
    }
  }

  /** A stream is read in this size, since each read may be a system call. */
  private static final int READ_SIZE = 8 * Block.UNIT;

  /** The room that an idle feed may keep, beyond what it needs. */
  private static final int IDLE_UNITS = 128;

  private final UnitArrays<A> units;
  private final Scan scan;
  private final Runnable afterSearch;
  private A window;
  private Input view;
  private long origin;
  private int length;
  private boolean searching;
  private boolean stopped;
  private boolean closed;
  private @Nullable Throwable failure;

  public StreamScan(Query query, UnitArrays<A> units, StreamHandler handler) {
    this(Opener.of(query), units, handler, () -> {});
  }

  /** Takes what to do after each search, while the window still has what that has settled. */
  public StreamScan(
      Opener opener, UnitArrays<A> units, StreamHandler handler, Runnable afterSearch) {
    Objects.requireNonNull(handler, "handler");
    this.units = units;
    this.afterSearch = afterSearch;
    window = units.allocate(0);
    view = units.view(window, 0);
    scan =
        opener.open(
            view,
            (pattern, start, end) ->
                handler.onMatch(pattern, origin + start, origin + end) && !stopped);
    scan.setComplete(false);
  }

  /** Reads and searches one piece. Returns false once the source or the handler has ended. */
  private boolean readFrom(UnitArrays.Source<A> source) throws IOException {
    // Until a source has filled what it was given, it may be a short one.
    int wanted = (int) Math.min(READ_SIZE, Block.UNIT / 8 + 4 * (origin + length));
    if (units.length(window) - length < wanted / 2) {
      compact(wanted);
    }
    int count = source.read(window, length, Math.min(wanted, units.length(window) - length));
    if (count < 0) {
      search(0, true);
      return false;
    }
    search(count, false);
    return !stopped;
  }

  public void readAll(UnitArrays.Source<A> source) throws IOException {
    boolean more = true;
    while (more) {
      more = readFrom(source);
    }
  }

  /** Searches a piece, and returns false if the handler has stopped, now or before. */
  public boolean push(int count, Piece<A> piece) {
    if (searching) {
      throw new IllegalStateException("A handler may not push to its own feed");
    }
    if (failure != null) {
      throw new IllegalStateException(
          "The feed takes no more, since an earlier push failed and matches may be lost: "
              + failure,
          failure);
    }
    if (closed) {
      throw new IllegalStateException("The feed is closed");
    }
    if (stopped) {
      return false;
    }
    A own = window;
    // A feed keeps no room for a piece while it is idle, and allocating some each time is slow.
    boolean borrows = units.length(own) - length < count && units.length(own) <= 2 * IDLE_UNITS;
    try (Slot lender =
        borrows
            ? Pool.borrow(4 * IDLE_UNITS, Math.min(count, Block.UNIT) + 2 * IDLE_UNITS)
            : null) {
      try {
        if (lender != null) {
          moveTo(units.borrow(lender.workspace));
        }
        searchInParts(count, piece);
      } finally {
        shrink(own, borrows);
      }
    }
    return !stopped;
  }

  private void searchInParts(int count, Piece<A> piece) {
    for (int done = 0; done < count && !stopped; ) {
      int part = Math.min(Block.UNIT - 2 * IDLE_UNITS, count - done);
      if (units.length(window) - length < part) {
        compact(part);
      }
      piece.copy(done, window, length, part);
      done += part;
      search(part, false);
    }
  }

  /** Leaves the feed with a window of its own, not much larger than what it must keep. */
  private void shrink(A own, boolean borrowed) {
    if (stopped) {
      release();
      return;
    }
    int kept = length - scan.needed();
    long most = 4L * kept + IDLE_UNITS;
    if (borrowed || units.length(window) > most) {
      boolean fits = units.length(own) >= kept && units.length(own) <= most;
      moveTo(fits ? own : units.allocate(2 * kept + IDLE_UNITS / 2));
    }
  }

  /** Ends the input, and lets go of it. From the handler, it only stops the search. */
  public void close() {
    if (searching) {
      closed = true;
      stopped = true;
    } else if (!closed) {
      closed = true;
      try {
        search(0, true);
      } finally {
        release();
      }
    }
  }

  private void search(int added, boolean complete) {
    if (stopped) {
      return;
    }
    int seen = length;
    length += added;
    scan.setComplete(complete);
    view = units.extend(view, window, length);
    scan.follow(view, 0);
    searching = true;
    try {
      boolean goesOn = complete ? scan.finish(length) : scan.advance(scan.readable(seen));
      stopped |= !goesOn;
      afterSearch.run();
    } catch (Throwable e) { // Kotlin and Scala throw checked exceptions from any handler.
      failure = e;
      release();
      throw e;
    } finally {
      searching = false;
    }
  }

  /** Drops what is spent. The room that it leaves is at least what it copied, which repays that. */
  private void compact(int room) {
    int kept = length - scan.needed();
    moveTo(units.length(window) >= 2L * kept + room ? window : units.allocate(2 * kept + room));
  }

  private void moveTo(A other) {
    int spent = scan.needed();
    length -= spent;
    origin += spent;
    System.arraycopy(window, spent, other, 0, length);
    window = other;
    view = units.view(window, length);
    scan.follow(view, spent);
  }

  private void release() {
    stopped = true;
    window = units.allocate(0);
    view = units.view(window, 0);
    scan.follow(view, 0);
  }

  /** Returns the offset before which no match can yet begin. */
  public long settled() {
    return origin + scan.settled();
  }

  /** Returns the recent input. It holds everything from {@link #settled} before the last search. */
  public A window() {
    return window;
  }

  public int indexOf(long offset) {
    return (int) (offset - origin);
  }
}
