package dev.trawl.search;

import dev.trawl.compile.Filters;
import dev.trawl.compile.Plan;
import dev.trawl.input.Input;
import dev.trawl.input.Workspace;
import dev.trawl.spi.Block;

/** Reads the input as it is. */
final class PlainReader implements BlockReader {
  static final PlainReader INSTANCE = new PlainReader();

  private PlainReader() {}

  @Override
  public int endOfBlock(
      Plan plan, Input input, Workspace workspace, int from, int limit, boolean complete) {
    int end = from + Math.min(limit - from, Math.min(Block.UNIT, workspace.block.capacity()));
    return complete && end == input.length() ? end : input.cutAt(end);
  }

  @Override
  public int read(Plan plan, Filters.Way way, Input input, Workspace workspace, int from, int to) {
    if (way.readsLowBytes()) {
      input.loadLowBytes(workspace, plan.alphabet(), from, to);
    } else {
      input.load(workspace, plan.alphabet(), from, to);
    }
    return to;
  }

  @Override
  public int endAt(Workspace workspace, int position) {
    return workspace.inputOffset(position);
  }

  @Override
  public int startAt(Input input, Workspace workspace, int position, int symbols) {
    int start = workspace.offsetBefore(position, symbols);
    return start != Workspace.UNKNOWN ? start : input.stepBack(endAt(workspace, position), symbols);
  }

  @Override
  public int roughStartAt(Input input, Workspace workspace, int position, int symbols) {
    return startAt(input, workspace, position, symbols);
  }

  @Override
  public int earliestStart(Plan plan, Input input, Workspace workspace, int position) {
    return input.stepBack(endAt(workspace, position), plan.patterns().longest());
  }

  @Override
  public int carryOver(Plan plan, Input input, Workspace workspace) {
    return input.stepBack(endAt(workspace, workspace.length()), plan.patterns().longest() - 1);
  }
}
