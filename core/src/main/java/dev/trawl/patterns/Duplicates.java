package dev.trawl.patterns;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;

/** Finds patterns that match alike. It sorts hashes, since a set of millions would be large. */
public final class Duplicates {
  private Duplicates() {}

  /** Gives the index of each pattern whose key an earlier one has, after that one's index. */
  public static void forEach(
      int count, IntFunction<String> key, BiConsumer<Integer, Integer> action) {
    long[] hashed = new long[count];
    Arrays.setAll(hashed, index -> ((long) key.apply(index).hashCode() << Integer.SIZE) | index);
    Arrays.sort(hashed);
    BitSet suspects = new BitSet();
    for (int at = 1; at < count; at++) {
      if (hashed[at] >> Integer.SIZE == hashed[at - 1] >> Integer.SIZE) {
        suspects.set((int) hashed[at - 1]);
        suspects.set((int) hashed[at]);
      }
    }
    Map<String, Integer> firsts = new HashMap<>();
    for (int index = suspects.nextSetBit(0); index >= 0; index = suspects.nextSetBit(index + 1)) {
      Integer first = firsts.putIfAbsent(key.apply(index), index);
      if (first != null) {
        action.accept(first, index);
      }
    }
  }
}
