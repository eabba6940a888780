package dev.trawl.rewrite;

import java.io.IOException;
import java.io.Writer;
import java.util.Objects;

/** Pushes the chars that are written to it through a rewrite. */
public final class RewritingWriter extends Writer {
  private final Rewrite<char[]> rewrite;
  private final Writer sink;

  /** Takes a rewrite, and the sink that it writes to. */
  public RewritingWriter(Rewrite<char[]> rewrite, Writer sink) {
    this.rewrite = rewrite;
    this.sink = sink;
  }

  @Override
  public synchronized void write(char[] piece, int offset, int length) throws IOException {
    rewrite.push(piece, offset, length);
  }

  @Override
  public synchronized void write(String piece, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, piece.length());
    rewrite.push(
        length,
        (from, into, at, count) -> piece.getChars(offset + from, offset + from + count, into, at));
  }

  @Override
  public synchronized void flush() throws IOException {
    if (rewrite.isClosed()) {
      throw new IOException("The stream is closed");
    }
    rewrite.flush(sink);
  }

  @Override
  public synchronized void close() throws IOException {
    rewrite.close(sink);
  }
}
