package dev.trawl.cli.command;

import java.util.Arrays;

/** The last bytes of a stream, from which a match can be quoted. */
final class RecentText {
  private final long reach;
  private byte[] bytes = new byte[0];
  private int length;
  private long start;

  /** Takes how far before a piece a match in it can begin. */
  RecentText(long reach) {
    this.reach = reach;
  }

  void restart() {
    length = 0;
    start = 0;
  }

  void append(byte[] piece, int count) {
    if (length > 2 * reach) {
      int dropped = length - (int) reach;
      length -= dropped;
      start += dropped;
      System.arraycopy(bytes, dropped, bytes, 0, length);
    }
    if (bytes.length - length < count) {
      bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(length, count), 2 * length));
    }
    System.arraycopy(piece, 0, bytes, length, count);
    length += count;
  }

  byte[] slice(long from, long to) {
    return Arrays.copyOfRange(bytes, (int) (from - start), (int) (to - start));
  }
}
