package dev.trawl.search;

import dev.trawl.api.MatchHandler;
import dev.trawl.compile.OutputTable;
import dev.trawl.compile.Plan;
import dev.trawl.input.Input;
import dev.trawl.input.Workspace;
import dev.trawl.input.WorkspacePool;
import dev.trawl.select.Stage;
import dev.trawl.spi.Block;
import dev.trawl.spi.Trie;
import dev.trawl.text.WordBoundaries;

/** The textbook's search: it reads each position once, and follows the output links of each hit. */
final class ForwardScan extends EngineScan {
  /** Which of the occurrences that end at one position are reported. */
  enum Chain {
    ALL,
    DISTINCT,
    LONGEST
  }

  /** Stages hear of progress after this many hits, so that they hold few matches back. */
  private static final int SETTLE_EVERY = 16;

  private final Chain chain;
  private final HitFinder finder;

  ForwardScan(Plan plan, Input input, int from, Chain chain, MatchHandler handler) {
    super(plan, input, from, handler);
    this.chain = chain;
    finder = new HitFinder(plan);
  }

  @Override
  public boolean advance(int to) {
    to = input.cutAt(to);
    if (cursor >= to) {
      return true;
    }
    Workspace workspace = WorkspacePool.acquire(0, to - cursor);
    try {
      int size = Math.min(Block.UNIT, workspace.block.capacity());
      while (cursor < to) {
        int end = to - cursor <= size ? to : input.cutAt(cursor + size);
        input.load(workspace, plan.alphabet(), cursor, end);
        finder.find(workspace, complete && end == input.length());
        cursor = end;
        if (!report(workspace) || !settle(earliestStart(), end)) {
          return false;
        }
      }
      return true;
    } finally {
      WorkspacePool.release(workspace);
    }
  }

  private int earliestStart() {
    return finder.isAtRoot()
        ? cursor
        : Math.max(0, input.stepBack(cursor, plan.patterns().longest() - 1));
  }

  private boolean report(Workspace workspace) {
    Block block = workspace.block;
    OutputTable outputs = plan.outputs();
    WordBoundaries rule = plan.linkedRule();

    boolean staged = handler instanceof Stage;
    workspace.warmed += outputs.warm(block);
    for (int hit = 0; hit < block.hitCount(); hit++) {
      int position = block.hitEnd(hit);
      int pattern = block.hitWord(hit);
      int end = workspace.inputOffset(position);
      if (staged
          && hit % SETTLE_EVERY == SETTLE_EVERY - 1
          && !settle(input.stepBack(end, plan.patterns().longest()), end - 1)) {
        return false;
      }
      if (rule != null && !rule.canEndAt(input, end, plan.caseFolding())) {
        continue;
      }
      int start = startOf(pattern, workspace, position);
      // The rest of the links are known to start words.
      if (rule != null && start >= 0 && !rule.canStartAt(input, start, plan.caseFolding())) {
        pattern = outputs.shorter(pattern);
        start = startOf(pattern, workspace, position);
      }
      while (pattern != Trie.NONE) {
        // A match starts too early if it has lost already, or the tables are of a forged file.
        if (start >= settled && !handler.onMatch(pattern, start, end)) {
          return false;
        }
        pattern =
            chain == Chain.LONGEST
                ? Trie.NONE
                : after(pattern, chain == Chain.ALL, workspace, position, end);
        start = startOf(pattern, workspace, position);
      }
    }
    return true;
  }

  private int startOf(int pattern, Workspace workspace, int position) {
    return pattern == Trie.NONE ? 0 : roughStart(pattern, workspace, position);
  }

  @Override
  public int readable(int seen) {
    return withLookAhead(plan.outputs().keys().lookAhead(), seen);
  }
}
