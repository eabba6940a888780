package dev.trawl.route;

import dev.trawl.input.Bytes;
import dev.trawl.input.Candidates;
import dev.trawl.input.Workspace;
import dev.trawl.patterns.Alphabet;
import dev.trawl.prefilter.Work;
import dev.trawl.spi.Automaton;
import dev.trawl.spi.Step;
import dev.trawl.spi.Trie;
import dev.trawl.text.CodePoints;
import dev.trawl.text.Utf8;

/**
 * Takes the automaton through a block step by step, but only from some candidates. From each it
 * goes as far as a match there could reach, or until it is back at the root. So no position is
 * walked twice.
 *
 * @param longest the length of the longest pattern
 */
public record Walk(EngineRoute engine, int longest) {
  /**
   * Adds the block's hits, and returns the state after it, or {@link Route#DECLINED}.
   *
   * @param count the number of candidates in the workspace
   * @param unsettled the position from which every start is a candidate too
   */
  public int from(Workspace workspace, int count, int unsettled, int state) {
    if (unsettled < workspace.length() && !endsEveryMatch(workspace)) {
      count = workspace.candidates.addAllFrom(unsettled, workspace.length(), count);
    }
    if (count == 0 && state == Automaton.ROOT) {
      return workspace.budget < 0 ? Route.DECLINED : Automaton.ROOT;
    }
    // The automaton of reversed patterns cannot walk forwards, so there a filter only skips blocks.
    return engine.backwards() ? Route.DECLINED : fromEach(workspace, count, state);
  }

  /** A pushed piece is often a line, and no match goes on past a line's end that is in none. */
  private boolean endsEveryMatch(Workspace workspace) {
    workspace.copyChars();
    char last =
        workspace.length() > 0 && engine.foldedCodes() == null
            ? workspace.charAt(workspace.length() - 1)
            : 0;
    return last == '\n' && alphabet().isForeign(last);
  }

  private int fromEach(Workspace workspace, int count, int state) {
    workspace.copyChars();
    int[] candidates = workspace.candidates.entries;
    boolean utf8 = workspace.isUtf8();
    int at = 0;
    // A match that began in the last block goes on as if from a candidate at the start of this one.
    for (int next = state == Automaton.ROOT ? 0 : -1;
        next < count && workspace.budget >= 0;
        next++) {
      int candidate = next < 0 ? Candidates.of(0, Candidates.ANY_LENGTH) : candidates[next];
      int start = Candidates.start(candidate);
      int reach = Candidates.length(candidate);
      reach = reach != Candidates.ANY_LENGTH ? reach : utf8 ? 3 * longest : longest;
      int limit = Math.min(workspace.length(), start + reach);
      int from = Math.max(at, start);
      if (from >= limit || (start < at && state == Automaton.ROOT)) {
        continue;
      }
      engine.spell(workspace, from, limit);
      state = start > at ? Automaton.ROOT : state;
      at = from;
      do {
        int c = utf8 ? codePointAt(workspace, at) : workspace.charAt(at);
        at += utf8 && c != CodePoints.NOTHING ? Utf8.encodedLength(c) : 1;
        long step = alphabet().step(engine.automaton(), state, c);
        state = Step.state(step);
        if (Step.output(step) != Trie.NONE) {
          workspace.block.addHit(at, Step.output(step));
        }
      } while (at < limit && state != Automaton.ROOT);
      workspace.budget -= Work.WALK + (long) Work.STEP * (at - from);
    }
    return workspace.budget < 0 ? Route.DECLINED : at < workspace.length() ? Automaton.ROOT : state;
  }

  private static int codePointAt(Workspace utf8, int at) {
    byte[] bytes = utf8.block.codes;
    boolean isWhole = at + Utf8.announcedLength(bytes[at]) <= utf8.length();
    return isWhole ? Utf8.decode((int) Bytes.longAt(bytes, at)) : CodePoints.NOTHING;
  }

  Alphabet alphabet() {
    return engine.alphabet();
  }
}
