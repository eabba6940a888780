package dev.trawl.search;

import dev.trawl.api.MatchHandler;
import dev.trawl.compile.Plan;
import dev.trawl.input.Input;
import dev.trawl.input.UnitArrays;
import dev.trawl.spi.Block;
import java.io.IOException;

/**
 * Searches input that arrives in pieces. It keeps the recent input in a window, and after each
 * piece searches as far as no later input can change the answer.
 */
public final class StreamScan<A> {
  /** Takes matches at offsets from the stream's beginning, and returns false to stop. */
  public interface Handler {
    boolean onMatch(int patternIndex, long start, long end);
  }

  /** Copies part of a pushed piece. */
  public interface Piece<A> {
    void copy(int from, A into, int at, int count);
  }

  /** The longest encoding of the code point that a word boundary looks at. */
  private static final int BOUNDARY_CONTEXT = 4;

  private final Plan plan;
  private final UnitArrays<A> units;
  private final MatchHandler handler;
  private final int reach;
  private final int pieceSize;
  private A window;
  private long origin;
  private int length;
  private int cursor;
  private boolean finished;

  public StreamScan(Plan plan, UnitArrays<A> units, Handler handler) {

    this.plan = plan;
    this.units = units;
    this.handler = (pattern, start, end) -> handler.onMatch(pattern, origin + start, origin + end);
    window = units.allocate(0);
    Input empty = units.view(window, 0);
    reach = plan.reach(empty);
    pieceSize = plan.blockStride(empty) * Math.max(1, 8 * Block.UNIT / plan.blockSize(empty));
  }

  /** Reads and searches one piece. Returns false once the source or the handler has ended. */
  boolean readFrom(UnitArrays.Source<A> source) throws IOException {
    makeRoom(pieceSize);
    int count = source.read(window, length, pieceSize);
    if (count < 0) {
      finish();
      return false;
    }
    length += count;
    return searchSettled();
  }

  public void readAll(UnitArrays.Source<A> source) throws IOException {
    boolean more = true;
    while (more) {
      more = readFrom(source);
    }
  }

  /** Searches a piece, and returns false if the handler has stopped, now or before. */
  public boolean push(int count, Piece<A> piece) {
    if (finished) {
      throw new IllegalStateException("The feed is closed");
    }
    for (int done = 0; done < count && cursor != Scan.STOPPED; ) {
      int part = Math.min(pieceSize, count - done);
      makeRoom(part);
      piece.copy(done, window, length, part);
      length += part;
      done += part;
      searchSettled();
    }
    return cursor != Scan.STOPPED;
  }

  public void finish() {
    if (!finished) {
      finished = true;
      searchTo(units.view(window, length), length);
    }
  }

  private boolean searchSettled() {
    Input input = units.view(window, length);
    int lookAhead = plan.options.leftmost() ? Math.max(0, plan.patterns.longest() - 1) : 0;
    int boundary = plan.options.wordRule() == null ? 0 : 1;
    return searchTo(input, input.stepBack(input.completeLength(), lookAhead + boundary));
  }

  private boolean searchTo(Input input, int limit) {
    if (cursor != Scan.STOPPED && cursor < limit) {
      int from = cursor;
      cursor = Scan.STOPPED; // It stays so if the handler throws, and no match is delivered twice.
      cursor = new Scan(plan, input, handler).run(from, limit);
    }
    return cursor != Scan.STOPPED;
  }

  private void makeRoom(int count) {
    if (units.length(window) - length >= count) {
      return;
    }
    int spent = Math.max(0, cursor - reach - BOUNDARY_CONTEXT);
    length -= spent;
    cursor -= spent;
    origin += spent;
    A old = window;
    if (units.length(window) - length < count) {
      window = units.allocate(2 * length + count);
    }
    System.arraycopy(old, spent, window, 0, length);
  }

  /** Returns the offset before which no match can yet begin. */
  long settled() {
    return origin + (finished || plan.options.leftmost() ? cursor : Math.max(0, cursor - reach));
  }

  /** Returns the recent input. It holds everything from {@link #settled} before the last piece. */
  A window() {
    return window;
  }

  public int indexOf(long offset) {
    return (int) (offset - origin);
  }
}
