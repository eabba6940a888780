package dev.trawl.dense;

import dev.trawl.spi.Trie;
import java.util.Arrays;

/**
 * The order of states within a column, which decides which of them share a cache line.
 *
 * <p>The busy top of the trie comes depth by depth, each sorted by its paths read backwards: states
 * that end alike tend to be followed by the same symbols. Once the words have all but parted, a
 * state is reached only on the way to a match, so each word's tail is kept together.
 */
final class StateOrder {
  private static final double PARTED = 0.9;

  private StateOrder() {}

  static int[] of(Trie trie) {
    int[] order = new int[trie.nodeCount()];
    long[] keys = new long[order.length];
    int from = 0;
    int to = 1;
    while (from < to && to - from < PARTED * trie.wordCount()) {
      int end = addNextDepth(trie, order, keys, from, to);
      from = to;
      to = end;
    }
    int end = to;
    for (int rank = from; rank < to; rank++) {
      end = addDescendants(trie, order[rank], order, end);
    }
    return order;
  }

  private static int addNextDepth(Trie trie, int[] order, long[] keys, int from, int to) {
    int end = to;
    for (int rank = from; rank < to; rank++) {
      for (int child = trie.firstChild(order[rank]);
          child < trie.childLimit(order[rank]);
          child++) {
        keys[end++] = ((long) trie.label(child) << Integer.SIZE) | rank;
      }
    }
    Arrays.sort(keys, to, end);
    for (int rank = to; rank < end; rank++) {
      order[rank] = trie.child(order[(int) keys[rank]], (int) (keys[rank] >>> Integer.SIZE));
    }
    return end;
  }

  /** At each depth, the descendants of a node are consecutive. */
  private static int addDescendants(Trie trie, int node, int[] order, int end) {
    int first = trie.firstChild(node);
    int limit = trie.childLimit(node);
    for (; first < limit; first = trie.firstChild(first), limit = trie.childLimit(limit - 1)) {
      for (int descendant = first; descendant < limit; descendant++) {
        order[end++] = descendant;
      }
    }
    return end;
  }
}
