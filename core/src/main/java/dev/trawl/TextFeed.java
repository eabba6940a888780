package dev.trawl;

import dev.trawl.input.CharInput;
import dev.trawl.stream.StreamScan;
import java.nio.CharBuffer;

/**
 * Searches text that is pushed as it arrives. However the text is cut, the matches are those of the
 * whole. Not thread-safe. Once a handler has thrown, every later push throws {@link
 * IllegalStateException}.
 */
public final class TextFeed implements AutoCloseable {
  private final StreamScan<char[]> scan;

  TextFeed(StreamScan<char[]> scan) {
    this.scan = scan;
  }

  /** Searches the next piece. Returns false, and ignores it, if the handler has stopped. */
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
   * Returns the offset before which no match starts that is yet to be delivered. So all input
   * before it may be sent on, once the matches so far are dealt with.
   */
  public long settled() {
    return scan.settled();
  }

  /** Ends the text, and delivers the matches that were waiting for what comes next. */
  @Override
  public void close() {
    scan.close();
  }
}
