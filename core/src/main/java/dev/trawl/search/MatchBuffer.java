package dev.trawl.search;

import dev.trawl.api.MatchHandler;
import java.util.Arrays;

/** Matches that wait to be delivered, three ints each. */
final class MatchBuffer implements MatchHandler {
  private final int limit;
  private int[] triples = new int[3 * 64];
  private int size;

  /** Makes a buffer that stops the search when it holds {@code limit} matches. */
  MatchBuffer(int limit) {
    this.limit = limit;
  }

  @Override
  public boolean onMatch(int patternIndex, int start, int end) {
    if (3 * size == triples.length) {
      triples = Arrays.copyOf(triples, Math.multiplyExact(2, triples.length));
    }
    triples[3 * size] = patternIndex;
    triples[3 * size + 1] = start;
    triples[3 * size + 2] = end;
    return ++size < limit;
  }

  int size() {
    return size;
  }

  int pattern(int match) {
    return triples[3 * match];
  }

  int start(int match) {
    return triples[3 * match + 1];
  }

  int end(int match) {
    return triples[3 * match + 2];
  }

  void clear() {
    size = 0;
  }
}
