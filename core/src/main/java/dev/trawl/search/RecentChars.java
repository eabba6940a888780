package dev.trawl.search;

import dev.trawl.input.FoldedBlock;
import dev.trawl.input.Workspace;
import java.util.Arrays;

/**
 * The last folded chars of earlier blocks and where they came from, for the matches that began
 * there. Positions count from the start of the current block, so these have negative ones.
 */
final class RecentChars {
  private static final long[] NONE = {};
  private static final int INSIDE = 1 << Character.SIZE;
  private static final int OFFSET_SHIFT = Character.SIZE + 1;

  /** From the top: the offset in the input, a bit for being inside a cluster, and the char. */
  private long[] ring = NONE;

  private int next;
  private int size;
  private long shifted;

  /** Takes in the end of a block, which then lies before position 0. */
  void add(Workspace workspace, int longest) {
    FoldedBlock block = workspace.folded();
    int length = workspace.length();
    if (ring.length < Math.min(longest, size + length)) {
      long[] larger = new long[Math.min(longest, 2 * (size + length))];
      Arrays.setAll(larger, at -> at < size ? entry(at - size) : 0);
      ring = larger;
      next = size;
    }
    for (int position = Math.max(0, length - longest); position < length; position++) {
      ring[next] =
          ((shifted + block.clusterStart(position)) << OFFSET_SHIFT)
              | (block.startAt(position) < 0 ? INSIDE : 0)
              | workspace.charAt(position);
      next = next + 1 == ring.length ? 0 : next + 1;
    }
    size = Math.min(longest, size + length);
  }

  /** Notes that no match has begun. */
  void forget() {
    size = 0;
  }

  /** Forgets, and gives up the room, which may be as large as the longest pattern. */
  void clear() {
    forget();
    if (ring != NONE) {
      ring = NONE;
    }
  }

  /** Returns the offset of the cluster that begins at a negative position, or -1 inside one. */
  int startAt(int position) {
    return (entry(position) & INSIDE) == 0 ? offset(position) : -1;
  }

  /** Returns an offset before which no match starts that starts at a position or later. */
  int earliest(int position, FoldedBlock block) {
    int first = Math.max(-size, position);
    return first < 0 ? Math.max(0, offset(first)) : block.clusterStart(first);
  }

  int size() {
    return size;
  }

  char charAt(int position) {
    return (char) entry(position);
  }

  void shift(int by) {
    shifted += by;
  }

  /** Returns the offset of the cluster that a negative position is part of. */
  int offset(int position) {
    return (int) Math.max(-1, (entry(position) >> OFFSET_SHIFT) - shifted);
  }

  private long entry(int position) {
    return ring[Math.floorMod(next + position, ring.length)];
  }
}
