package dev.trawl.doublearray;

import dev.trawl.spi.TooLarge;
import dev.trawl.spi.Trie;
import java.util.Arrays;

/**
 * Gives each node with children a base of its own, such that the slots {@code base + label} of its
 * children are free.
 *
 * <p>Bases are tried 64 at a time, against bit sets. The search for a node starts a little before
 * the place where the last node of a like size fitted, so full stretches are not searched again.
 */
final class Placement {
  private static final int LOOK_BACK_CELLS = 2;
  private static final int MAX_CELLS = (1 << 30) / Long.SIZE;

  private final Trie trie;
  private final int[] bases;
  private final int[] firstCellToTry = new int[2 * Integer.SIZE];
  private long[] takenSlots = new long[0];
  private long[] takenBases = new long[0];
  private int highestBase;

  Placement(Trie trie) {
    this.trie = trie;
    bases = new int[trie.nodeCount()];
    makeRoom(trie.nodeCount() / Long.SIZE);
    // The root has base 0 and a slot for every symbol.
    take(takenBases, 0);
    for (int symbol = 0; symbol < trie.symbolCount(); symbol++) {
      take(takenSlots, symbol);
    }
    placeDepthFirst();
  }

  /** Depth first, so that the tail of a word lies in a cache line or two. */
  private void placeDepthFirst() {
    int[] next = new int[trie.depth() + 1];
    int[] limit = new int[trie.depth() + 1];
    next[0] = trie.firstChild(Trie.ROOT);
    limit[0] = trie.childLimit(Trie.ROOT);
    int depth = 0;
    while (depth >= 0) {
      if (next[depth] == limit[depth]) {
        depth--;
        continue;
      }
      int node = next[depth]++;
      if (trie.firstChild(node) < trie.childLimit(node)) {
        depth++;
        next[depth] = trie.firstChild(node);
        limit[depth] = trie.childLimit(node);
        bases[node] = place(next[depth], limit[depth]);
      }
    }
  }

  private int place(int firstChild, int childLimit) {
    int size = sizeClass(childLimit - firstChild);
    int cell = firstCellToTry[size];
    long fitting = fittingBases(cell, firstChild, childLimit);
    while (fitting == 0) {
      fitting = fittingBases(++cell, firstChild, childLimit);
    }
    firstCellToTry[size] = Math.max(firstCellToTry[size], cell - LOOK_BACK_CELLS);
    int base = cell * Long.SIZE + Long.numberOfTrailingZeros(fitting);
    take(takenBases, base);
    for (int child = firstChild; child < childLimit; child++) {
      take(takenSlots, base + trie.label(child));
    }
    highestBase = Math.max(highestBase, base);
    return base;
  }

  /** Two classes for each doubling of the number of children. */
  private static int sizeClass(int children) {
    return Long.SIZE - Long.numberOfLeadingZeros((long) children * children);
  }

  /** Returns a bit for each of the 64 bases in a cell of the bit set that would do. */
  private long fittingBases(int cell, int firstChild, int childLimit) {
    makeRoom(cell);
    long fitting = ~takenBases[cell];
    for (int child = firstChild; child < childLimit && fitting != 0; child++) {
      int label = trie.label(child);
      int at = cell + label / Long.SIZE;
      fitting &= ~((takenSlots[at] >>> label) | (takenSlots[at + 1] << 1 << ~label));
    }
    return fitting;
  }

  private void makeRoom(int cell) {
    if (cell >= takenBases.length) {
      if (cell >= MAX_CELLS) {
        throw new TooLarge(
                "A DOUBLE_ARRAY for these patterns needs more than 2^30 slots.",
                (long) (Long.BYTES + Integer.BYTES) << 30)
            .advising("SPARSE");
      }
      takenBases = Arrays.copyOf(takenBases, Math.min(MAX_CELLS, cell + cell / 2 + 1));
      takenSlots =
          Arrays.copyOf(takenSlots, takenBases.length + trie.symbolCount() / Long.SIZE + 2);
    }
  }

  private static void take(long[] bits, int index) {
    bits[index >>> 6] |= 1L << index;
  }

  /** Returns the base of each node, and 0 for a leaf. */
  int[] bases() {
    return bases;
  }

  int baseCount() {
    return highestBase + 1;
  }
}
