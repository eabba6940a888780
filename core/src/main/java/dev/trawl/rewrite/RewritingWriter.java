package dev.trawl.rewrite;

import java.io.IOException;
import java.io.Writer;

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
  public synchronized void flush() throws IOException {
    rewrite.flush(sink);
  }

  @Override
  public synchronized void close() throws IOException {
    rewrite.close(sink);
  }
}
