package dev.trawl.search;

import dev.trawl.api.MatchHandler;
import dev.trawl.compile.Plan;
import dev.trawl.input.Input;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A short input whose first block, which is nearly always all of it, has been read and has a hit. A
 * scan must be allocated, so none is opened before that is known.
 *
 * @param slot has the hits
 * @param part the first of the query's parts that has any
 */
record FirstBlock(Input input, Slot slot, int part, BlockReader reader) {
  /** Reads the block with each part of a query, and goes on with a scan if one has a hit. */
  static <S, H extends MatchHandler> @Nullable H search(
      Query query, Input input, Slot slot, S seed, Function<S, H> make) {
    try {
      int length = input.length();
      for (int part = 0; part < query.partCount(); part++) {
        Plan plan = query.planOf(part);
        BlockReader reader = plan.folds() ? slot.folded : slot.plain;
        reader.restart(0, query.hides());
        reader.next(plan, input, slot.workspace, Math.min(length, query.longestStep()), true);
        if (slot.workspace.block.hitCount() > 0 || reader.cursor < length) {
          return new FirstBlock(input, slot, part, reader).report(query, make.apply(seed));
        }
      }
      return null;
    } finally {
      input.clear(); // The pool must not keep the input.
    }
  }

  private <H extends MatchHandler> H report(Query query, H handler) {
    try {
      query.open(this, handler).finish(input.length());
      return handler;
    } finally {
      // Nor may it grow with the patterns.
      slot.chosen.clear();
      slot.folded.recent.clear();
    }
  }
}
