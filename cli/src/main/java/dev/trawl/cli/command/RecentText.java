package dev.trawl.cli.command;

import java.util.Arrays;

/** The last bytes of a stream, from which a match can be quoted. */
final class RecentText {

  private byte[] bytes = new byte[0];
  private int length;
  private long start;

  void restart() {
    length = 0;
    start = 0;
  }

  /** Takes a piece, and the offset before which nothing will be asked for. */
  void append(byte[] piece, int count, long settled) {
    int dropped = (int) (settled - start);
    if (dropped > length / 2) {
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
