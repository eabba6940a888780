package dev.trawl.search;

import dev.trawl.api.MatchHandler;
import dev.trawl.compile.Plan;
import dev.trawl.input.Input;

/**
 * A short input whose first block, which is nearly always all of it, has been read and has a hit. A
 * scan must be allocated, so none is opened before that is known.
 *
 * @param slot has the hits, and is given back once they have been reported
 * @param part the first of the query's parts that has any
 */
record FirstBlock(Query query, Input input, Slot slot, int part, BlockReader reader)
    implements Search {
  /** Reads the block with each part of a query, until one has a hit. */
  static Search read(Query query, Input input, Slot slot) {
    Search found = NOTHING;
    try {
      int length = input.length();
      for (int part = 0; found == NOTHING && part < query.partCount(); part++) {
        Plan plan = query.planOf(part);
        BlockReader reader = plan.folds() ? slot.folded : slot.plain;
        reader.restart(0);
        reader.next(plan, input, slot.workspace, Math.min(length, query.longestStep()), true);
        if (slot.workspace.block.hitCount() > 0 || reader.cursor < length) {
          found = new FirstBlock(query, input, slot, part, reader);
        }
      }
      return found;
    } finally {
      if (found == NOTHING) {
        input.clear();
        slot.close();
      }
    }
  }

  @Override
  public void each(MatchHandler handler) {
    try {
      query.open(this, handler).finish(input.length());
    } finally {
      // The pool must not keep the input, or grow with the patterns.
      input.clear();
      slot.chosen.clear();
      slot.folded.recent.clear();
      slot.close();
    }
  }
}
