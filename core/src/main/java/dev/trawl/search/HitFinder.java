package dev.trawl.search;

import dev.trawl.compile.Costs;
import dev.trawl.compile.Filters;
import dev.trawl.compile.Plan;
import dev.trawl.compile.Tuning.FallBack;
import dev.trawl.input.Workspace;
import dev.trawl.prefilter.Filter;
import dev.trawl.spi.Automaton;
import dev.trawl.spi.Step;
import dev.trawl.spi.Trie;
import dev.trawl.text.Folder;

/**
 * Finds the hits in one block after another, by the quickest way: a filter and then a {@link Walk}
 * from what it lists, or the engine's lanes over everything. Which is quicker depends on the text,
 * so a filter that is losing is set aside for a while.
 */
final class HitFinder {
  // After a filter has not paid, some blocks go without it: twice as many each time, between these.
  private static final int SHORTEST_REST = 8;
  private static final int LONGEST_REST = 128;

  /** Lets a block have a few matches, and its end walked, without being judged by them. */
  private static final int ALLOWANCE = 96 * Costs.WALK;

  /** In place of a count: no filter would pay on this block. */
  private static final int UNFILTERED = -2;

  private final Plan plan;
  private int state = Automaton.ROOT;
  private int rest;
  private int unfilteredBlocks;

  HitFinder(Plan plan) {
    this.plan = plan;
  }

  /** Finds the hits of a block that is a whole input, and returns true if there is none. */
  static boolean isClean(Plan plan, Workspace workspace) {
    Filters.Chosen way = plan.filters().get(!workspace.isWide(), workspace.length());
    int count = sift(way, workspace);
    return count == 0 || isClean(plan, workspace, way, count);
  }

  /** The same once the block has been sifted. A plan that reads backwards has only the filter. */
  static boolean isClean(Plan plan, Workspace workspace, Filters.Chosen way, int count) {
    if (plan.backwards()) {
      return false;
    }
    Automaton walker = plan.choice().walker();
    if (count < 0
        || Walk.fromCandidates(
                plan, walker, workspace, count, Automaton.ROOT, budget(way, workspace))
            == Walk.TOO_COSTLY) {
      scan(plan, workspace, count, Automaton.ROOT);
    }
    return workspace.block.hitCount() == 0;
  }

  /** Finds the hits of the next block, which may be the last of its input. */
  void find(Workspace workspace, boolean isLast) {
    Filters.Chosen way = plan.filters().get(!workspace.isWide(), workspace.length());
    int count = unfilteredBlocks > 0 ? UNFILTERED : sift(way, workspace);
    if (count >= 0 && !isLast) {
      // The filter has not seen the whole of a pattern that runs into the next block.
      int length = workspace.length();
      count = workspace.candidates().addAllFrom(length - way.span() + 1, length, count);
    }
    int after =
        count < 0
            ? Walk.TOO_COSTLY
            : Walk.fromCandidates(
                plan, plan.automaton(), workspace, count, state, budget(way, workspace));
    if (count == UNFILTERED) {
      unfilteredBlocks = Math.max(0, unfilteredBlocks - 1);
    } else {
      rest =
          after != Walk.TOO_COSTLY ? 0 : Math.max(SHORTEST_REST, Math.min(LONGEST_REST, 2 * rest));
      unfilteredBlocks = rest;
    }
    state = after != Walk.TOO_COSTLY ? after : scan(plan, workspace, count, state);
  }

  /** Lists a block's candidates, and returns their number. It is negative if there is no list. */
  static int sift(Filters.Chosen way, Workspace workspace) {
    Filter filter = way.filter();
    workspace.candidates().alarms = 0;
    return filter == null || way.savingOn(workspace) < 0
        ? UNFILTERED
        : filter.findStarts(workspace);
  }

  /** Returns what a walk may cost before the engine alone would have been faster. */
  private static long budget(Filters.Chosen way, Workspace workspace) {
    return ALLOWANCE
        + (long) way.savingOn(workspace) * workspace.length()
        - (long) workspace.candidates().alarms * Costs.ALARM;
  }

  /** Falls back on the engine alone, given what the filter said. */
  private static int scan(Plan plan, Workspace workspace, int count, int state) {
    plan.options()
        .tuning()
        .note(
            count >= 0
                ? FallBack.TOO_COSTLY
                : count == UNFILTERED ? FallBack.UNFILTERED : FallBack.OVERWHELMED);
    Folder folder = plan.options().folder();
    if (folder != null) {
      workspace.folded().spellAll(folder);
    }
    workspace.block.clearHits();
    workspace.encode(plan.alphabet());
    return plan.automaton().scan(workspace.block, workspace.length(), state);
  }

  boolean isAtRoot() {
    return state == Automaton.ROOT;
  }

  /** Returns whether a char would end every match that has begun, and be part of none. */
  boolean endsOn(char c) {
    return plan.automaton().step(state, plan.alphabet().symbolOf(c))
        == Step.of(Automaton.ROOT, Trie.NONE);
  }
}
