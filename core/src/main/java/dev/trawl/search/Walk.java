package dev.trawl.search;

import dev.trawl.compile.Costs;
import dev.trawl.compile.Plan;
import dev.trawl.dense.DenseAutomaton;
import dev.trawl.doublearray.DoubleArrayAutomaton;
import dev.trawl.input.Alphabet;
import dev.trawl.input.Bytes;
import dev.trawl.input.Candidates;
import dev.trawl.input.Workspace;
import dev.trawl.spi.Automaton;
import dev.trawl.spi.Step;
import dev.trawl.spi.Trie;
import dev.trawl.text.Folder;
import dev.trawl.text.Utf8;

/**
 * Takes the automaton through a block step by step, but only from the candidates that a filter has
 * listed. From each it goes as far as a match there could reach, or until it is back at the root.
 * So a filter never decides a match, and no position is walked twice.
 */
final class Walk {
  /** In place of a state: the walk has cost more than its budget. */
  static final int TOO_COSTLY = Integer.MIN_VALUE;

  private Walk() {}

  /**
   * Adds the block's hits, given the state before it, and returns the state after it. It is too
   * long to be inlined, on purpose.
   */
  static int fromCandidates(
      Plan plan, Automaton automaton, Workspace workspace, int count, int state, long budget) {
    int[] candidates = workspace.candidates().entries;
    int length = workspace.length();
    int longest = plan.patterns().longest() * (workspace.isUtf8() ? 3 : 1);
    Folder folder = plan.options().folder();
    Alphabet alphabet = plan.alphabet();
    byte[] bytes = workspace.block.codes;
    char[] chars = workspace.isWide() ? workspace.chars() : null;
    boolean utf8 = workspace.isUtf8();
    int at = 0;
    // A match that began in the last block goes on as if from a candidate at the start of this one.
    for (int next = state == Automaton.ROOT ? 0 : -1; next < count && budget >= 0; next++) {
      int candidate = next < 0 ? Candidates.of(0, Candidates.ANY_LENGTH) : candidates[next];
      int start = Candidates.start(candidate);
      int reach = Candidates.length(candidate);
      int limit = Math.min(length, start + (reach == Candidates.ANY_LENGTH ? longest : reach));
      if (Math.max(at, start) >= limit
          || (at > start && state == Automaton.ROOT)
          || (next >= 0 && plan.wordGate().refuses(workspace, start, reach))) {
        continue;
      }
      if (start > at) {
        at = start;
        state = Automaton.ROOT;
      }
      if (folder != null) {
        workspace.folded().spell(folder, at, limit);
      }
      int from = at;
      do {
        int c = chars != null ? chars[at] : bytes[at] & 0xFF;
        int units = 1;
        if (utf8 && c >= 0x80) {
          units = Utf8.announcedLength(c);
          c = at + units > length ? -1 : Utf8.decode((int) Bytes.longAt(bytes, at));
          if (c < 0) {
            at++;
            state = Automaton.ROOT;
            break;
          }
          if (c > Character.MAX_VALUE) {
            c = plan.caseFolding().fold(c);
            state =
                Step.state(step(automaton, state, alphabet.symbolOf(Character.highSurrogate(c))));
            c = Character.lowSurrogate(c);
          }
        }
        at += units;
        long step = step(automaton, state, alphabet.symbolOf((char) c));
        if (Step.output(step) != Trie.NONE) {
          workspace.block.addHit(at, Step.output(step));
        }
        state = Step.state(step);
      } while (at < limit && state != Automaton.ROOT);
      budget -= Costs.WALK + (long) (at - from) * plan.costs().loneStep();
    }
    return budget < 0 ? TOO_COSTLY : at < length ? Automaton.ROOT : state;
  }

  /** Names each engine, so that the call is inlined even when all three are in use. */
  private static long step(Automaton automaton, int state, int symbol) {
    if (automaton instanceof DenseAutomaton dense) {
      return dense.step(state, symbol);
    }
    return automaton instanceof DoubleArrayAutomaton array
        ? array.step(state, symbol)
        : automaton.step(state, symbol);
  }
}
