package dev.trawl.search;

import dev.trawl.compile.Filters;
import dev.trawl.compile.Plan;
import dev.trawl.input.Input;
import dev.trawl.input.Workspace;
import dev.trawl.spi.Block;
import dev.trawl.text.FoldedRun;
import java.util.Objects;

/** Reads the input folded. Blocks end with a cluster, and so do matches. */
final class FoldedReader extends BlockReader {
  /** A little of each block is left for the characters that grow. */
  private static final int MOST_UNITS = Block.UNIT - Block.UNIT / 32;

  final FoldedRun run = new FoldedRun();
  final RecentStarts recent = new RecentStarts();

  void restart() {
    run.restart(false);
    recent.forget();
  }

  @Override
  int endOfBlock(
      Plan plan, Input input, Workspace workspace, int from, int limit, boolean complete) {
    int end = from + Math.min(limit - from, MOST_UNITS);
    if (complete && end == input.length()) {
      return end;
    }
    int cut = input.cutAt(end);
    cut -= cut > 0 && input.codePointAt(cut - 1) > Character.MAX_VALUE ? 1 : 0;
    int unknownFrom = complete ? Integer.MAX_VALUE : input.completeLength();
    return Objects.requireNonNull(plan.options().folder())
        .clusters()
        .lastEnd(input, from, cut, unknownFrom);
  }

  @Override
  int read(Plan plan, Filters.Way way, Input input, Workspace workspace, int from, int to) {
    input.loadToFold(workspace, from, to);
    return workspace.folded().fold(Objects.requireNonNull(way.foldedCodes()), run, from == 0);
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
  int carryOver(Plan plan, Input input, Workspace workspace) {
    recent.add(workspace.folded(), workspace.length(), plan.patterns().longest());
    return earliestStart(plan, input, workspace, 0);
  }
}
