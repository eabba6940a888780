package dev.trawl;

import dev.trawl.input.CharInput;
import dev.trawl.stream.StreamScan;
import java.nio.CharBuffer;

/**
 * Searches text that is pushed as it arrives. The matches are the same however the text is cut into
 * pieces. A feed is not thread-safe. Once its handler has thrown, every later push throws {@link
 * IllegalStateException}. So does a push from the handler itself.
 */
public final class TextFeed implements AutoCloseable {
  private final StreamScan<char[]> scan;

  TextFeed(StreamScan<char[]> scan) {
    this.scan = scan;
  }

  /**
   * Searches the next piece, and returns whether the search goes on. Once the handler has stopped
   * the search, this ignores the piece and returns false.
   */
  public boolean push(CharSequence piece) {
    return scan.push(
        piece.length(),
        (from, into, at, count) -> CharInput.copy(piece, from, from + count, into, at));
  }

  /** Like {@link #push(CharSequence)}, for part of an array. */
  public boolean push(char[] buffer, int offset, int length) {
    return push(CharBuffer.wrap(buffer, offset, length));
  }

  /**
   * Returns the offset up to which the input is settled: every match that starts before it has been
   * delivered. You may send that much of the input on, once you have dealt with those matches.
   */
  public long settled() {
    return scan.settled();
  }

  /** Ends the text, and delivers any matches that were waiting for more of it. */
  @Override
  public void close() {
    scan.close();
  }
}
