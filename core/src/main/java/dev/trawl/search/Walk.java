package dev.trawl.search;

import dev.trawl.compile.Costs;
import dev.trawl.compile.Plan;
import dev.trawl.input.Alphabet;
import dev.trawl.input.Bytes;
import dev.trawl.input.Candidates;
import dev.trawl.input.Workspace;
import dev.trawl.spi.Automaton;
import dev.trawl.spi.Block;
import dev.trawl.spi.Step;
import dev.trawl.spi.Trie;
import dev.trawl.text.CodePoints;
import dev.trawl.text.Folder;
import dev.trawl.text.Utf8;

/**
 * Takes the automaton through a block step by step, but only from the candidates that a filter has
 * listed. From each it goes as far as a match there could reach, or until it is back at the root.
 * So no position is walked twice.
 */
final class Walk {
  /** In place of a state: the walk has cost more than its budget. */
  static final int TOO_COSTLY = Integer.MIN_VALUE;

  private Walk() {}

  /** Adds the block's hits, given the state before it, and returns the state after it. */
  static int fromCandidates(
      Plan plan, Automaton automaton, Workspace workspace, int count, int state) {
    long budget = workspace.candidates().budget;
    int[] candidates = workspace.candidates().entries;
    int at = 0;
    // A match that began in the last block goes on as if from a candidate at the start of this one.
    for (int next = state == Automaton.ROOT ? 0 : -1; next < count && budget >= 0; next++) {
      int candidate = next < 0 ? Candidates.of(0, Candidates.ANY_LENGTH) : candidates[next];
      int start = Candidates.start(candidate);
      int from = Math.max(at, start);
      int limit = limitOf(plan, workspace, candidate);
      if (from < limit && (at <= start || state != Automaton.ROOT)) {
        long stop =
            walk(plan, automaton, workspace, start > at ? Automaton.ROOT : state, from, limit);
        at = positionOf(stop);
        state = stateOf(stop);
        budget -= Costs.WALK + (long) (at - from) * plan.costs().loneStep();
      }
    }
    workspace.candidates().budget = budget;
    return budget < 0 ? TOO_COSTLY : at < workspace.length() ? Automaton.ROOT : state;
  }

  private static int limitOf(Plan plan, Workspace workspace, int candidate) {
    int reach = Candidates.length(candidate);
    if (reach == Candidates.ANY_LENGTH) {
      reach = plan.patterns().longest() * (workspace.isUtf8() ? 3 : 1);
    }
    return Math.min(workspace.length(), Candidates.start(candidate) + reach);
  }

  private static long walk(
      Plan plan, Automaton automaton, Workspace workspace, int state, int at, int limit) {
    Folder folder = plan.options().folder();
    if (folder != null) {
      workspace.folded().spell(folder, at, limit);
    }
    return workspace.isUtf8()
        ? overUtf8(plan, automaton, workspace, state, at, limit)
        : overUnits(plan.alphabet(), automaton, workspace, state, at, limit);
  }

  private static long overUnits(
      Alphabet alphabet, Automaton automaton, Workspace workspace, int state, int at, int limit) {
    byte[] bytes = workspace.block.codes;
    char[] chars = workspace.isWide() ? workspace.chars() : null;
    do {
      char c = chars != null ? chars[at] : (char) (bytes[at] & 0xFF);
      state = step(automaton, state, alphabet.symbolOf(c), workspace.block, ++at);
    } while (at < limit && state != Automaton.ROOT);
    return stop(at, state);
  }

  private static long overUtf8(
      Plan plan, Automaton automaton, Workspace workspace, int state, int at, int limit) {
    Alphabet alphabet = plan.alphabet();
    Block block = workspace.block;
    do {
      int units = Utf8.announcedLength(block.codes[at]);
      int c =
          at + units > workspace.length()
              ? CodePoints.NOTHING
              : Utf8.decode((int) Bytes.longAt(block.codes, at));
      if (c == CodePoints.NOTHING) {
        return stop(at + 1, Automaton.ROOT);
      }
      if (c > Character.MAX_VALUE) {
        c = plan.caseFolding().fold(c);
        state = Step.state(automaton.step(state, alphabet.symbolOf(Character.highSurrogate(c))));
        c = Character.lowSurrogate(c);
      }
      at += units;
      state = step(automaton, state, alphabet.symbolOf((char) c), block, at);
    } while (at < limit && state != Automaton.ROOT);
    return stop(at, state);
  }

  /** Returns the next state, and adds a hit if a pattern ends there. */
  private static int step(Automaton automaton, int state, int symbol, Block block, int end) {
    long step = automaton.step(state, symbol);
    if (Step.output(step) != Trie.NONE) {
      block.addHit(end, Step.output(step));
    }
    return Step.state(step);
  }

  /** Packs where a walk has stopped, and in which state. */
  private static long stop(int position, int state) {
    return ((long) state << Integer.SIZE) | position;
  }

  private static int positionOf(long stop) {
    return (int) stop;
  }

  private static int stateOf(long stop) {
    return (int) (stop >> Integer.SIZE);
  }
}
