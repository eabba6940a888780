package dev.trawl.prefilter;

import dev.trawl.input.Workspace;
import dev.trawl.spi.Automaton;
import dev.trawl.spi.Block;
import dev.trawl.spi.Prefilter;

/**
 * Runs an automaton over only those windows of a block in which a match may lie.
 *
 * <p>Each start that the prefilter proposes is checked against the patterns' prefixes, and opens a
 * window as long as the longest pattern. Windows that touch are merged, so the automaton sees no
 * position twice. Each stage is priced first, and if it would cost more than the automaton does by
 * itself, the automaton gets the whole block.
 */
public final class WindowScan {
  // In steps of a dense table in lanes, as measured. A window is walked in one lane.
  private static final int COST_OF_CANDIDATE = 8;
  private static final int COST_OF_START = 3;
  private static final int COST_OF_WINDOW = 16;
  private static final int COST_OF_WINDOW_STEP = 3;

  /** Lets a short text have a match or two without being judged by them. */
  private static final int ALLOWANCE = 128;

  private final Prefilter prefilter;
  private final GramSet prefixes;
  private final int longest;
  private final int engineCost;

  WindowScan(Prefilter prefilter, GramSet prefixes, int longest, int engineCost) {
    this.prefilter = prefilter;
    this.prefixes = prefixes;
    this.longest = longest;
    this.engineCost = engineCost;
  }

  /** Finds the hits of a block, and returns whether filtering paid. */
  public boolean scan(Automaton automaton, Workspace workspace) {
    Block block = workspace.block;
    int length = workspace.length();
    int candidates = prefilter.findCandidates(block.codes, length, block.trail);
    long budget =
        (length * 3L / 4 + ALLOWANCE) * engineCost
            - (long) candidates * (COST_OF_CANDIDATE + COST_OF_START * prefilter.stride());
    if (budget >= 0) {
      int starts = checkPrefixes(block, candidates, workspace.starts);
      if (costOfWindows(workspace.starts, starts, length) <= budget) {
        scanWindows(automaton, block, workspace.starts, starts, length);
        return true;
      }
    }
    automaton.scan(block, 0, length);
    return false;
  }

  /** Lists the starts that the candidates stand for, and keeps those where a prefix may be. */
  private int checkPrefixes(Block block, int candidates, int[] starts) {
    int stride = prefilter.stride();
    int count = 0;
    for (int candidate = 0; candidate < candidates; candidate++) {
      for (int offset = 0; offset < stride; offset++) {
        starts[count++] = block.trail[candidate] + offset;
      }
    }
    return prefixes.retain(block.codes, 0, starts, count);
  }

  private long costOfWindows(int[] starts, int count, int length) {
    long steps = 0;
    for (int i = 0; i < count; i++) {
      steps += Math.min(longest, (i + 1 < count ? starts[i + 1] : length) - starts[i]);
    }
    return (long) count * COST_OF_WINDOW + steps * COST_OF_WINDOW_STEP * engineCost;
  }

  private void scanWindows(Automaton automaton, Block block, int[] starts, int count, int length) {
    for (int first = 0, last = 0; last < count; last++) {
      if (last + 1 == count || starts[last + 1] > starts[last] + longest) {
        automaton.scan(block, starts[first], Math.min(starts[last] + longest, length));
        first = last + 1;
      }
    }
  }

  public String name() {
    return prefilter.name();
  }

  public long memoryBytes() {
    return 32 + prefilter.memoryBytes() + prefixes.memoryBytes();
  }
}
