package dev.trawl.search;

import dev.trawl.api.MatchHandler;
import java.util.LinkedHashSet;
import java.util.Set;

/** Keeps each pattern's index once. Its memory grows with the matches, and not with the list. */
final class Indexes implements MatchHandler {
  private final Set<Integer> seen = new LinkedHashSet<>();

  @Override
  public boolean onMatch(int pattern, int start, int end) {
    seen.add(pattern);
    return true;
  }

  int[] toArray() {
    int[] indexes = new int[seen.size()];
    int count = 0;
    for (int index : seen) {
      indexes[count++] = index;
    }
    return indexes;
  }
}
