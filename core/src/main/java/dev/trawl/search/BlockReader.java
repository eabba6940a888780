package dev.trawl.search;

import dev.trawl.compile.Filters;
import dev.trawl.compile.Plan;
import dev.trawl.input.Input;
import dev.trawl.input.Workspace;
import dev.trawl.spi.Automaton;
import dev.trawl.spi.Block;
import dev.trawl.text.CodePoints;

/**
 * Reads an input into a workspace a block at a time, and leads back from a position in the block to
 * the input's own offsets. This reader takes the input as it is, and {@link FoldedReader} folds it.
 */
class BlockReader {
  static final BlockReader PLAIN = new BlockReader();

  /** In place of an offset: the position is inside a cluster, where no match starts or ends. */
  static final int INSIDE = -1;

  /** Returns where the next block ends: as near a limit as it can, or else where it begins. */
  int endOfBlock(
      Plan plan, Input input, Workspace workspace, int from, int limit, boolean complete) {
    int end = from + Math.min(limit - from, Math.min(Block.UNIT, workspace.block.capacity()));
    return complete && end == input.length() ? end : input.cutAt(end);
  }

  /** Loads as much of {@code [from, to)} as fits, and returns the offset after that. */
  int read(Plan plan, Filters.Way way, Input input, Workspace workspace, int from, int to) {
    if (way.readsLowBytes()) {
      input.loadLowBytes(workspace, plan.alphabet(), from, to);
    } else {
      input.load(workspace, plan.alphabet(), from, to);
    }
    return to;
  }

  /** Returns the offset of a match that ends at a position, or {@link #INSIDE}. */
  int endAt(Workspace workspace, int position) {
    return workspace.inputOffset(position);
  }

  /** Returns the offset at which it starts, given its length in symbols. It may be negative. */
  int startAt(Input input, Workspace workspace, int position, int symbols) {
    return workspace.isUtf8() || position < symbols
        ? input.stepBack(workspace.inputOffset(position), symbols)
        : workspace.inputOffset(position - symbols);
  }

  /** The same, but the offset of the cluster if it would start inside one. */
  int roughStartAt(Input input, Workspace workspace, int position, int symbols) {
    return startAt(input, workspace, position, symbols);
  }

  /** Returns an offset before which no match starts that ends at a position or later. */
  int earliestStart(Plan plan, Input input, Workspace workspace, int position) {
    return input.stepBack(workspace.inputOffset(position), plan.patterns().longest());
  }

  /** Keeps what the next block will need of this one, in which a match has begun. */
  void carryOver(Plan plan, Workspace workspace) {}

  /** Returns where the last symbols before the next block begin, given where that block does. */
  int startOfLast(Input input, int next, int symbols) {
    return Math.max(0, input.stepBack(next, symbols));
  }

  /** Returns the state to which those symbols lead from the root. */
  int stateAfterLast(Plan plan, Input input, int next, int symbols) {
    int state = Automaton.ROOT;
    for (int at = startOfLast(input, next, symbols), c; at < next; at += input.unitsOf(c)) {
      c = input.characterAt(at);
      if (c > Character.MAX_VALUE) {
        int folded = plan.caseFolding().fold(c);
        state =
            plan.after(
                plan.after(state, Character.highSurrogate(folded)), Character.lowSurrogate(folded));
      } else {
        state = c == CodePoints.NOTHING ? Automaton.ROOT : plan.after(state, (char) c);
      }
    }
    return state;
  }
}
