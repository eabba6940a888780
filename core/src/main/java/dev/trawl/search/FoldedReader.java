package dev.trawl.search;

import dev.trawl.compile.Plan;
import dev.trawl.input.Input;
import dev.trawl.input.Workspace;
import dev.trawl.route.Route;
import dev.trawl.spi.Automaton;
import dev.trawl.spi.Block;
import dev.trawl.spi.Step;
import dev.trawl.text.FoldedRun;
import java.util.Objects;

/** Reads the input folded. Blocks end with a cluster, and so do matches. */
final class FoldedReader extends BlockReader {
  /** A little of each block is left for the characters that grow. */
  private static final int MOST_UNITS = Block.UNIT - Block.UNIT / 32;

  final FoldedRun run = new FoldedRun();
  final RecentChars recent = new RecentChars();

  @Override
  void restart(int from, boolean toHide) {
    super.restart(from, toHide);
    run.restart(false);
    recent.forget();
  }

  @Override
  int endOfBlock(Plan plan, Input input, Workspace workspace, int limit, boolean complete) {
    int from = cursor;
    int end = from + Math.min(limit - from, MOST_UNITS);
    if (complete && end == input.length()) {
      return end;
    }
    int last = lastClusterEnd(plan, input, from, end, complete);
    // The longest run that decides a cluster takes a whole block of UTF-8.
    return last > from || end == limit
        ? last
        : lastClusterEnd(plan, input, from, from + Math.min(limit - from, Block.UNIT), complete);
  }

  private static int lastClusterEnd(Plan plan, Input input, int from, int end, boolean complete) {
    int cut = complete && end == input.length() ? end : input.cutAt(end);
    cut -= cut > 0 && input.codePointAt(cut - 1) > Character.MAX_VALUE ? 1 : 0;
    int unknownFrom = complete ? Integer.MAX_VALUE : input.completeLength();
    return Objects.requireNonNull(plan.options().folder())
        .clusters()
        .lastEnd(input, from, cut, unknownFrom);
  }

  @Override
  Route read(Plan plan, Input input, Workspace workspace, int to) {
    Route route = plan.routes().forChars(to - cursor);
    input.loadToFold(workspace, cursor, to);
    cursor = workspace.folded().fold(Objects.requireNonNull(route.foldedCodes()), run, cursor == 0);
    return route;
  }

  @Override
  int endAt(Workspace workspace, int position) {
    return workspace.folded().endAt(position);
  }

  @Override
  int startAt(Input input, Workspace workspace, int position, int symbols) {
    int first = position - symbols;
    return first >= 0 ? workspace.folded().startAt(first) : recent.startAt(first);
  }

  @Override
  int roughStartAt(Input input, Workspace workspace, int position, int symbols) {
    int first = position - symbols;
    return first >= 0 ? workspace.folded().clusterStart(first) : recent.offset(first);
  }

  @Override
  int earliestStart(Plan plan, Input input, Workspace workspace, int position) {
    return recent.earliest(position - plan.patterns().longest(), workspace.folded());
  }

  @Override
  void carryOver(Plan plan, Workspace workspace, boolean begun) {
    if (!begun) {
      recent.forget();
      return;
    }
    int length = workspace.length();
    int longest = plan.patterns().longest();
    workspace
        .folded()
        .spell(
            Objects.requireNonNull(plan.options().folder()), Math.max(0, length - longest), length);
    recent.add(workspace, longest);
  }

  @Override
  void shift(int by) {
    super.shift(by);
    recent.shift(by);
  }

  @Override
  int startOfLast(Input input, int symbols) {
    int kept = Math.min(symbols, recent.size());
    return kept == 0 ? cursor : Math.max(0, recent.offset(-kept));
  }

  @Override
  int stateAfterLast(Plan plan, Input input, int symbols) {
    int after = Automaton.ROOT;
    for (int position = -Math.min(symbols, recent.size()); position < 0; position++) {
      after = Step.state(step(plan, after, recent.charAt(position)));
    }
    return after;
  }
}
