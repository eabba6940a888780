package dev.trawl.rewrite;

import dev.trawl.api.MatchHandler;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/**
 * The union of some matches, as a queue of disjoint spans. A match may end before the last one did
 * only if it starts inside the last span.
 */
public final class Spans implements MatchHandler {
  private long[] bounds = new long[16];
  private int head;
  private int tail;

  @Override
  public boolean onMatch(int pattern, int start, int end) {
    add(start, end);
    return true;
  }

  /** Returns a copy of some bytes with a marker in place of each span. */
  public byte[] redact(byte[] bytes, byte[] marker) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length);
    int copied = 0;
    for (int at = head; at < tail; at += 2) {
      out.write(bytes, copied, (int) bounds[at] - copied);
      out.writeBytes(marker);
      copied = (int) bounds[at + 1];
    }
    out.write(bytes, copied, bytes.length - copied);
    return out.toByteArray();
  }

  void add(long start, long end) {
    while (tail > head && bounds[tail - 1] >= start) {
      tail -= 2;
      start = Math.min(start, bounds[tail]);
      end = Math.max(end, bounds[tail + 1]);
    }
    if (tail == bounds.length) {
      bounds = Arrays.copyOfRange(bounds, head, head + 2 * (tail - head) + 16);
      tail -= head;
      head = 0;
    }
    bounds[tail++] = start;
    bounds[tail++] = end;
  }

  boolean isEmpty() {
    return head == tail;
  }

  long firstStart() {
    return bounds[head];
  }

  long firstEnd() {
    return bounds[head + 1];
  }

  /** Forgets the part of the first span that lies before an offset. */
  void dropUpTo(long offset) {
    bounds[head] = offset;
    if (offset == firstEnd()) {
      head += 2;
    }
  }
}
