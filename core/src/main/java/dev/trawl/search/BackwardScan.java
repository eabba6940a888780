package dev.trawl.search;

import dev.trawl.api.MatchHandler;
import dev.trawl.api.MatchKind;
import dev.trawl.compile.OutputLinks;
import dev.trawl.compile.OutputTable;
import dev.trawl.compile.Plan;
import dev.trawl.input.Input;
import dev.trawl.input.Workspace;
import dev.trawl.input.WorkspacePool;
import dev.trawl.spi.Automaton;
import dev.trawl.spi.Block;
import dev.trawl.spi.Trie;
import dev.trawl.text.WordBoundaries;

/**
 * A leftmost search that is linear however the patterns nest.
 *
 * <p>The automaton of the reversed patterns reads each block backwards, so a hit names the longest
 * pattern that <em>starts</em> there, and one pass picks the matches. Blocks overlap by the length
 * of a match, and no state passes between them.
 */
final class BackwardScan extends EngineScan {
  /** A stream is searched after every piece unless that rereads more than this. */
  private static final int CHEAP_OVERLAP = 4096;

  /** The working memory of a block. */
  private static final class Picks {
    final int[] hits;

    Picks(Block block) {
      hits = new int[block.capacity() + 1];
    }
  }

  BackwardScan(Plan plan, Input input, int from, MatchHandler handler) {
    super(plan, input, from, handler);
  }

  @Override
  public boolean advance(int to) {
    if (cursor >= to) {
      return true;
    }
    int overlap = plan.reach(input) - 1;
    int all = (int) Math.min(input.length() - cursor, (long) to - cursor + overlap);
    // Blocks overlap by an eighth at most or, for huge patterns, by a half.
    int least = 2 * overlap + 1 + Math.min(6 * overlap, 8 * Block.UNIT);
    Workspace workspace = WorkspacePool.acquire(Math.min(least, all), all);
    try {
      while (cursor < to) {
        int size = Math.min(workspace.block.capacity(), input.length() - cursor);
        int end = (int) Math.min(cursor + size, (long) to + overlap);
        input.load(workspace, plan.alphabet(), cursor, end);
        workspace.encode(plan.alphabet());
        workspace.reverse();
        plan.automaton().scan(workspace.block, workspace.length(), Automaton.ROOT);
        if (!report(workspace, end == input.length() ? to : end - overlap)
            || !settle(cursor, cursor)) {
          return false;
        }
      }
      return true;
    } finally {
      WorkspacePool.release(workspace);
    }
  }

  /** Reports the matches that start before a limit, and moves the cursor past them. */
  private boolean report(Workspace workspace, int limit) {
    Block block = workspace.block;
    if (plan.options().wordRule() != null || plan.options().kind() == MatchKind.LEFTMOST_FIRST) {
      keepWinners(workspace);
    }
    int[] picks = block.scratch(Picks.class, Picks::new).hits;
    int picked = pick(block, workspace.length(), picks);
    for (int i = 0; i < picked; i++) {
      int pattern = block.hitWord(picks[i]);
      int position = workspace.length() - block.hitEnd(picks[i]);
      int endPosition = position + plan.outputs().length(pattern);
      int start = workspace.inputOffset(position);
      // Only the tables of a forged file can name a pattern that is longer than what was read.
      if (start >= limit || endPosition > workspace.length()) {
        break;
      }
      cursor = workspace.inputOffset(endPosition);
      if (!handler.onMatch(pattern, start, cursor)) {
        return false;
      }
    }
    cursor = Math.max(cursor, limit);
    return true;
  }

  /** Lists each hit that no earlier pick covers, without a branch to mispredict. */
  private int pick(Block block, int length, int[] picks) {
    OutputTable outputs = plan.outputs();
    int picked = 0;
    int free = length;
    for (int hit = block.hitCount() - 1; hit >= 0; hit--) {
      int covered = (free - block.hitEnd(hit)) >> 31;
      int after = block.hitEnd(hit) - outputs.length(block.hitWord(hit));
      picks[picked] = hit;
      picked += 1 + covered;
      free = after ^ ((after ^ free) & covered);
    }
    return picked;
  }

  /** Puts in each hit's place the pattern that wins at its start, if any does. */
  private void keepWinners(Workspace workspace) {
    Block block = workspace.block;
    WordBoundaries rule = plan.options().wordRule();
    boolean byIndex = plan.options().kind() == MatchKind.LEFTMOST_FIRST;
    int count = block.hitCount();
    block.clearHits();
    for (int hit = 0; hit < count; hit++) {
      int longest = block.hitWord(hit);
      int link = plan.outputs().link(longest);
      int winner = byIndex ? OutputLinks.firstOf(longest, link) : longest;
      if (rule != null) {
        int start = workspace.length() - block.hitEnd(hit);
        int end = Math.min(start + plan.outputs().length(longest), workspace.length());
        if (!rule.canStartAt(input, workspace.inputOffset(start), plan.caseFolding())) {
          winner = Trie.NONE;
        } else if (!rule.canEndAt(input, workspace.inputOffset(end), plan.caseFolding())) {
          winner = link;
        }
      }
      if (winner != Trie.NONE) {
        block.addHit(block.hitEnd(hit), winner);
      }
    }
  }

  @Override
  public int readable(int seen) {
    int longest = plan.patterns().longest();
    int limit = withLookAhead(Math.max(0, longest - 1), seen);
    int reread = input.length() - limit;
    return reread <= CHEAP_OVERLAP || limit - cursor >= longest / 4 ? limit : cursor;
  }
}
