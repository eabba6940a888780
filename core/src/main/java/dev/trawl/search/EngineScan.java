package dev.trawl.search;

import dev.trawl.api.MatchHandler;
import dev.trawl.compile.OutputTable;
import dev.trawl.compile.Plan;
import dev.trawl.input.Input;
import dev.trawl.input.Workspace;
import dev.trawl.select.Stage;
import dev.trawl.spi.Trie;
import dev.trawl.text.WordBoundaries;

/** A scan by one automaton. */
abstract class EngineScan implements Scan {

  /** To find a line's end, no more than this is searched from the end of a piece. */
  private static final int FURTHEST_BARRIER = 4096;

  final Plan plan;
  final MatchHandler handler;
  Input input;

  /** Whether the input has reached its end. */
  boolean complete = true;

  /** How far the input has been read. */
  int cursor;

  /** The handler will get no match that starts before this. */
  int settled;

  EngineScan(Plan plan, Input input, int from, MatchHandler handler) {
    this.plan = plan;
    this.input = input;
    this.handler = handler;
    cursor = from;
    settled = from;
  }

  @Override
  public int needed() {
    WordBoundaries rule = plan.options().wordRule();
    int earliest = Math.min(settled, cursor);
    return Math.max(0, rule == null ? earliest - 1 : rule.contextBefore(input, earliest));
  }

  @Override
  public boolean finish(int to) {
    return advance(to) && settle(Integer.MAX_VALUE, Integer.MAX_VALUE);
  }

  /**
   * Returns the next pattern to report at a hit, after one that has been. Where patterns nest
   * deeply, it passes over those that the stages have no use for.
   */
  final int after(int pattern, boolean duplicates, Workspace workspace, int position, int end) {
    OutputTable outputs = plan.outputs();
    int next = duplicates ? outputs.link(pattern) : outputs.shorter(pattern);
    if (!outputs.isDeep() || next != outputs.shorter(pattern)) {
      return next;
    }
    int wanted = Math.max(settled, Stage.wantedFrom(handler, end));
    return wanted >= end
        ? Trie.NONE
        : outputs.firstThatFits(next, each -> roughStart(each, workspace, position) < wanted);
  }

  /** Returns where a pattern that ends at a position of a block starts, or its first cluster. */
  int roughStart(int pattern, Workspace workspace, int position) {
    int length = plan.outputs().length(pattern);
    int start = workspace.offsetBefore(position, length);
    return start != Workspace.UNKNOWN
        ? start
        : input.stepBack(workspace.inputOffset(position), length);
  }

  /** Tells the stages that no later occurrence starts before one offset, or ends by another. */
  final boolean settle(int start, int end) {
    int promised = Stage.settle(handler, Math.max(0, start), end);
    settled = Math.max(settled, Math.min(promised, input.length()));
    return promised != Stage.STOPPED;
  }

  @Override
  public void follow(Input view, int shift) {
    input = view;
    cursor -= shift;
    settled -= shift;
    Stage.follow(handler, view, shift);
  }

  /**
   * Returns the last position that has some symbols after it, and what the word rule looks at. A
   * space or control character that is in no pattern ends every match, so it needs nothing after
   * it.
   */
  final int withLookAhead(int symbols, int seen) {
    WordBoundaries rule = plan.options().wordRule();
    int end = input.completeLength();
    int decidable = rule == null ? end : Math.max(0, rule.lastDecidableEnd(input, end));
    int limit = Math.max(0, input.stepBack(decidable, symbols));
    for (int at = end; at > Math.max(limit, Math.max(seen, end - FURTHEST_BARRIER)); at--) {
      int c = input.codePointBefore(at);
      if (c >= 0
          && c <= ' '
          && plan.alphabet().isForeign((char) c)
          && (rule == null || rule.prose() == null || rule.lastDecidableEnd(input, at) == at - 1)) {
        return at;
      }
    }
    return limit;
  }

  @Override
  public void setComplete(boolean complete) {
    this.complete = complete;
  }

  @Override
  public int settled() {
    return settled;
  }
}
