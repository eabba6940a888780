package dev.trawl.search;

import dev.trawl.compile.Plan;
import dev.trawl.input.CharInput;
import dev.trawl.input.Workspace;
import dev.trawl.input.WorkspacePool;
import dev.trawl.prefilter.Filter;
import dev.trawl.prefilter.Peephole;
import dev.trawl.prefilter.Sieve;
import dev.trawl.spi.Automaton;
import dev.trawl.spi.Step;
import dev.trawl.spi.Trie;
import dev.trawl.text.Folder;
import dev.trawl.text.Utf8;
import dev.trawl.text.WordBoundaries;
import org.jspecify.annotations.Nullable;

/**
 * A first look at a short text, which allocates nothing. Most messages have no match, and for them
 * it is the whole search. It stops at the first hit that may be one, and leaves that to a scan.
 */
public final class Glance {
  /** In place of a position: the text has no match. */
  public static final int CLEAN = -1;

  /** Above this, setting up a scan costs less than its filters and lanes save. */
  private static final int LONGEST_TEXT = 400;

  private Glance() {}

  /** Returns a position before which no occurrence starts, or {@link #CLEAN}. */
  public static int at(Plan plan, CharSequence text) {
    int length = text.length();
    if (length > LONGEST_TEXT || plan.backwards || plan.alphabet.foldsSupplementary()) {
      return 0;
    }
    Folder folder = plan.options.folder();
    if (folder != null) {
      return FoldedGlance.isClean(plan, folder, text) ? CLEAN : 0;
    }
    Peephole peephole = plan.filters.peephole();
    int at = peephole != null && text instanceof String string ? peephole.first(string) : 0;
    if (at == length) {
      return CLEAN;
    }
    Sieve sieve = plan.filters.sieve(false);
    at = sieve != null ? sieve.next(text, at) : firstStart(plan, text);
    return at == length ? CLEAN : walk(plan, sieve, text, at);
  }

  private static int walk(Plan plan, @Nullable Sieve sieve, CharSequence text, int at) {
    int length = text.length();
    while (at < length) {
      int start = at;
      int state = Automaton.ROOT;
      do {
        long step = plan.step(state, plan.alphabet.symbolOf(CharInput.charAt(text, at++)));
        if (Step.output(step) != Trie.NONE && mayBeWhole(plan, Step.output(step), text, at)) {
          return start;
        }
        state = Step.state(step);
      } while (state != Automaton.ROOT && at < length);
      at = sieve == null ? at : sieve.next(text, at);
    }
    return CLEAN;
  }

  private static boolean mayBeWhole(Plan plan, int pattern, CharSequence text, int end) {
    WordBoundaries rule = plan.linkedRule;
    int start = end - plan.outputs.length(pattern);
    if (rule == null || start < 0) {
      return true;
    }
    int after = CharInput.codePointAt(text, end);
    int before = CharInput.codePointBefore(text, start);
    return !rule.runsOn(after, CharInput.codePointBefore(text, end), plan.caseFolding)
        && (plan.outputs.shorter(pattern) != Trie.NONE
            || !rule.runsOn(before, CharInput.codePointAt(text, start), plan.caseFolding));
  }

  /** The same for {@code [from, to)} of some bytes. The position counts from {@code from}. */
  public static int at(Plan plan, byte[] bytes, int from, int to) {
    if (to - from > LONGEST_TEXT || plan.backwards || plan.alphabet.foldsSupplementary()) {
      return 0;
    }
    Folder folder = plan.options.folder();
    if (folder != null) {
      return FoldedGlance.isClean(plan, folder, bytes, from, to) ? CLEAN : 0;
    }
    Sieve sieve = plan.filters.sieve(true);
    int at = sieve != null ? sieve.next(bytes, from, to) : firstStart(plan, bytes, from, to);
    return at == to ? CLEAN : walk(plan, sieve, bytes, from, at, to);
  }

  private static int walk(
      Plan plan, @Nullable Sieve sieve, byte[] bytes, int from, int at, int to) {
    boolean utf8 = !plan.patterns.isBinary();
    while (at < to) {
      int start = at;
      int state = Automaton.ROOT;
      do {
        int c = utf8 ? Utf8.codePointAt(bytes, at, to) : bytes[at] & 0xFF;
        at += utf8 ? Utf8.encodedLength(c) : 1;
        if (c > Character.MAX_VALUE) {
          state = Step.state(plan.step(state, plan.alphabet.symbolOf(Character.highSurrogate(c))));
          c = Character.lowSurrogate(c);
        }
        long step =
            c < 0
                ? Step.of(Automaton.ROOT, Trie.NONE)
                : plan.step(state, plan.alphabet.symbolOf((char) c));
        if (Step.output(step) != Trie.NONE
            && (!utf8 || mayBeWhole(plan, Step.output(step), bytes, from, at, to))) {
          return start - from;
        }
        state = Step.state(step);
      } while (state != Automaton.ROOT && at < to);
      at = sieve == null ? at : sieve.next(bytes, at, to);
    }
    return CLEAN;
  }

  private static boolean mayBeWhole(
      Plan plan, int pattern, byte[] bytes, int from, int end, int to) {
    WordBoundaries rule = plan.linkedRule;
    if (rule == null) {
      return true;
    }
    int last = Utf8.codePointBefore(bytes, from, end);
    if (rule.runsOn(Utf8.codePointAt(bytes, end, to), last, plan.caseFolding)) {
      return false;
    }
    int start = end;
    int first = last;
    for (int left = plan.outputs.length(pattern); left > 0 && start > from; ) {
      first = Utf8.codePointBefore(bytes, from, start);
      start -= Utf8.encodedLength(first);
      left -= Character.charCount(first);
    }
    return plan.outputs.shorter(pattern) != Trie.NONE
        || !rule.runsOn(Utf8.codePointBefore(bytes, from, start), first, plan.caseFolding);
  }

  // A list that is too large for a sieve may have a filter for blocks.

  private static int firstStart(Plan plan, CharSequence text) {
    Filter filter = plan.filters.forBlocks(false);
    if (filter == null) {
      return 0;
    }
    Workspace workspace = WorkspacePool.acquire(text.length(), text.length());
    try {
      workspace.load(text, 0, text.length(), plan.alphabet);
      return firstStart(filter, workspace);
    } finally {
      WorkspacePool.release(workspace);
    }
  }

  private static int firstStart(Plan plan, byte[] bytes, int from, int to) {
    Filter filter = plan.filters.forBlocks(true);
    if (filter == null) {
      return from;
    }
    Workspace workspace = WorkspacePool.acquire(to - from, to - from);
    try {
      System.arraycopy(bytes, from, workspace.block.codes, 0, to - from);
      workspace.acceptBytes(0, to - from, !plan.patterns.isBinary());
      return from + firstStart(filter, workspace);
    } finally {
      WorkspacePool.release(workspace);
    }
  }

  private static int firstStart(Filter filter, Workspace workspace) {
    int count = filter.findStarts(workspace);
    int length = workspace.length();
    return count == Filter.DECLINED
        ? 0
        : count == 0 ? length : Math.min(length, workspace.positions()[0]);
  }
}
