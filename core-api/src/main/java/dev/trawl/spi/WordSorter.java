package dev.trawl.spi;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Sorts words lexicographically, and equal words by index. It packs a word's next few symbols and
 * its index into a long, sorts the longs, and repeats further along the words wherever they tie.
 */
final class WordSorter {
  /** The words at {@code [from, to)} of the order, which agree on {@code depth} symbols. */
  private record Tie(int from, int to, int depth) {}

  private final Words words;
  private final long[] keys;
  private final int indexBits;
  private final int symbolBits;
  private final int symbolsPerKey;
  private final Deque<Tie> ties = new ArrayDeque<>();

  private WordSorter(Words words) {
    this.words = words;
    keys = new long[words.count()];
    indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(words.count());
    symbolBits = Integer.SIZE - Integer.numberOfLeadingZeros(words.symbolCount());
    symbolsPerKey = (Long.SIZE - 1 - indexBits) / symbolBits;
  }

  static int[] sort(Words words) {
    return new WordSorter(words).sort();
  }

  private int[] sort() {
    for (int word = 0; word < keys.length; word++) {
      keys[word] = word;
    }
    ties.push(new Tie(0, keys.length, 0));
    while (!ties.isEmpty()) {
      settle(ties.pop());
    }
    int[] order = new int[keys.length];
    for (int rank = 0; rank < order.length; rank++) {
      order[rank] = wordAt(rank);
    }
    return order;
  }

  private void settle(Tie tie) {
    for (int i = tie.from; i < tie.to; i++) {
      keys[i] = key(wordAt(i), tie.depth);
    }
    Arrays.sort(keys, tie.from, tie.to);
    int depth = tie.depth + symbolsPerKey;
    int from = tie.from;
    for (int i = from + 1; i <= tie.to; i++) {
      if (i == tie.to || keys[i] >>> indexBits != keys[from] >>> indexBits) {
        if (i - from > 1 && words.length(wordAt(from)) >= depth) {
          ties.push(new Tie(from, i, depth));
        }
        from = i;
      }
    }
  }

  /** Symbols count from 1 here, so that a word sorts before its extensions. */
  private long key(int word, int depth) {
    int present = Math.min(symbolsPerKey, words.length(word) - depth);
    long key = 0;
    for (int i = 0; i < present; i++) {
      key = (key << symbolBits) | (words.symbol(word, depth + i) + 1);
    }
    return (key << (symbolBits * (symbolsPerKey - present) + indexBits)) | word;
  }

  private int wordAt(int rank) {
    return (int) (keys[rank] & ((1L << indexBits) - 1));
  }
}
