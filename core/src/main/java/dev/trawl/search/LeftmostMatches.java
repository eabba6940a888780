package dev.trawl.search;

import dev.trawl.api.MatchHandler;
import dev.trawl.api.MatchKind;
import dev.trawl.compile.OutputLinks;
import dev.trawl.compile.OutputTable;
import dev.trawl.compile.Plan;
import dev.trawl.input.Input;
import dev.trawl.input.Workspace;
import dev.trawl.spi.Block;
import dev.trawl.spi.Trie;
import dev.trawl.text.WordBoundaries;

/**
 * Turns the hits of a reversed block into leftmost matches.
 *
 * <p>The automaton of the reversed patterns has read the block backwards, so a hit names the
 * longest pattern that <em>starts</em> there. One pass picks the matches, and nothing is read
 * again, however the patterns nest.
 */
final class LeftmostMatches {
  private LeftmostMatches() {}

  /**
   * Reports the matches that start before a limit. Returns where to go on, or {@link Scan#STOPPED}.
   */
  static int report(Plan plan, Input input, Workspace workspace, int limit, MatchHandler handler) {
    Block block = workspace.block;
    if (plan.options.wordRule() != null || plan.options.kind() == MatchKind.LEFTMOST_FIRST) {
      keepWinners(plan, input, workspace);
    }
    int picked = pick(block, plan.outputs, workspace.length());
    int cursor = limit;
    for (int i = 0; i < picked; i++) {
      int pattern = block.hitWord(block.trail[i]);
      int position = workspace.length() - block.hitEnd(block.trail[i]);
      int endPosition = position + plan.outputs.length(pattern);
      int start = workspace.inputOffset(position);
      // Only the tables of a forged file can name a pattern that is longer than what was read.
      if (start >= limit || endPosition > workspace.length()) {
        break;
      }
      cursor = workspace.inputOffset(endPosition);
      if (!handler.onMatch(pattern, start, cursor)) {
        return Scan.STOPPED;
      }
    }
    return Math.max(cursor, limit);
  }

  /** Lists in the trail each hit that no earlier pick covers, without a branch to mispredict. */
  private static int pick(Block block, OutputTable outputs, int length) {
    int picked = 0;
    int free = length;
    for (int hit = block.hitCount() - 1; hit >= 0; hit--) {
      int covered = (free - block.hitEnd(hit)) >> 31;
      int after = block.hitEnd(hit) - outputs.length(block.hitWord(hit));
      block.trail[picked] = hit;
      picked += 1 + covered;
      free = after ^ ((after ^ free) & covered);
    }
    return picked;
  }

  /** Puts in each hit's place the pattern that wins at its start, if any does. */
  private static void keepWinners(Plan plan, Input input, Workspace workspace) {
    Block block = workspace.block;
    WordBoundaries rule = plan.options.wordRule();
    boolean byIndex = plan.options.kind() == MatchKind.LEFTMOST_FIRST;
    int count = block.hitCount();
    block.clearHits();
    for (int hit = 0; hit < count; hit++) {
      int longest = block.hitWord(hit);
      int link = plan.outputs.link(longest);
      int winner = byIndex ? OutputLinks.firstOf(longest, link) : longest;
      if (rule != null) {
        int start = workspace.length() - block.hitEnd(hit);
        int end = Math.min(start + plan.outputs.length(longest), workspace.length());
        if (!rule.canStartAt(input, workspace.inputOffset(start), plan.folding)) {
          winner = Trie.NONE;
        } else if (!rule.canEndAt(input, workspace.inputOffset(end), plan.folding)) {
          winner = link;
        }
      }
      if (winner != Trie.NONE) {
        block.addHit(block.hitEnd(hit), winner);
      }
    }
  }
}
