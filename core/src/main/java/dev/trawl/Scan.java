package dev.trawl;

import dev.trawl.api.MatchHandler;
import dev.trawl.api.MatchKind;
import dev.trawl.spi.Block;
import dev.trawl.spi.Trie;
import java.util.Objects;

/**
 * One search: cuts the input into blocks, runs the automaton over each, and turns hits into
 * matches.
 *
 * <p>Blocks overlap by the length of a match, and no state passes between them. So any range can be
 * searched by itself, and streams, lazy results and parallel searches are all built on that.
 *
 * <p>For a leftmost kind, each block is read backwards by the automaton of the reversed patterns. A
 * hit then names the best pattern that <em>starts</em> there, and one pass picks the matches. No
 * position is read twice, however the patterns nest.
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

  /** Returns a size at which the overlap is an eighth of a block or, for huge patterns, a half. */
  static int blockSize(int reach) {
    int least = 2 * reach + Math.min(6 * reach, 8 * Block.UNIT);
    return (least + Block.UNIT - 1) / Block.UNIT * Block.UNIT;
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
            Math.min(blockSize(overlap + 1), Math.min(input.length(), (long) to - from + overlap));
    int ticket = WorkspacePool.acquire();
    try {
      Workspace workspace = WorkspacePool.workspace(ticket, Math.max(size, 0));
      while (from < to && from != STOPPED) {
        if (machine.options.leftmost()) {
          int end =
              (int) Math.min(input.length(), Math.min((long) from + size, (long) to + overlap));
          findHits(workspace, from, end);
          from = reportLeftmost(workspace, from, end == input.length() ? to : end - overlap);
        } else {
          int start = Math.max(0, from - overlap);
          int end = start + Math.min(size, to - start);
          findHits(workspace, start, end);
          from = reportOverlapping(workspace, from) ? end : STOPPED;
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
      boolean paid = filter.scan(machine.automaton, workspace.block, workspace.length());
      unfilteredBlocks = paid ? 0 : FILTER_REST;
    }
  }

  private boolean reportOverlapping(Workspace workspace, int after) {
    Block block = workspace.block;
    Patterns patterns = machine.patterns;
    int[] links = machine.links;
    WordRule rule = machine.options.wordRule();
    for (int hit = 0; hit < block.hitCount(); hit++) {
      int position = block.hitEnd(hit);
      int pattern = block.hitWord(hit);
      int end = workspace.inputOffset(position);
      if (end <= after || isForged(pattern, position)) {
        continue;
      }
      if (rule != null) {
        pattern =
            firstWholeWord(
                rule, pattern, workspace.inputOffset(position - patterns.length(pattern)), end);
      }
      for (; pattern != Trie.NONE; pattern = links[pattern]) {
        if (!handler.onMatch(
            pattern, workspace.inputOffset(position - patterns.length(pattern)), end)) {
          return false;
        }
      }
    }
    return true;
  }

  /** The links lead only to patterns whose start is known to be that of a word. */
  private int firstWholeWord(WordRule rule, int longest, int start, int end) {
    if (!rule.canEndAt(input, end, machine.folding)) {
      return Trie.NONE;
    }
    int pattern = longest;
    if (!rule.canStartAt(input, start, machine.folding)) {
      while (pattern != Trie.NONE
          && machine.patterns.length(pattern) == machine.patterns.length(longest)) {
        pattern = machine.links[pattern];
      }
    }
    return pattern;
  }

  private int reportLeftmost(Workspace workspace, int cursor, int limit) {
    Block block = workspace.block;
    for (int hit = block.hitCount() - 1; hit >= 0; hit--) {
      int position = workspace.length() - block.hitEnd(hit);
      int start = workspace.inputOffset(position);
      if (start >= limit) {
        break;
      }
      if (start < cursor || isForged(block.hitWord(hit), block.hitEnd(hit))) {
        continue;
      }
      int pattern = choose(workspace, block.hitWord(hit), position);
      if (pattern != Trie.NONE) {
        cursor = workspace.inputOffset(position + machine.patterns.length(pattern));
        if (!handler.onMatch(pattern, start, cursor)) {
          return STOPPED;
        }
      }
    }
    return Math.max(cursor, limit);
  }

  /** Returns the winner among the patterns that start at a position, given the longest. */
  private int choose(Workspace workspace, int longest, int position) {
    WordRule rule = machine.options.wordRule();
    if (rule != null) {
      if (!rule.canStartAt(input, workspace.inputOffset(position), machine.folding)) {
        return Trie.NONE;
      }
      int end = workspace.inputOffset(position + machine.patterns.length(longest));
      if (!rule.canEndAt(input, end, machine.folding)) {
        return machine.links[longest];
      }
    }
    return machine.options.kind() == MatchKind.LEFTMOST_FIRST
        ? OutputLinks.firstOf(longest, machine.links[longest])
        : longest;
  }

  /** Only the tables of a forged file can name a pattern that is longer than what was read. */
  private boolean isForged(int pattern, int symbolsRead) {
    return machine.patterns.length(pattern) > symbolsRead;
  }
}
