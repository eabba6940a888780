package dev.trawl.route;

import dev.trawl.input.FoldedCodes;
import dev.trawl.input.Workspace;
import org.jspecify.annotations.Nullable;

/** A way from a block to its hits. */
public interface Route {
  /** In place of a state: a {@link FastRoute} has given up on the block. */
  int DECLINED = Integer.MIN_VALUE;

  /**
   * Adds the block's hits, given the state before it, and returns the state after it.
   *
   * @param last whether no match needs to be followed into a next block
   */
  int scan(Workspace workspace, int state, boolean last);

  /** Returns the codes that a text must be folded to, or null if the plan does not fold. */
  @Nullable FoldedCodes foldedCodes();
}
