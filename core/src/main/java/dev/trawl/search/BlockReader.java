package dev.trawl.search;

import dev.trawl.compile.Plan;
import dev.trawl.input.Input;
import dev.trawl.input.Workspace;
import dev.trawl.route.Route;
import dev.trawl.spi.Automaton;
import dev.trawl.spi.Block;
import dev.trawl.spi.Step;
import dev.trawl.spi.Trie;
import dev.trawl.text.LogEscapes;

/**
 * Goes through an input a block at a time: it reads each into a workspace, and has a route find its
 * hits. It also leads back from a position in the block to the input's own offsets. This reader
 * takes the input as it is, and {@link FoldedReader} folds it. Neither refers to a plan or an
 * input, so the pool can keep one for every search to use.
 */
class BlockReader {
  /** In place of an offset: the position is inside a cluster, where no match starts or ends. */
  static final int INSIDE = -1;

  /** How far the input has been read, and the automaton's state there. */
  int cursor;

  int state;

  /** Where the reading began. */
  private int origin;

  /** Whether a plan that reads backwards is to cover every occurrence, and not to choose. */
  private boolean hides;

  void restart(int from, boolean toHide) {
    hides = toHide;
    origin = from;
    cursor = from;
    state = Automaton.ROOT;
  }

  /** Reads the next block that ends by a limit, and finds its hits. Returns false if none does. */
  final boolean next(Plan plan, Input input, Workspace workspace, int limit, boolean complete) {
    workspace.block.clearHits();
    if (cursor >= limit) {
      return false;
    }
    if (plan.backwards()) {
      cursor = Backwards.readBlock(plan, input, workspace, cursor, limit, hides);
      return true;
    }
    int end = endOfBlock(plan, input, workspace, limit, complete);
    if (end <= cursor) {
      return false;
    }
    workspace.beginsInEscape =
        cursor > 0
            && plan.sought().tests().heedsControlSequences()
            && LogEscapes.isOpenAt(input, cursor);
    Route route = read(plan, input, workspace, end);
    state = route.scan(workspace, state, complete && cursor == input.length());
    return true;
  }

  /** Returns where the next block ends: as near a limit as it can, or else where it begins. */
  int endOfBlock(Plan plan, Input input, Workspace workspace, int limit, boolean complete) {
    int end = cursor + Math.min(limit - cursor, Math.min(Block.UNIT, workspace.block.capacity()));
    return complete && end == input.length() ? end : input.cutAt(end);
  }

  /** Loads as much as fits of the input before an offset, and returns the route that it takes. */
  Route read(Plan plan, Input input, Workspace workspace, int to) {
    input.load(workspace, plan.alphabet(), cursor, to);
    cursor = to;
    return plan.routes().forBlock(workspace);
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

  /** Keeps what the next block will need of this one, which is nothing unless a match has begun. */
  void carryOver(Plan plan, Workspace workspace, boolean begun) {}

  /** Takes some amount off every offset. */
  void shift(int by) {
    cursor -= by;
    origin = Math.max(0, origin - by);
  }

  /** Returns where the last symbols before the cursor begin. */
  int startOfLast(Input input, int symbols) {
    return Math.max(origin, input.stepBack(cursor, symbols));
  }

  /** Returns the state to which those symbols lead from the root. */
  int stateAfterLast(Plan plan, Input input, int symbols) {
    int after = Automaton.ROOT;
    for (int at = startOfLast(input, symbols), c; at < cursor; at += input.unitsOf(c)) {
      c = input.characterAt(at);
      after = Step.state(step(plan, after, c));
    }
    return after;
  }

  /** Returns whether a char would end every match that has begun, and be part of none. */
  final boolean endsOn(Plan plan, char c) {
    return step(plan, state, c) == Step.of(Automaton.ROOT, Trie.NONE);
  }

  static long step(Plan plan, int from, int c) {
    return plan.alphabet().step(plan.choice().automaton(), from, c);
  }
}
