package dev.trawl.doublearray;

import dev.trawl.spi.Automaton;
import dev.trawl.spi.Block;

/**
 * Walks a block in three lanes, which is as many as fit in the registers. It holds working memory.
 *
 * <p>Lanes let the loads of three walks overlap, but only if no mispredicted branch comes between
 * them. So a step has none: by a mask, it either takes an edge and moves on, or takes the failure
 * link and stays. A later lane guesses that it starts at the root, and {@link #correct} walks the
 * true state into it until the two agree.
 */
final class Lanes {
  // For each step: its symbol, the position after it, and the longest word that ends there.
  private final int[] symbols;
  private final int[] ends;
  private final int[] outputs;

  Lanes(Block block) {
    symbols = block.symbols();
    ends = new int[symbols.length];
    outputs = new int[symbols.length];
  }

  int scan(DoubleArray array, Block block, int length, int state) {
    int steps = readSymbols(block, length, array.foreign());
    state = stepTogether(array, steps, state);
    block.addHits(ends, outputs, steps);
    return state;
  }

  /** One foreign symbol leads to the root, so the rest of a run of them takes no step. */
  private int readSymbols(Block block, int length, int foreign) {
    int steps = 0;
    for (int at = 0, previous = 0; at < length; at++) {
      int symbol = block.symbolAt(at);
      symbols[steps] = symbol;
      ends[steps] = at + 1;
      steps += (symbol + previous - 2 * foreign) >>> 31; // No other symbol is as high.
      previous = symbol;
    }
    return steps;
  }

  private int stepTogether(DoubleArray array, int steps, int state) {
    int lane = steps / 3;
    int i = 0, j = lane, k = 2 * lane;
    int a = state, b = Automaton.ROOT, c = Automaton.ROOT;
    // A round is too short for a lane to run out.
    for (int round = lane; round > 0; ) {
      for (; round > 0; round--) {
        long x = array.slot(a, symbols[i]) ^ symbols[i];
        outputs[i] = array.output(x); // After a failure, a later step overwrites this.
        i -= array.isEdge(x, 0);
        a = next(array, a, x);
        long y = array.slot(b, symbols[j]) ^ symbols[j];
        outputs[j] = array.output(y);
        j -= array.isEdge(y, 0);
        b = next(array, b, y);
        long z = array.slot(c, symbols[k]) ^ symbols[k];
        outputs[k] = array.output(z);
        k -= array.isEdge(z, 0);
        c = next(array, c, z);
      }
      round = Math.min(lane - i, Math.min(2 * lane - j, steps - k));
    }
    state = correct(array, lane, 2 * lane, walk(array, i, lane, a), walk(array, j, 2 * lane, b));
    return correct(array, 2 * lane, steps, state, walk(array, k, steps, c));
  }

  /**
   * Takes the slot's edge if the symbol has cancelled its label, and otherwise the failure. Both
   * are always loaded, since their misses overlap.
   */
  private static int next(DoubleArray array, int state, long slot) {
    int failure = array.failure(state);
    return failure ^ ((failure ^ array.target(slot)) & array.isEdge(slot, 0));
  }

  /** Walks one lane alone, and returns its final state. */
  private int walk(DoubleArray array, int from, int to, int state) {
    for (int at = from; at < to; at++) {
      long edge = array.follow(state, symbols[at]);
      outputs[at] = array.output(edge);
      state = array.target(edge);
    }
    return state;
  }

  /** Redoes the start of a lane from its true state, and returns its true final state. */
  private int correct(DoubleArray array, int from, int to, int state, int guessedEnd) {
    int guess = Automaton.ROOT;
    for (int at = from; at < to && state != guess; at++) {
      guess = array.target(array.follow(guess, symbols[at]));
      state = walk(array, at, at + 1, state);
    }
    return state == guess ? guessedEnd : state;
  }
}
