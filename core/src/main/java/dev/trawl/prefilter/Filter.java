package dev.trawl.prefilter;

import dev.trawl.input.FoldedCodes;
import dev.trawl.input.Workspace;
import org.jspecify.annotations.Nullable;

/** Lists where in a block a pattern may start. It may raise a false alarm, but never misses. */
public abstract class Filter {
  /** In place of a count: there were too many alarms to list. */
  public static final int OVERWHELMED = -1;

  /** Lists starts in {@link Workspace#candidates}, and returns their number. */
  public abstract int findStarts(Workspace workspace);

  /**
   * Returns the first position from which it may have missed a pattern that runs past the block.
   */
  public int unsettledFrom(Workspace workspace) {
    return workspace.length() - span() + 1;
  }

  /** Adds to the block's hits those that it has found by itself, once its candidates are walked. */
  public void addHits(Workspace workspace) {}

  /** Returns true only if no pattern is in a string of a few chars. It needs no workspace. */
  public boolean rulesOut(String text, @Nullable FoldedCodes folded) {
    return false;
  }

  /** Returns how many positions of a pattern it looks at, at most. */
  public abstract int span();

  /** Returns whether it reads a char's low byte, and not a code from a table. */
  public boolean readsLowBytes() {
    return true;
  }

  /**
   * Returns whether it knows every case of a letter in UTF-8, and needs no block decoded for it.
   */
  public boolean knowsOddCases() {
    return false;
  }

  public abstract long memoryBytes();
}
