package dev.trawl.search;

import dev.trawl.compile.Depths;
import dev.trawl.compile.Plan;
import dev.trawl.input.Input;
import dev.trawl.spi.Automaton;
import dev.trawl.text.Folder;
import dev.trawl.text.WordBoundaries;

/** Works out how far a stream can be searched and settled, whatever its next piece may bring. */
record LookAhead(Plan plan, BlockReader reader, Input input) {
  /** To find a line's end, no more than this is searched from the end of a piece. */
  private static final int FURTHEST_BARRIER = 4096;

  /** Reading backwards, a stream is searched after each piece unless that rereads more. */
  private static final int CHEAP_OVERLAP = 4096;

  /** Returns how far the input can be read, given its length before the last piece. */
  int readable(int seen) {
    if (plan.folds()) {
      return Math.min(input.completeLength() - 1, lastDecidableEnd());
    }
    if (!plan.backwards()) {
      return withLookAhead(plan.outputs().stubs().lookAhead(), seen);
    }
    int longest = plan.patterns().longest();
    int limit = withLookAhead(Math.max(0, longest - 1), seen);
    boolean isCheap = input.length() - limit <= CHEAP_OVERLAP;
    return isCheap || limit - reader.cursor >= longest / 4 ? limit : reader.cursor;
  }

  private int lastDecidableEnd() {
    WordBoundaries rule = plan.options().wordRule();
    int end = input.completeLength();
    return rule == null ? end : rule.lastDecidableEnd(input, end);
  }

  /**
   * Returns the last position that has some symbols after it, and what the word rule looks at. A
   * space or control character that is in no pattern ends every match, so it needs nothing after
   * it.
   */
  private int withLookAhead(int symbols, int seen) {
    WordBoundaries rule = plan.options().wordRule();
    int end = input.completeLength();
    int limit = Math.max(0, input.stepBack(Math.max(0, lastDecidableEnd()), symbols));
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

  /** Returns how many of the last symbols begin a pattern. Only a stream counts a great many. */
  int depth(boolean complete) {
    int state = reader.state;
    return Depths.of(
        count -> state == reader.stateAfterLast(plan, input, count),
        () -> complete ? Integer.MAX_VALUE : plan.depths().ofDeep(plan, state));
  }

  /**
   * Folding leaves the last character unread, since a mark may follow. Returns whether it is a
   * line's end that no match can go on with, so that what came before need not wait.
   */
  boolean endsLine() {
    Folder folder = plan.options().folder();
    if (folder == null || reader.cursor + 1 != input.length()) {
      return false;
    }
    int c = input.codePointAt(reader.cursor);
    if (c < 0 || c >= ' ') {
      return false;
    }
    String folded = folder.fold(Character.toString(c));
    boolean mayVanish = folded.isEmpty() || ((FoldedReader) reader).run.isAfterBlank();
    return reader.endsOn(plan, (char) c)
        && (!mayVanish || reader.state == Automaton.ROOT)
        && (folded.isEmpty() || reader.endsOn(plan, folded.charAt(0)));
  }
}
