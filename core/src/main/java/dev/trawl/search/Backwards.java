package dev.trawl.search;

import dev.trawl.api.MatchKind;
import dev.trawl.compile.OutputTable;
import dev.trawl.compile.Plan;
import dev.trawl.input.Input;
import dev.trawl.input.Workspace;
import dev.trawl.spi.Automaton;
import dev.trawl.spi.Block;
import dev.trawl.spi.Trie;

/**
 * Finds leftmost matches in linear time, however the patterns nest.
 *
 * <p>The automaton of the reversed patterns reads each block backwards, so a hit names the longest
 * pattern that <em>starts</em> there, and one pass picks the matches. They are left in the block as
 * ordinary hits. Blocks overlap by the length of a match, and no state passes between them.
 */
final class Backwards {
  /** The working memory of a block: the end and the pattern of each match. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Picks(int[] ends, int[] patterns) {
    Picks(Block block) {
      this(new int[block.capacity() + 1], new int[block.capacity() + 1]);
    }
  }

  private Backwards() {}

  /** Returns a size at which blocks overlap by an eighth or, for huge patterns, by a half. */
  static int leastBlock(int reach) {
    int overlap = Math.max(0, reach - 1);
    return 2 * overlap + 1 + Math.min(6 * overlap, 8 * Block.UNIT);
  }

  /**
   * Finds the matches that start in one block before a limit, and returns where to go on. To hide,
   * it finds each occurrence that ends further on than all which start before it.
   */
  static int readBlock(
      Plan plan, Input input, Workspace workspace, int from, int limit, boolean hides) {
    int overlap = plan.reach(input) - 1;
    int size = Math.min(workspace.block.capacity(), input.length() - from);
    int end = (int) Math.min(from + size, (long) limit + overlap);
    input.load(workspace, plan.alphabet(), from, end);
    plan.routes().forBlock(workspace).scan(workspace, Automaton.ROOT, true);
    int decided = end == input.length() ? limit : end - overlap;
    if (workspace.block.hitCount() == 0) {
      return decided;
    }
    boolean byIndex = !hides && plan.options().kind() == MatchKind.LEFTMOST_FIRST;
    if (byIndex || plan.sought().tests().areNeeded()) {
      keepWinners(plan, input, workspace, byIndex);
    }
    int lastEnd = keepMatches(plan.outputs(), workspace, decided, hides);
    return hides ? decided : Math.max(decided, lastEnd);
  }

  /** Puts in each hit's place the pattern that wins at its start, if any does. */
  private static void keepWinners(Plan plan, Input input, Workspace workspace, boolean byIndex) {
    Block block = workspace.block;
    int count = block.hitCount();
    block.clearHits();
    for (int hit = 0; hit < count; hit++) {
      int longest =
          longestAt(
              plan, input, workspace, workspace.length() - block.hitEnd(hit), block.hitWord(hit));
      if (longest != Trie.NONE) {
        block.addHit(block.hitEnd(hit), byIndex ? plan.outputs().lowest(longest) : longest);
      }
    }
  }

  /** Returns the longest pattern at a hit that passes its tests, if any does. */
  private static int longestAt(
      Plan plan, Input input, Workspace workspace, int position, int longest) {
    int start = workspace.inputOffset(position);
    int end =
        workspace.inputOffset(
            Math.min(position + plan.outputs().length(longest), workspace.length()));
    if (!plan.sought().tests().passesRest(input, longest, start, end)) {
      return Trie.NONE;
    }
    return plan.sought().tests().canEnd(input, longest, end)
        ? longest
        : plan.outputs().link(longest);
  }

  /** Leaves as hits the matches that start before a limit, and returns the last one's end. */
  private static int keepMatches(
      OutputTable outputs, Workspace workspace, int limit, boolean hides) {
    Block block = workspace.block;
    Picks picks = block.scratch(Picks.class, Picks::new);
    int count = pick(outputs, block, workspace.length(), picks, hides);
    // Only the tables of a forged file can name a pattern that is longer than what was read.
    while (count > 0
        && (picks.ends[count - 1] > workspace.length()
            || workspace.inputOffset(
                    picks.ends[count - 1] - outputs.length(picks.patterns[count - 1]))
                >= limit)) {
      count--;
    }
    block.clearHits();
    for (int i = 0; i < count; i++) {
      block.addHit(picks.ends[i], picks.patterns[i]);
    }
    return count == 0 ? 0 : workspace.inputOffset(picks.ends[count - 1]);
  }

  /** Lists each hit that no earlier pick covers, without a branch to mispredict. */
  private static int pick(
      OutputTable outputs, Block block, int length, Picks picks, boolean hides) {
    int count = 0;
    int free = 0;
    for (int hit = block.hitCount() - 1; hit >= 0; hit--) {
      int start = length - block.hitEnd(hit);
      int end = start + outputs.length(block.hitWord(hit));
      int covered = ((hides ? end - 1 : start) - free) >> 31;
      picks.ends[count] = end;
      picks.patterns[count] = block.hitWord(hit);
      count += 1 + covered;
      free = end ^ ((end ^ free) & covered);
    }
    return count;
  }
}
