package dev.trawl.rewrite;

import java.io.IOException;
import java.io.OutputStream;

/** Pushes the bytes that are written to it through a rewrite. */
public final class RewritingStream extends OutputStream {
  private final Rewrite<byte[]> rewrite;
  private final OutputStream sink;

  /** Takes a rewrite, and the sink that it writes to. */
  public RewritingStream(Rewrite<byte[]> rewrite, OutputStream sink) {
    this.rewrite = rewrite;
    this.sink = sink;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] piece, int offset, int length) throws IOException {
    rewrite.push(piece, offset, length);
  }

  @Override
  public synchronized void flush() throws IOException {
    // Unlike a writer, a closed stream may be flushed, as a BufferedOutputStream around it will do.
    if (!rewrite.isClosed()) {
      rewrite.flush(sink);
    }
  }

  @Override
  public synchronized void close() throws IOException {
    rewrite.close(sink);
  }
}
