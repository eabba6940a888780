package dev.trawl.patterns;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How often each char occurs. Pages are made as needed, so that a small count costs little. */
final class CharCounts {
  private final int[] @Nullable [] pages = new int[256][];
  private final StringBuilder seen = new StringBuilder();

  void add(char c, int count) {
    int[] page = pages[c >>> 8];
    if (page == null) {
      page = new int[256];
      pages[c >>> 8] = page;
    }
    if (page[c & 0xFF] == 0) {
      seen.append(c);
    }
    page[c & 0xFF] += count;
  }

  int get(char c) {
    int[] page = pages[c >>> 8];
    return page == null ? 0 : page[c & 0xFF];
  }

  /** Returns the chars that occur, most frequent first, and otherwise in their own order. */
  char[] byFrequency() {
    long[] keys = new long[seen.length()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = ((long) -get(seen.charAt(i)) << Character.SIZE) | seen.charAt(i);
    }
    Arrays.sort(keys);
    char[] sorted = new char[keys.length];
    for (int i = 0; i < keys.length; i++) {
      sorted[i] = (char) keys[i];
    }
    return sorted;
  }
}
