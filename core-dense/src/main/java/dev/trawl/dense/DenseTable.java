package dev.trawl.dense;

import dev.trawl.spi.Footprint;
import dev.trawl.spi.SymbolTable;
import dev.trawl.spi.TooLarge;
import dev.trawl.spi.Trie;
import java.util.Locale;

/**
 * The goto function with every failure resolved in advance, so that a step is one load.
 *
 * <p>The root is state 0, and states where a word ends are negative: OR-ing several states tells
 * whether any of them is a hit. The table is stored by column, which keeps the busy shallow states
 * of each symbol in the same cache lines.
 */
final class DenseTable {
  private static final int MAX_CELLS = Integer.MAX_VALUE - 8;

  private static final int CODES = 256;

  /**
   * The state after a symbol is {@code cells[column(symbol) + state]}. The first 256 cells hold the
   * column of each code: in an array of their own, they would cost the lanes two registers.
   */
  final int[] cells;

  private final int height;
  private final int firstColumn;

  /** The longest word that ends in a negative state is {@code outputs[~state]}. */
  private final int[] outputs;

  DenseTable(Trie trie, SymbolTable symbols) {
    cells = allocate(trie);
    height = height(trie);
    int[] stateOf = new int[trie.nodeCount()];
    int quiet = 0;
    int loud = 0;
    for (int node : StateOrder.of(trie)) {
      stateOf[node] = trie.output(node) == Trie.NONE ? quiet++ : ~loud++;
    }
    outputs = new int[loud];
    firstColumn = CODES + loud;
    int[] failureOf = new int[stateOf.length];
    for (int node = 0; node < stateOf.length; node++) {
      failureOf[node] = stateOf[trie.failure(node)];
      if (stateOf[node] < 0) {
        outputs[~stateOf[node]] = trie.output(node);
      }
      for (int child = trie.firstChild(node); child < trie.childLimit(node); child++) {
        cells[column(trie.label(child)) + stateOf[node]] = stateOf[child];
      }
    }
    for (int symbol = 0; symbol < trie.symbolCount() - 1; symbol++) {
      resolveFailures(column(symbol), stateOf, failureOf);
    }
    for (int code = 0; code < CODES; code++) {
      cells[code] = column(symbols.ofCode((byte) code));
    }
  }

  /** In breadth-first order, the failure of a node is complete before the node needs it. */
  private void resolveFailures(int column, int[] stateOf, int[] failureOf) {
    for (int node = 1; node < stateOf.length; node++) {
      int child = cells[column + stateOf[node]];
      // Without a branch, which in a small table would be mispredicted at every edge.
      int hasChild = (child | -child) >> 31;
      cells[column + stateOf[node]] = child | (cells[column + failureOf[node]] & ~hasChild);
    }
  }

  private static int[] allocate(Trie trie) {
    long room = room();
    if (bytesFor(trie) > room) {
      throw refusal(trie, "only " + Footprint.describe(room) + " can be had");
    }
    try {
      return new int[CODES + height(trie) * trie.symbolCount()];
    } catch (OutOfMemoryError e) {
      // How much of the heap is garbage is known only once a collection has run.
      throw refusal(trie, "the heap has no room for it");
    }
  }

  private static TooLarge refusal(Trie trie, String reason) {
    return new TooLarge(
            String.format(
                Locale.ROOT,
                "A DENSE table of %,d states by %,d character classes needs %s, and %s.",
                trie.nodeCount(),
                trie.symbolCount(),
                Footprint.describe(bytesFor(trie)),
                reason),
            bytesFor(trie))
        .advising("DOUBLE_ARRAY");
  }

  /** The limit of one array, or of the heap less a quarter for the trie and for the caller. */
  private static long room() {
    return Math.min((long) MAX_CELLS * Integer.BYTES, Runtime.getRuntime().maxMemory() / 4 * 3);
  }

  static long bytesFor(Trie trie) {
    return Footprint.ofArray(CODES + (long) height(trie) * trie.symbolCount(), Integer.BYTES);
  }

  /** An odd number of cache lines, or the tops of all columns would compete for a few sets. */
  private static int height(Trie trie) {
    return trie.nodeCount() < 256 ? trie.nodeCount() : ((trie.nodeCount() + 15) & ~15) | 16;
  }

  int column(int symbol) {
    return firstColumn + symbol * height;
  }

  int output(int state) {
    return outputs[~state];
  }

  long memoryBytes() {
    return 24 + Footprint.of(cells, outputs);
  }
}
