package dev.trawl.spi;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The patterns as an automaton sees them: strings over the symbols {@code 0 .. symbolCount - 1}.
 * The last symbol occurs in no word, and stands for every other character of a text.
 */
public final class Words {
  private final char[] symbols;
  private final int[] offsets;
  private final int symbolCount;

  private int @Nullable [] order;
  private int @Nullable [] shared;
  private int @Nullable [] lengths;

  /** Word {@code w} is {@code symbols[offsets[w] .. offsets[w + 1])}. Neither array is copied. */
  public Words(char[] symbols, int[] offsets, int symbolCount) {
    this.symbols = symbols;
    this.offsets = offsets;
    this.symbolCount = symbolCount;
  }

  int count() {
    return offsets.length - 1;
  }

  int symbolCount() {
    return symbolCount;
  }

  int length(int word) {
    return offsets[word + 1] - offsets[word];
  }

  char symbol(int word, int position) {
    return symbols[offsets[word] + position];
  }

  /** Returns the indexes in the order of the words, and of equal words by index. */
  int[] order() {
    if (order == null) {
      order = WordSorter.sort(this);
    }
    return order;
  }

  /** Returns the lengths in that order, so that later passes need not jump about for them. */
  int[] lengths() {
    if (lengths == null) {
      lengths = new int[count()];
      for (int rank = 0; rank < lengths.length; rank++) {
        lengths[rank] = length(order()[rank]);
      }
    }
    return lengths;
  }

  /** Returns how long a prefix each word in that order shares with the one before it. */
  int[] shared() {
    if (shared == null) {
      int[] sorted = order();
      shared = new int[sorted.length];
      for (int rank = 1; rank < sorted.length; rank++) {
        shared[rank] = commonPrefix(sorted[rank - 1], sorted[rank]);
      }
    }
    return shared;
  }

  int longest() {
    int longest = 0;
    for (int length : lengths()) {
      longest = Math.max(longest, length);
    }
    return longest;
  }

  /** Returns the number of nodes that the trie has below its root. */
  public long prefixCount() {
    return offsets[count()] - Arrays.stream(shared()).asLongStream().sum();
  }

  /** Returns for each word how much of it tells it from all that differ, or one more if all. */
  public int[] uniquePrefixLengths() {
    int[] sorted = order();
    int[] common = shared();
    int[] whole = lengths();
    int[] unique = new int[sorted.length];
    for (int from = 0, to; from < sorted.length; from = to) {
      to = from + 1;
      while (to < sorted.length && common[to] == whole[to]) {
        to++;
      }
      for (int rank = from; rank < to; rank++) {
        unique[sorted[rank]] = 1 + Math.max(common[from], to < sorted.length ? common[to] : 0);
      }
    }
    return unique;
  }

  /** Drops some symbols from the end of each word, which must keep its unique prefix. */
  public Words withoutTails(byte[] dropped) {
    Words cut = new Words(symbols, offsets, symbolCount);
    int[] sorted = order();
    int[] kept = lengths().clone();
    int[] common = shared().clone();
    for (int rank = 0; rank < sorted.length; rank++) {
      kept[rank] -= dropped[sorted[rank]];
      common[rank] = Math.min(common[rank], kept[rank]);
    }
    cut.order = sorted;
    cut.lengths = kept;
    cut.shared = common;
    return cut;
  }

  private int commonPrefix(int a, int b) {
    int limit = Math.min(length(a), length(b));
    int shared = 0;
    while (shared < limit && symbol(a, shared) == symbol(b, shared)) {
      shared++;
    }
    return shared;
  }
}
