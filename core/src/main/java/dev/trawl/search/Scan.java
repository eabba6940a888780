package dev.trawl.search;

import dev.trawl.api.MatchHandler;
import dev.trawl.compile.Plan;
import dev.trawl.input.Input;
import dev.trawl.input.Workspace;
import dev.trawl.input.WorkspacePool;
import dev.trawl.prefilter.WindowScan;
import java.util.Objects;

/**
 * One search: cuts the input into blocks, runs the automaton over each, and turns hits into
 * matches.
 *
 * <p>Blocks overlap by the length of a match, and no state passes between them. So any range can be
 * searched by itself, and streams, lazy results and parallel searches are all built on that.
 */
public final class Scan {
  /** In place of a position: the handler has stopped the search. */
  public static final int STOPPED = -1;

  /** After a filter has not paid, this many blocks go without it. */
  private static final int FILTER_REST = 15;

  private final Plan plan;
  private final Input input;
  private final MatchHandler handler;
  private int unfilteredBlocks;

  public Scan(Plan plan, Input input, MatchHandler handler) {
    this.plan = plan;
    this.input = input;
    this.handler = Objects.requireNonNull(handler, "handler");
  }

  public void run() {
    run(0, input.length());
  }

  /**
   * Reports the overlapping matches that end in {@code (from, to]}, or the leftmost ones that start
   * in {@code [from, to)}. Returns the position to go on from, or {@link #STOPPED}.
   */
  public int run(int from, int to) {
    int overlap = plan.reach(input) - 1;
    int size =
        (int) Math.min(plan.blockSize(input), Math.min(input.length(), (long) to - from + overlap));
    int ticket = WorkspacePool.acquire();
    try {
      Workspace workspace = WorkspacePool.workspace(ticket, Math.max(size, 0));
      while (from < to && from != STOPPED) {
        if (plan.options.leftmost()) {
          int end =
              (int) Math.min(input.length(), Math.min((long) from + size, (long) to + overlap));
          findHits(workspace, from, end);
          from =
              LeftmostMatches.report(
                  plan, input, workspace, end == input.length() ? to : end - overlap, handler);
        } else {
          int start = Math.max(0, from - overlap);
          int end = start + Math.min(size, to - start);
          findHits(workspace, start, end);
          from = OverlappingMatches.report(plan, input, workspace, from, handler) ? end : STOPPED;
        }
      }
      return from;
    } finally {
      WorkspacePool.release(ticket);
    }
  }

  private void findHits(Workspace workspace, int from, int to) {
    input.load(workspace, plan.alphabet, from, to);
    if (plan.options.leftmost()) {
      workspace.reverse();
    }
    WindowScan filter = plan.filter;
    if (filter == null || unfilteredBlocks-- > 0) {
      plan.automaton.scan(workspace.block, 0, workspace.length());
    } else {
      boolean paid = filter.scan(plan.automaton, workspace);
      unfilteredBlocks = paid ? 0 : FILTER_REST;
    }
  }
}
