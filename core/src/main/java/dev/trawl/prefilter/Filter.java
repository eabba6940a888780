package dev.trawl.prefilter;

import dev.trawl.input.Workspace;

/** Lists where in a block a pattern may start. It may raise a false alarm, but never misses. */
public interface Filter {
  /** In place of a count: the filter cannot vouch for this block. */
  int DECLINED = -1;

  /**
   * Lists starts in {@link Workspace#positions}, in ascending order, and returns their number. It
   * may miss a pattern that runs past the block from its last {@link #span} units.
   */
  int findStarts(Workspace workspace);

  /** Returns how many units of a pattern it looks at, at most. */
  int span();

  /** Returns what it spends on each unit of input, as {@link Costs} counts. */
  int cost();

  /** Returns a short description for users. */
  String name();

  long memoryBytes();
}
