package dev.trawl.search;

import dev.trawl.compile.Costs;
import dev.trawl.compile.Filters;
import dev.trawl.compile.Plan;
import dev.trawl.compile.TestHooks.Event;
import dev.trawl.input.Candidates;
import dev.trawl.input.Input;
import dev.trawl.input.Workspace;
import dev.trawl.prefilter.Filter;
import dev.trawl.spi.Automaton;
import dev.trawl.spi.Block;
import dev.trawl.spi.Step;
import dev.trawl.spi.Trie;
import dev.trawl.text.Folder;

/**
 * Finds the hits in one block after another, by the quickest way: a filter and then a {@link Walk}
 * from its candidates, or the engine over everything. Which is quicker depends on the text, so a
 * filter that is losing is set aside for a while.
 */
final class HitFinder {
  // After a filter has not paid, some blocks go without it: twice as many each time, between these.
  private static final int SHORTEST_REST = 8;
  private static final int LONGEST_REST = 128;

  /** Lets a block have a few matches, and its end walked, without being judged by them. */
  private static final int ALLOWANCE = 96 * Costs.WALK;

  private int state = Automaton.ROOT;
  private int rest;
  private int blocksToRest;

  void restart() {
    state = Automaton.ROOT;
    rest = 0;
    blocksToRest = 0;
  }

  /**
   * Finds the hits of a block, and returns their number.
   *
   * @param isLast whether no match needs to be followed into a next block
   */
  int find(Plan plan, Filters.Way way, Input input, Workspace workspace, boolean isLast) {
    Filter filter = way.filter();
    if (filter != null && workspace.isUtf8() && !filter.knowsOddCases()) {
      workspace.decodeOddCases(plan.alphabet());
      way = workspace.isWide() ? plan.filters().forBlock(false, workspace.length()) : way;
      filter = way.filter();
    }
    Event event = Event.UNFILTERED;
    if (blocksToRest > 0) {
      blocksToRest--;
    } else if (filter != null && way.savingOn(workspace) >= 0 && workspace.length() <= Block.UNIT) {
      event = byFilter(plan, way, filter, input, workspace, isLast);
      rest =
          event == Event.FILTERED ? 0 : Math.max(SHORTEST_REST, Math.min(LONGEST_REST, 2 * rest));
      blocksToRest = rest;
    }
    if (event != Event.FILTERED) {
      input.loadRest(workspace);
      byEngine(plan, workspace);
    }
    plan.note(event);
    return workspace.block.hitCount();
  }

  private Event byFilter(
      Plan plan, Filters.Way way, Filter filter, Input input, Workspace workspace, boolean isLast) {
    Candidates candidates = workspace.candidates();
    candidates.alarms = 0;
    candidates.budget = ALLOWANCE + (long) way.savingOn(workspace) * workspace.length();
    int count = filter.findStarts(workspace);
    candidates.budget -= (long) candidates.alarms * Costs.ALARM;
    int after =
        count == Filter.OVERWHELMED
            ? Walk.TOO_COSTLY
            : walk(plan, filter, input, workspace, count, isLast);
    if (after == Walk.TOO_COSTLY) {
      return count == Filter.OVERWHELMED ? Event.OVERWHELMED : Event.TOO_COSTLY;
    }
    filter.addHits(workspace);
    state = after;
    return Event.FILTERED;
  }

  /** Walks from some candidates, and returns the state after the block. */
  private int walk(
      Plan plan, Filter filter, Input input, Workspace workspace, int count, boolean isLast) {
    if (!isLast) {
      // The filter has not seen the whole of a pattern that runs into the next block.
      count =
          workspace
              .candidates()
              .addAllFrom(filter.unsettledFrom(workspace), workspace.length(), count);
    }
    if (count == 0 && isAtRoot()) {
      return Automaton.ROOT;
    }
    input.loadRest(workspace);
    return plan.backwards()
        ? Walk.TOO_COSTLY
        : Walk.fromCandidates(plan, plan.automaton(), workspace, count, state);
  }

  private void byEngine(Plan plan, Workspace workspace) {
    Folder folder = plan.options().folder();
    if (folder != null) {
      workspace.folded().spell(folder, 0, workspace.length());
    }
    workspace.block.clearHits();
    workspace.encode(plan.alphabet());
    if (plan.backwards()) {
      workspace.reverse();
    }
    int after = plan.automaton().scan(workspace.block, workspace.length(), state);
    state = plan.backwards() ? Automaton.ROOT : after;
  }

  boolean isAtRoot() {
    return isAt(Automaton.ROOT);
  }

  boolean isAt(int other) {
    return state == other;
  }

  /** Returns whether a char would end every match that has begun, and be part of none. */
  boolean endsOn(Plan plan, char c) {
    return plan.automaton().step(state, plan.alphabet().symbolOf(c))
        == Step.of(Automaton.ROOT, Trie.NONE);
  }
}
