package dev.trawl.prefilter;

import dev.trawl.input.FoldedCodes;
import dev.trawl.input.Workspace;
import org.jspecify.annotations.Nullable;

/** Lists where in a block a pattern may start. It may raise a false alarm, but never misses. */
public abstract class Filter {
  /** In place of a count: there were too many alarms to list, or to pay for. */
  public static final int OVERWHELMED = -1;

  /** Lists starts as the workspace's candidates, pays for its work, and returns their number. */
  public abstract int findStarts(Workspace workspace);

  /** Returns true only if no pattern is in a string of a few chars. It needs no workspace. */
  public boolean rulesOut(String text, @Nullable FoldedCodes folded) {
    return false;
  }

  /** Returns how many positions of a pattern it looks at, at most. */
  public abstract int span();

  /** Returns whether it knows every case of a letter in UTF-8, with no block decoded for it. */
  public boolean knowsOddCases() {
    return false;
  }

  /** Returns a few words for users. */
  public abstract String describe();

  public abstract long memoryBytes();
}
