package dev.trawl;

import dev.trawl.stream.StreamScan;
import java.nio.ByteBuffer;

/**
 * Searches bytes that are pushed as they arrive. However they are cut, even inside a character, the
 * matches are those of the whole. Not thread-safe. Once a handler has thrown, every later push
 * throws {@link IllegalStateException}.
 */
public final class ByteFeed implements AutoCloseable {
  private final StreamScan<byte[]> scan;

  ByteFeed(StreamScan<byte[]> scan) {
    this.scan = scan;
  }

  /** Searches the next piece. Returns false, and ignores it, if the handler has stopped. */
  public boolean push(byte[] piece) {
    return push(ByteBuffer.wrap(piece));
  }

  /** Like {@link #push(byte[])}, for part of an array. */
  public boolean push(byte[] buffer, int offset, int length) {
    return push(ByteBuffer.wrap(buffer, offset, length));
  }

  /** Like {@link #push(byte[])}, for a buffer's remaining bytes. Its position does not move. */
  public boolean push(ByteBuffer piece) {
    return scan.push(
        piece.remaining(),
        (from, into, at, count) -> piece.get(piece.position() + from, into, at, count));
  }

  /**
   * Returns the offset before which no match starts that is yet to be delivered. So all input
   * before it may be sent on, once the matches so far are dealt with.
   */
  public long settled() {
    return scan.settled();
  }

  /** Ends the input, and delivers the matches that were waiting for what comes next. */
  @Override
  public void close() {
    scan.close();
  }
}
