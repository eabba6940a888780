package dev.trawl.rewrite;

import dev.trawl.input.UnitArrays;
import dev.trawl.search.Query;
import dev.trawl.spi.Block;
import dev.trawl.stream.StreamScan;
import dev.trawl.stream.StreamScan.Opener;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.Serial;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Copies a stream that is read or pushed, with its matches replaced, masked or redacted. Text is
 * sent on as soon as it is settled.
 */
public final class Rewrite<A> {
  /** Makes a replacement from the match at {@code [from, to)} of a window. */
  public interface Edit<A> {
    A replace(int patternIndex, A window, int from, int to);
  }

  private interface Work {
    void run() throws IOException;
  }

  /** The room for output that a rewrite keeps between pieces. */
  private static final int IDLE_UNITS = 128;

  private final UnitArrays<A> units;
  private final UnitArrays.Sink<A> sink;
  private final StreamScan<A> scan;
  private final Spans masked = new Spans();
  private final @Nullable Edit<A> edit;
  private final A mask;
  private final boolean marksRuns;

  /** Gathers the many small writes, since a sink may make a system call of each. */
  private A output;

  private int outputLength;
  private long hiddenTo = -1;
  private long copied;
  private long matches;

  /** Whether the caller's sink or replacer may be running. */
  private boolean busy;

  private boolean flushing;
  private boolean closed;
  private @Nullable Throwable failure;

  private Rewrite(
      Opener opener,
      UnitArrays<A> units,
      UnitArrays.Sink<A> sink,
      @Nullable Edit<A> edit,
      A mask,
      boolean marksRuns) {
    this.units = units;
    this.sink = sink;
    this.edit = edit;
    this.mask = mask;
    this.marksRuns = marksRuns;
    output = units.allocate(0);
    scan = new StreamScan<>(opener, units, this::onMatch, this::sendSettled);
  }

  public static <A> Rewrite<A> replacing(
      Query query, UnitArrays<A> units, UnitArrays.Sink<A> sink, Edit<A> edit) {
    return new Rewrite<>(Opener.of(query), units, sink, edit, units.allocate(0), false);
  }

  /** Writes a mask for each character of a match, or one for each run that overlaps or touches. */
  public static <A> Rewrite<A> hiding(
      Opener opener, UnitArrays<A> units, UnitArrays.Sink<A> sink, A mask, boolean marksRuns) {
    return new Rewrite<>(opener, units, sink, null, mask, marksRuns);
  }

  /** Rewrites all of a source, and returns the number of matches that its query reported. */
  public long readAll(UnitArrays.Source<A> source) throws IOException {
    try {
      scan.readAll(source);
      return matches;
    } catch (SinkFailure e) {
      throw e.failure;
    }
  }

  /** Rewrites the next piece, and sends on all that is settled. */
  void push(A piece, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, units.length(piece));
    push(length, StreamScan.Piece.of(piece, offset));
  }

  void push(int length, StreamScan.Piece<A> piece) throws IOException {
    requireIdle();
    if (closed) {
      throw new IOException("The stream is closed");
    }
    if (failure != null) {
      throw new IOException(
          "The stream takes no more, since an earlier write or flush failed: " + failure, failure);
    }
    attempt(() -> scan.push(length, piece));
    output = units.length(output) > IDLE_UNITS ? units.allocate(0) : output;
  }

  /** Each push has sent on all that it could, so only the sink has anything to flush. */
  void flush(Flushable destination) throws IOException {
    if (flushing) {
      throw new IllegalStateException("A sink's flush may not flush its own stream");
    }
    flushing = true;
    try {
      attempt(destination::flush);
    } finally {
      flushing = false;
    }
  }

  /**
   * Ends the input, sends on the rest and closes the sink. After a failure it sends nothing, so no
   * secret leaks.
   */
  <S extends Closeable & Flushable> void close(S destination) throws IOException {
    if (closed) {
      return;
    }
    requireIdle();
    closed = true;
    try {
      if (failure == null) {
        attempt(scan::close);
        flush(destination);
      }
    } catch (Throwable first) {
      closeAfter(first, destination);
      throw first;
    }
    attempt(destination::close);
  }

  /** A broken sink may throw one exception from every method, which cannot suppress itself. */
  private void closeAfter(Throwable first, Closeable destination) {
    try {
      attempt(destination::close);
    } catch (Throwable second) {
      if (!second.equals(first)) {
        first.addSuppressed(second);
      }
    }
  }

  /** Returns whether {@link #close} has returned. */
  boolean isClosed() {
    return closed && !busy;
  }

  private void requireIdle() {
    if (busy) {
      throw new IllegalStateException(
          "A sink or a replacer may not write to its own stream, or close it");
    }
  }

  private void attempt(Work work) throws IOException {
    boolean wasBusy = busy;
    busy = true;
    try {
      work.run();
    } catch (SinkFailure e) {
      failure = e.failure;
      throw e.failure;
    } catch (Throwable e) {
      failure = e;
      throw e;
    } finally {
      busy = wasBusy;
    }
  }

  private void sendSettled() {
    masked.drainUpTo(scan.settled(), this::hide);
    if (outputLength == 0 && scan.settled() > copied) { // It needs no gathering.
      send(scan.window(), scan.indexOf(copied), (int) (scan.settled() - copied));
      copied = scan.settled();
    }
    copyUpTo(scan.settled());
    sendOutput();
  }

  private boolean onMatch(int pattern, long start, long end) {
    matches++;
    if (edit == null) {
      masked.add(start, end);
    } else {
      copyUpTo(start);
      A replacement = edit.replace(pattern, scan.window(), scan.indexOf(start), scan.indexOf(end));
      write(replacement, 0, units.length(replacement));
      copied = end;
    }
    return true;
  }

  private void hide(long start, long end) {
    copyUpTo(start);
    for (; copied < end; hiddenTo = ++copied) {
      if (marksRuns
          ? copied != hiddenTo
          : units.beginsCharacter(scan.window(), scan.indexOf(copied))) {
        write(mask, 0, units.length(mask));
      }
    }
  }

  private void copyUpTo(long offset) {
    if (offset > copied) {
      write(scan.window(), scan.indexOf(copied), (int) (offset - copied));
      copied = offset;
    }
  }

  private void write(A array, int from, int count) {
    if (count > Block.UNIT - outputLength) {
      sendOutput();
    }
    if (count > Block.UNIT) {
      send(array, from, count);
    } else {
      makeRoom(outputLength + count);
      System.arraycopy(array, from, output, outputLength, count);
      outputLength += count;
    }
  }

  private void makeRoom(int length) {
    if (length > units.length(output)) {
      A larger = units.allocate(Math.min(Block.UNIT, Math.max(IDLE_UNITS, 2 * length)));
      System.arraycopy(output, 0, larger, 0, outputLength);
      output = larger;
    }
  }

  private void sendOutput() {
    if (outputLength > 0) {
      send(output, 0, outputLength);
      outputLength = 0;
    }
  }

  private void send(A array, int from, int count) {
    try {
      sink.write(array, from, count);
    } catch (IOException e) {
      throw new SinkFailure(e);
    }
  }

  /** Carries the sink's exception out through the match handler. */
  private static final class SinkFailure extends RuntimeException {
    @Serial private static final long serialVersionUID = 1;

    final IOException failure;

    SinkFailure(IOException failure) {
      super(failure);
      this.failure = failure;
    }
  }
}
