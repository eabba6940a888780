package dev.trawl.input;

import java.util.Arrays;

/**
 * Counts the UTF-16 units in stretches of UTF-8, so that finding the start of a long match does not
 * cost its length each time.
 */
final class SymbolIndex {
  /** To step back further than this, it is quicker to look in an index. */
  static final int FEW_SYMBOLS = 128;

  private static final int STRETCH = 64;

  private final int base;

  /** The number of symbols in the first {@code i} stretches from the base. */
  private int[] counts = new int[16];

  private int stretches;

  SymbolIndex(int base) {
    this.base = base;
  }

  /** An index that has been left far behind is dropped, which keeps it small. */
  boolean serves(int floor, int at) {
    return floor >= base && floor - base <= 4L * (at - floor);
  }

  /** Like {@link #stepBack}, in logarithmic time. */
  int lookBack(ByteInput bytes, int at, int symbols, int floor) {
    int last = (at - base) / STRETCH;
    if (last >= counts.length) {
      counts = Arrays.copyOf(counts, 2 * last);
    }
    for (; stretches < last; stretches++) {
      int from = base + stretches * STRETCH;
      counts[stretches + 1] = counts[stretches] + count(bytes, from, from + STRETCH);
    }
    int before = counts[last] + count(bytes, base + last * STRETCH, at) - symbols;
    int found = Arrays.binarySearch(counts, 0, last + 1, before + 1);
    int stretch = Math.min(last, found >= 0 ? found : ~found);
    return stepBack(bytes, base + stretch * STRETCH, counts[stretch] - before, floor);
  }

  static int stepBack(ByteInput bytes, int at, int symbols, int floor) {
    while (symbols > 0 && at > floor) {
      symbols -= symbolsBegunBy(bytes.byteAt(--at));
    }
    return Math.max(at, floor);
  }

  private static int count(ByteInput bytes, int from, int to) {
    int symbols = 0;
    for (int i = from; i < to; i++) {
      symbols += symbolsBegunBy(bytes.byteAt(i));
    }
    return symbols;
  }

  /** By a byte's high nibble, two bits each: 1 for ASCII and leads, 0 for the rest, 2 from 0xF0. */
  private static int symbolsBegunBy(int b) {
    return (0x95005555 >>> ((b >>> 3) & 0x1E)) & 3;
  }
}
