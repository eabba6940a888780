package dev.trawl.search;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.compile.Plan;
import dev.trawl.input.Bytes;
import dev.trawl.input.Workspace;
import dev.trawl.prefilter.Costs;
import dev.trawl.prefilter.Filter;
import dev.trawl.spi.Automaton;
import dev.trawl.spi.Block;
import dev.trawl.spi.Step;
import dev.trawl.spi.Trie;
import dev.trawl.text.Utf8;

/**
 * Takes the automaton through one block after another, by the quickest way: only from the starts
 * that a filter lists, or over everything, in lanes.
 *
 * <p>From each start it walks until it is back at the root, or has gone the longest pattern's
 * length. So a filter never decides a match, and no position is walked twice.
 */
final class HitFinder {
  /** Below this many units, lanes and the filters for blocks cost too much to set up. */
  static final int SHORT = 200;

  /** After a filter has not paid, this many blocks go without it. */
  private static final int FILTER_REST = 15;

  /** Lets a block have a match or two without being judged by them. */
  private static final int ALLOWANCE = 128;

  private final Plan plan;
  private int state = Automaton.ROOT;

  /** How far into the next block a match that has begun can reach. */
  private int open;

  private int unfilteredBlocks;

  HitFinder(Plan plan) {
    this.plan = plan;
  }

  boolean isAtRoot() {
    return state == Automaton.ROOT;
  }

  /** Returns whether a char would end every match that has begun, and be part of none. */
  boolean endsOn(char c) {
    return plan.step(state, plan.alphabet.symbolOf(c)) == Step.of(Automaton.ROOT, Trie.NONE);
  }

  /** Finds the hits of the block in a workspace, which may be the last of its input. */
  void find(Workspace workspace, int reach, boolean isLast) {
    boolean bytes = workspace.form() != Workspace.Form.UTF_16;
    int length = workspace.length();
    Filter filter = length < SHORT ? plan.filters.sieve(bytes) : null;
    filter = filter != null ? filter : plan.filters.forBlocks(bytes);
    if (filter != null && unfilteredBlocks-- <= 0) {
      int before = state;
      unfilteredBlocks = 0;
      if (walkWindows(workspace, filter, reach, isLast)) {
        return;
      }
      unfilteredBlocks = FILTER_REST;
      state = before;
      workspace.block.clearHits();
    }
    open = reach;
    if (length < SHORT) {
      for (int at = 0; at < length; ) {
        at = walk(workspace, at, length);
      }
    } else {
      workspace.encode(plan.alphabet);
      state = plan.automaton.scan(workspace.block, workspace.length(), state);
    }
  }

  /** Returns false as soon as it has cost more than the engine would by itself. */
  private boolean walkWindows(Workspace workspace, Filter filter, int reach, boolean isLast) {
    int length = workspace.length();
    int count = filter.findStarts(workspace);
    if (count == Filter.DECLINED) {
      return false;
    }
    int[] starts = workspace.positions();
    // The filter has not seen the whole of a pattern that runs into the next block.
    int seen = isLast ? length : Math.max(0, length - filter.span() + 1);
    while (count > 0 && starts[count - 1] >= seen) {
      count--;
    }
    for (int start = seen; start < length; start++) {
      starts[count++] = start;
    }
    boolean bytes = workspace.form() != Workspace.Form.UTF_16;
    int stepCost = Costs.loneStep(plan.filters.stepCost());
    long budget =
        length < SHORT
            ? Long.MAX_VALUE
            : (long) (plan.filters.costOfEngine(bytes) - filter.cost()) * length
                + (long) ALLOWANCE * stepCost;
    int limit = state == Automaton.ROOT ? 0 : open;
    int at = walk(workspace, 0, Math.min(limit, length));
    budget -= (long) at * stepCost;
    for (int i = 0; i < count && budget >= 0; i++) {
      if (starts[i] > at) {
        at = starts[i];
        state = Automaton.ROOT;
      } else if (starts[i] < at && state == Automaton.ROOT) {
        continue;
      }
      limit = starts[i] + reach;
      int from = at;
      at = walk(workspace, from, Math.min(limit, length));
      budget -= (starts[i] < seen ? Costs.WINDOW : 0) + (long) (at - from) * stepCost;
    }
    if (budget < 0) {
      return false;
    }
    state = at < length ? Automaton.ROOT : state;
    open = Math.max(0, limit - length);
    return true;
  }

  /** Steps from a position until it reaches the root or a limit, and returns where it stopped. */
  private int walk(Workspace workspace, int at, int limit) {
    return switch (workspace.form()) {
      case UTF_16 -> walkChars(workspace.chars(), at, limit, workspace.block);
      case BYTES -> walkBytes(workspace.block.codes, at, limit, workspace.block);
      case UTF_8 -> walkUtf8(workspace.block.codes, at, limit, workspace);
    };
  }

  private int walkChars(char[] chars, int at, int limit, Block block) {
    int now = state;
    while (at < limit) {
      now = step(now, chars[at++], at, block);
      if (now == Automaton.ROOT) {
        break;
      }
    }
    state = now;
    return at;
  }

  private int walkBytes(byte[] bytes, int at, int limit, Block block) {
    int now = state;
    while (at < limit) {
      now = step(now, (char) (bytes[at++] & 0xFF), at, block);
      if (now == Automaton.ROOT) {
        break;
      }
    }
    state = now;
    return at;
  }

  private int walkUtf8(byte[] bytes, int at, int limit, Workspace workspace) {
    bytes[workspace.length()] = 0; // What an earlier block left there must not complete a sequence.
    int now = state;
    while (at < limit) {
      int c = Utf8.decode((int) Bytes.longAt(bytes, at));
      at += Utf8.encodedLength(c);
      if (c > Character.MAX_VALUE) {
        c = plan.caseFolding.fold(c);
        now = Step.state(plan.step(now, plan.alphabet.symbolOf(Character.highSurrogate(c))));
        c = Character.lowSurrogate(c);
      }
      now = c < 0 ? Automaton.ROOT : step(now, (char) c, at, workspace.block);
      if (now == Automaton.ROOT) {
        break;
      }
    }
    state = now;
    return at;
  }

  private int step(int from, char c, int end, Block block) {
    long step = plan.step(from, plan.alphabet.symbolOf(c));
    if (Step.output(step) != Trie.NONE) {
      block.addHit(end, Step.output(step));
    }
    return Step.state(step);
  }
}
