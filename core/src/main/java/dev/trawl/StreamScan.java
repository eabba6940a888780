package dev.trawl;

import dev.trawl.api.MatchHandler;
import dev.trawl.spi.Block;
import java.io.IOException;
import java.util.Objects;

/**
 * Searches input that arrives in pieces. It keeps the recent input in a window, and after each
 * piece searches as far as no later input can change the answer.
 */
final class StreamScan<A> {
  /** Copies part of a pushed piece. */
  interface Piece<A> {
    void copy(int from, A into, int at, int count);
  }

  /** The longest encoding of the code point that a word boundary looks at. */
  private static final int BOUNDARY_CONTEXT = 4;

  private final Machine machine;
  private final Units<A> units;
  private final MatchHandler handler;
  private final int reach;
  private final int pieceSize;
  private A window;
  private long origin;
  private int length;
  private int cursor;
  private boolean finished;

  StreamScan(Machine machine, Units<A> units, StreamHandler handler) {
    Objects.requireNonNull(handler, "handler");
    this.machine = machine;
    this.units = units;
    this.handler = (pattern, start, end) -> handler.onMatch(pattern, origin + start, origin + end);
    window = units.allocate(0);
    Input empty = units.view(window, 0);
    reach = machine.reach(empty);
    pieceSize = machine.blockStride(empty) * Math.max(1, 8 * Block.UNIT / machine.blockSize(empty));
  }

  /** Reads and searches one piece. Returns false once the source or the handler has ended. */
  boolean readFrom(Units.Source<A> source) throws IOException {
    makeRoom(pieceSize);
    int count = source.read(window, length, pieceSize);
    if (count < 0) {
      finish();
      return false;
    }
    length += count;
    return searchSettled();
  }

  void readAll(Units.Source<A> source) throws IOException {
    boolean more = true;
    while (more) {
      more = readFrom(source);
    }
  }

  /** Searches a piece, and returns false if the handler has stopped, now or before. */
  boolean push(int count, Piece<A> piece) {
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

  void finish() {
    if (!finished) {
      finished = true;
      searchTo(units.view(window, length), length);
    }
  }

  private boolean searchSettled() {
    Input input = units.view(window, length);
    int lookAhead = machine.options.leftmost() ? Math.max(0, machine.patterns.longest() - 1) : 0;
    int boundary = machine.options.wordRule() == null ? 0 : 1;
    return searchTo(input, input.stepBack(input.completeLength(), lookAhead + boundary));
  }

  private boolean searchTo(Input input, int limit) {
    if (cursor != Scan.STOPPED && cursor < limit) {
      int from = cursor;
      cursor = Scan.STOPPED; // It stays so if the handler throws, and no match is delivered twice.
      cursor = new Scan(machine, input, handler).run(from, limit);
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
    return origin + (finished || machine.options.leftmost() ? cursor : Math.max(0, cursor - reach));
  }

  /** Returns the recent input. It holds everything from {@link #settled} before the last piece. */
  A window() {
    return window;
  }

  int indexOf(long offset) {
    return (int) (offset - origin);
  }
}
