package dev.trawl.rewrite;

import dev.trawl.input.UnitArrays;
import dev.trawl.search.Query;
import dev.trawl.spi.Block;
import dev.trawl.stream.StreamScan;
import java.io.IOException;
import java.io.Serial;
import org.jspecify.annotations.Nullable;

/** Copies a stream, with its matches replaced, masked or redacted, as fast as they are settled. */
public final class Rewrite<A> {
  /** Makes a replacement from the match at {@code [from, to)} of a window. */
  public interface Edit<A> {
    A replace(int patternIndex, A window, int from, int to);
  }

  private final Query query;
  private final UnitArrays<A> units;
  private final UnitArrays.Sink<A> sink;
  private final StreamScan<A> scan;
  private final Spans masked = new Spans();
  private final @Nullable Edit<A> edit;

  /** Gathers the many small writes, since a sink may make a system call of each. */
  private final A output;

  private int outputLength;
  private boolean marksRuns;
  private long hiddenTo = -1;
  private long copied;
  private long matches;

  private Rewrite(
      Query query, UnitArrays<A> units, UnitArrays.Sink<A> sink, @Nullable Edit<A> edit) {
    this.query = query;
    this.units = units;
    this.sink = sink;
    this.edit = edit;
    output = units.allocate(Block.UNIT);
    scan = new StreamScan<>(query, units, this::onMatch);
  }

  /** Returns the number of matches replaced. */
  public static <A> long replace(
      Query query,
      UnitArrays<A> units,
      UnitArrays.Source<A> source,
      UnitArrays.Sink<A> sink,
      Edit<A> edit)
      throws IOException {
    return new Rewrite<>(query, units, sink, edit).run(source, units.allocate(0));
  }

  /** Writes the mask for each character of a match, and returns the number of matches. */
  public static <A> long mask(
      Query query,
      UnitArrays<A> units,
      UnitArrays.Source<A> source,
      UnitArrays.Sink<A> sink,
      A mask)
      throws IOException {
    return new Rewrite<>(query, units, sink, null).run(source, mask);
  }

  /**
   * Writes a marker for each run of matches that overlap or touch, and returns the number of
   * matches.
   */
  public static <A> long redact(
      Query query,
      UnitArrays<A> units,
      UnitArrays.Source<A> source,
      UnitArrays.Sink<A> sink,
      A marker)
      throws IOException {
    Rewrite<A> rewrite = new Rewrite<>(query, units, sink, null);
    rewrite.marksRuns = true;
    return rewrite.run(source, marker);
  }

  private long run(UnitArrays.Source<A> source, A mask) throws IOException {
    try {
      boolean more = true;
      while (more) {
        more = scan.readFrom(source);
        maskUpTo(scan.settled(), mask);
        copyUpTo(scan.settled());
        flush();
      }
      return matches;
    } catch (SinkFailure e) {
      throw e.failure;
    }
  }

  private boolean onMatch(int pattern, long start, long end) {
    matches += query.weight(pattern);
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

  private void maskUpTo(long limit, A mask) {
    while (!masked.isEmpty() && masked.firstStart() < limit) {
      copyUpTo(masked.firstStart());
      for (long end = Math.min(limit, masked.firstEnd()); copied < end; copied++) {
        if (marksRuns
            ? copied != hiddenTo
            : units.beginsCharacter(scan.window(), scan.indexOf(copied))) {
          write(mask, 0, units.length(mask));
        }
        hiddenTo = copied + 1;
      }
      masked.dropUpTo(copied);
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
      flush();
    }
    if (count > Block.UNIT) {
      send(array, from, count);
    } else {
      System.arraycopy(array, from, output, outputLength, count);
      outputLength += count;
    }
  }

  private void flush() {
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
