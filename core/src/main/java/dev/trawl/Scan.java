package dev.trawl;

import dev.trawl.api.MatchHandler;
import java.util.Objects;

/**
 * One search: cuts the input into blocks, runs the automaton over each, and turns hits into
 * matches.
 *
 * <p>Blocks overlap by the length of a match, and no state passes between them. So any range can be
 * searched by itself, and streams, lazy results and parallel searches are all built on that.
 */
final class Scan {
  /** In place of a position: the handler has stopped the search. */
  static final int STOPPED = -1;

  /** After a filter has not paid, this many blocks go without it. */
  private static final int FILTER_REST = 15;

  private final Machine machine;
  private final Input input;
  private final MatchHandler handler;
  private int unfilteredBlocks;

  Scan(Machine machine, Input input, MatchHandler handler) {
    this.machine = machine;
    this.input = input;
    this.handler = Objects.requireNonNull(handler, "handler");
  }

  void run() {
    run(0, input.length());
  }

  /**
   * Reports the overlapping matches that end in {@code (from, to]}, or the leftmost ones that start
   * in {@code [from, to)}. Returns the position to go on from, or {@link #STOPPED}.
   */
  int run(int from, int to) {
    int overlap = machine.reach(input) - 1;
    int size =
        (int)
            Math.min(
                machine.blockSize(input), Math.min(input.length(), (long) to - from + overlap));
    int ticket = WorkspacePool.acquire();
    try {
      Workspace workspace = WorkspacePool.workspace(ticket, Math.max(size, 0));
      while (from < to && from != STOPPED) {
        if (machine.options.leftmost()) {
          int end =
              (int) Math.min(input.length(), Math.min((long) from + size, (long) to + overlap));
          findHits(workspace, from, end);
          from =
              LeftmostMatches.report(
                  machine, input, workspace, end == input.length() ? to : end - overlap, handler);
        } else {
          int start = Math.max(0, from - overlap);
          int end = start + Math.min(size, to - start);
          findHits(workspace, start, end);
          from =
              OverlappingMatches.report(machine, input, workspace, from, handler) ? end : STOPPED;
        }
      }
      return from;
    } finally {
      WorkspacePool.release(ticket);
    }
  }

  private void findHits(Workspace workspace, int from, int to) {
    input.load(workspace, machine.alphabet, from, to);
    if (machine.options.leftmost()) {
      workspace.reverse();
    }
    Filter filter = machine.filter;
    if (filter == null || unfilteredBlocks-- > 0) {
      machine.automaton.scan(workspace.block, 0, workspace.length());
    } else {
      boolean paid = filter.scan(machine.automaton, workspace);
      unfilteredBlocks = paid ? 0 : FILTER_REST;
    }
  }
}
