package dev.trawl.select;

import dev.trawl.api.MatchHandler;

/** A queue of matches, three ints each. They are numbered from the first that is still there. */
public final class MatchBuffer implements MatchHandler {
  private static final int[] EMPTY = {};

  /** An empty queue gives up more room than this when it is asked to, as an idle feed does. */
  private static final int IDLE_INTS = 3 * 8;

  private static final int KEPT_INTS = 3 * 256;

  /** In ints. */
  private final long limit;

  private int[] triples = EMPTY;
  private int head;
  private int tail;

  public MatchBuffer() {
    this(Integer.MAX_VALUE);
  }

  /** Makes a buffer that stops the search when it holds {@code limit} matches. */
  public MatchBuffer(int limit) {
    this.limit = 3L * limit;
  }

  @Override
  public boolean onMatch(int patternIndex, int start, int end) {
    if (tail == triples.length) {
      resize();
    }
    triples[tail] = patternIndex;
    triples[tail + 1] = start;
    triples[tail + 2] = end;
    tail += 3;
    return tail - head < limit;
  }

  private void resize() {
    int used = tail - head;
    int wanted = Math.addExact(used, used + IDLE_INTS);
    int[] old = triples;
    triples = wanted <= old.length && old.length / 4 < wanted ? old : new int[wanted];
    System.arraycopy(old, head, triples, 0, used);
    head = 0;
    tail = used;
  }

  public boolean isEmpty() {
    return head == tail;
  }

  /** Empties it, and gives up its room if that is more than a message needs. */
  public void clear() {
    keepFirst(0);
    if (triples.length > KEPT_INTS) {
      triples = EMPTY;
    }
  }

  public int size() {
    return (tail - head) / 3;
  }

  public int pattern(int match) {
    return triples[head + 3 * match];
  }

  public int start(int match) {
    return triples[head + 3 * match + 1];
  }

  public int end(int match) {
    return triples[head + 3 * match + 2];
  }

  /** Returns the first match that ends after an offset, or the size. Ends must not fall. */
  int firstEndingAfter(int offset) {
    int low = 0;
    int high = size();
    // It is nearly always at the very end, so that is tried before the middle.
    for (int probe = high - 1; low < high; probe = (low + high) >>> 1) {
      if (end(probe) > offset) {
        high = probe;
      } else {
        low = probe + 1;
      }
    }
    return low;
  }

  /** Adds a match in its place by end, then start, then index. That is nearly always last. */
  void insertInOrder(int pattern, int start, int end) {
    onMatch(pattern, start, end);
    int at = size() - 1;
    while (at > 0 && isAfter(at - 1, pattern, start, end)) {
      at--;
    }
    int place = head + 3 * at;
    System.arraycopy(triples, place, triples, place + 3, tail - 3 - place);
    triples[place] = pattern;
    triples[place + 1] = start;
    triples[place + 2] = end;
  }

  /** Returns whether its first match comes before another buffer's. */
  public boolean comesBefore(MatchBuffer other) {
    return other.isAfter(0, pattern(0), start(0), end(0));
  }

  private boolean isAfter(int match, int pattern, int start, int end) {
    if (end(match) != end) {
      return end(match) > end;
    }
    return start(match) != start ? start(match) > start : pattern(match) > pattern;
  }

  public int earliestStart() {
    int earliest = Integer.MAX_VALUE;
    for (int match = 0; match < size(); match++) {
      earliest = Math.min(earliest, start(match));
    }
    return earliest;
  }

  void dropEndingBefore(int offset) {
    while (size() > 0 && end(0) < offset) {
      dropFirst();
    }
  }

  public void dropFirst() {
    head += 3;
    if (head == tail) {
      keepFirst(0);
    }
  }

  public void keepFirst(int count) {
    head = count == 0 ? 0 : head;
    tail = head + 3 * count;
  }

  /** Takes some amount off every offset, and gives up the room that is not in use. */
  public void shift(int by) {
    for (int i = head; by != 0 && i < tail; i += 3) {
      triples[i + 1] -= by;
      triples[i + 2] -= by;
    }
    if (triples.length / 4 > tail - head + IDLE_INTS) {
      resize();
    }
  }
}
