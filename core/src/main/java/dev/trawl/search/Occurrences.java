package dev.trawl.search;

import dev.trawl.api.MatchHandler;
import dev.trawl.compile.Filters;
import dev.trawl.compile.OutputTable;
import dev.trawl.compile.Plan;
import dev.trawl.input.Input;
import dev.trawl.input.Workspace;
import dev.trawl.select.Stage;
import dev.trawl.spi.Trie;
import org.jspecify.annotations.Nullable;

/**
 * Goes through an input a block at a time: it reads a block, finds its hits, and turns those into
 * occurrences. It remembers only how far it has got, and refers to no plan or input, so a workspace
 * can keep one for every search to use.
 */
final class Occurrences {
  /** Which of the occurrences that end at one position are reported. */
  enum Chain {
    ALL,
    DISTINCT,
    LONGEST
  }

  /** In place of a count: the limit has been reached, or is inside the next character. */
  static final int NO_BLOCK = -1;

  /** Stages hear of progress after this many hits, so that they hold few matches back. */
  private static final int SETTLE_EVERY = 16;

  final HitFinder finder = new HitFinder();
  private @Nullable FoldedReader folded;

  /** How far the input has been read. */
  private int cursor;

  /** The handler will get no match that starts before this. */
  private int settled;

  /** Makes ready to search from an offset. */
  void restart(int from) {
    cursor = from;
    settled = from;
    finder.restart();
    if (folded != null) {
      folded.restart();
    }
  }

  /** Gives up the memory that has grown with the patterns. */
  void shrink() {
    if (folded != null) {
      folded.recent.clear();
    }
  }

  /** Reads a block that ends by a limit. Returns the number of its hits, or {@link #NO_BLOCK}. */
  int readBlock(Plan plan, Input input, Workspace workspace, int limit, boolean complete) {
    if (cursor >= limit) {
      return NO_BLOCK;
    }
    if (plan.backwards()) {
      cursor = Backwards.readBlock(plan, finder, input, workspace, cursor, limit);
      return workspace.block.hitCount();
    }
    BlockReader reader = readerOf(plan);
    int end = reader.endOfBlock(plan, input, workspace, cursor, limit, complete);
    if (end <= cursor) {
      return NO_BLOCK;
    }
    Filters.Way way = plan.filters().forBlock(input.isBytes(), end - cursor);
    cursor = reader.read(plan, way, input, workspace, cursor, end);
    return finder.find(plan, way, input, workspace, complete && cursor == input.length());
  }

  /** Reports the block, and returns false if the handler stops. */
  boolean report(Plan plan, Input input, Workspace workspace, Chain chain, MatchHandler handler) {
    boolean staged = handler instanceof Stage;
    for (int hit = 0, hits = workspace.block.hitCount(); hit < hits; hit++) {
      boolean settles = staged && hit % SETTLE_EVERY == SETTLE_EVERY - 1;
      if ((settles && !settleBefore(plan, input, workspace, hit, handler))
          || !reportHit(plan, input, workspace, hit, chain, handler)) {
        return false;
      }
    }
    return true;
  }

  /** Follows the output links of one hit, as the textbook does, and tests each pattern there. */
  private boolean reportHit(
      Plan plan, Input input, Workspace workspace, int hit, Chain chain, MatchHandler handler) {
    BlockReader reader = readerOf(plan);
    OutputTable outputs = plan.outputs();
    int position = workspace.block.hitEnd(hit);
    int pattern = workspace.block.hitWord(hit);
    int keyEnd = reader.endAt(workspace, position);
    if (keyEnd == BlockReader.INSIDE || !plan.mayEndAt(input, pattern, keyEnd)) {
      return true;
    }
    while (pattern != Trie.NONE) {
      int start = reader.startAt(input, workspace, position, outputs.length(pattern));
      // A match starts too early if it has lost already, or the tables are of a forged file.
      int end =
          start < settled ? Plan.REFUSED : plan.endOfOccurrence(input, pattern, start, keyEnd);
      if (end != Plan.REFUSED && !handler.onMatch(pattern, start, end)) {
        return false;
      }
      if (end != Plan.REFUSED && chain == Chain.LONGEST) {
        return true;
      }
      boolean duplicates = end == Plan.REFUSED ? plan.tests().differ() : chain == Chain.ALL;
      int next = duplicates ? outputs.link(pattern) : outputs.shorter(pattern);
      boolean jumps = outputs.isDeep() && next == outputs.shorter(pattern);
      pattern = jumps ? firstWanted(plan, input, workspace, position, next, handler) : next;
    }
    return true;
  }

  /** Where patterns nest deeply, this jumps over those that the stages have no use for. */
  private int firstWanted(
      Plan plan,
      Input input,
      Workspace workspace,
      int position,
      int pattern,
      MatchHandler handler) {
    BlockReader reader = readerOf(plan);
    OutputTable outputs = plan.outputs();
    int end = reader.endAt(workspace, position);
    int wanted = Math.max(settled, Stage.wantedFrom(handler, end));
    if (wanted == 0) {
      return pattern;
    }
    return wanted >= end
        ? Trie.NONE
        : outputs.firstThatFits(
            pattern,
            each -> reader.roughStartAt(input, workspace, position, outputs.length(each)) < wanted);
  }

  private boolean settleBefore(
      Plan plan, Input input, Workspace workspace, int hit, MatchHandler handler) {
    BlockReader reader = readerOf(plan);
    int position = workspace.block.hitEnd(hit);
    int end = reader.endAt(workspace, position);
    return end == BlockReader.INSIDE
        || settle(input, handler, reader.earliestStart(plan, input, workspace, position), end - 1);
  }

  /** Tells the stages how far a block that has been reported takes them. */
  boolean settleBlock(
      Plan plan, Input input, Workspace workspace, boolean complete, MatchHandler handler) {
    if (finder.isAtRoot() || (complete && cursor == input.length())) {
      if (folded != null) {
        folded.recent.forget();
      }
      return settle(input, handler, cursor, cursor);
    }
    BlockReader reader = readerOf(plan);
    reader.carryOver(plan, workspace);
    // A match that is still to come has a symbol that has not been read.
    int most = plan.patterns().longest() - 1;
    // Someone may be waiting for a stream's output, so there it is worth knowing exactly.
    int depth =
        complete
            ? Depth.UNKNOWN
            : Depth.of(
                most + 1, count -> finder.isAt(reader.stateAfterLast(plan, input, cursor, count)));
    return settle(
        input,
        handler,
        reader.startOfLast(input, cursor, depth == Depth.UNKNOWN ? most : Math.min(depth, most)),
        cursor);
  }

  /** Tells the stages that no later occurrence starts before one offset, or ends by another. */
  boolean settle(Input input, MatchHandler handler, int start, int end) {
    int promised = Stage.settle(handler, Math.max(0, start), end);
    settled = Math.max(settled, Math.min(promised, input.length()));
    return promised != Stage.STOPPED;
  }

  private BlockReader readerOf(Plan plan) {
    return plan.folds() ? folded() : BlockReader.PLAIN;
  }

  FoldedReader folded() {
    FoldedReader made = folded;
    if (made == null) {
      made = new FoldedReader();
      folded = made;
    }
    return made;
  }

  int cursor() {
    return cursor;
  }

  int settled() {
    return settled;
  }

  /** Takes some amount off every offset. */
  void shift(int by) {
    cursor -= by;
    settled -= by;
    if (folded != null) {
      folded.recent.shift(by);
    }
  }
}
