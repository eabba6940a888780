package dev.trawl.input;

/** The places in a block where a filter says that a match may start, in ascending order. */
public final class Candidates {
  /** In place of a length: the filter cannot tell how far a match would reach. */
  public static final int ANY_LENGTH = 0;

  private static final int START_BITS = 16;

  /** A start, and above it a length. So a filter that knows no lengths may write plain starts. */
  public final int[] entries;

  /** Working memory for a filter. */
  public final int[] spare;

  Candidates(int capacity) {
    entries = new int[capacity];
    spare = new int[capacity];
  }

  public static int of(int start, int length) {
    return (length << START_BITS) | start;
  }

  public static int start(int entry) {
    return entry & ((1 << START_BITS) - 1);
  }

  /** Returns the most positions that a match there can take, or {@link #ANY_LENGTH}. */
  public static int length(int entry) {
    return entry >>> START_BITS;
  }

  /** Lists every start in {@code [from, to)}, in place of those there. Returns the new count. */
  public int addAllFrom(int from, int to, int count) {
    while (count > 0 && start(entries[count - 1]) >= from) {
      count--;
    }
    if (count + to - Math.max(0, from) > entries.length) {
      // A filter may list a start more than once.
      return addAllFrom(0, to, count);
    }
    for (int start = Math.max(0, from); start < to; start++) {
      entries[count++] = of(start, ANY_LENGTH);
    }
    return count;
  }

  /** Merges the two ordered runs {@code [0, middle)} and {@code [middle, count)}. */
  public void merge(int middle, int count) {
    System.arraycopy(entries, middle, spare, 0, count - middle);
    int first = middle - 1;
    for (int second = count - middle - 1; second >= 0; ) {
      int at = first + second + 1;
      boolean fromFirst = first >= 0 && start(entries[first]) > start(spare[second]);
      entries[at] = fromFirst ? entries[first--] : spare[second--];
    }
  }
}
