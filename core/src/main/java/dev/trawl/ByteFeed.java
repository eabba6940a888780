package dev.trawl;

import dev.trawl.stream.StreamScan;
import java.nio.ByteBuffer;

/**
 * Searches bytes that are pushed as they arrive. The matches are the same however the input is cut
 * into pieces, even inside a character. A feed is not thread-safe. Once its handler has thrown,
 * every later push throws {@link IllegalStateException}. So does a push from the handler itself.
 */
public final class ByteFeed implements AutoCloseable {
  private final StreamScan<byte[]> scan;

  ByteFeed(StreamScan<byte[]> scan) {
    this.scan = scan;
  }

  /**
   * Searches the next piece, and returns whether the search goes on. Once the handler has stopped
   * the search, this ignores the piece and returns false.
   */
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
   * Returns the offset up to which the input is settled: every match that starts before it has been
   * delivered. You may send that much of the input on, once you have dealt with those matches.
   */
  public long settled() {
    return scan.settled();
  }

  /** Ends the input, and delivers any matches that were waiting for more of it. */
  @Override
  public void close() {
    scan.close();
  }
}
