package dev.trawl.search;

import dev.trawl.compile.Filters;
import dev.trawl.compile.Plan;
import dev.trawl.input.Input;
import dev.trawl.input.Workspace;

/**
 * Reads an input into a workspace a block at a time, and leads back from a position in the block to
 * the input's own offsets.
 */
interface BlockReader {
  /** In place of an offset: the position is inside a cluster, where no match starts or ends. */
  int INSIDE = -1;

  /** Returns where the next block ends: as near a limit as it can, or else where it begins. */
  int endOfBlock(
      Plan plan, Input input, Workspace workspace, int from, int limit, boolean complete);

  /** Loads as much of {@code [from, to)} as fits, and returns the offset after that. */
  int read(Plan plan, Filters.Way way, Input input, Workspace workspace, int from, int to);

  /** Returns the offset of a match that ends at a position, or {@link #INSIDE}. */
  int endAt(Workspace workspace, int position);

  /** Returns the offset at which it starts, given its length in symbols. It may be negative. */
  int startAt(Input input, Workspace workspace, int position, int symbols);

  /** The same, but the offset of the cluster if it would start inside one. */
  int roughStartAt(Input input, Workspace workspace, int position, int symbols);

  /** Returns an offset before which no match starts that ends at a position or later. */
  int earliestStart(Plan plan, Input input, Workspace workspace, int position);

  /**
   * Keeps what the next block will need of this one, in which a match has begun. Returns an offset
   * before which no such match starts.
   */
  int carryOver(Plan plan, Input input, Workspace workspace);
}
