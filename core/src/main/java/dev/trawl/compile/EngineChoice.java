package dev.trawl.compile;

import dev.trawl.dense.DenseAutomaton;
import dev.trawl.doublearray.DoubleArray;
import dev.trawl.doublearray.DoubleArrayAutomaton;
import dev.trawl.input.Alphabet;
import dev.trawl.sparse.SparseAutomaton;
import dev.trawl.spi.Automaton;
import dev.trawl.spi.Footprint;
import dev.trawl.spi.Trie;

/**
 * An engine, and why it is the one.
 *
 * @param denseBytes the size of a dense table for the same patterns
 */
public record EngineChoice(Layout engine, long denseBytes, Options options) {
  public static final long DEFAULT_BUDGET = 64_000_000;

  /** The rule does not look at the heap, so the same patterns get the same engine anywhere. */
  public static EngineChoice of(Options options, long denseBytes) {
    Layout engine = options.engine();
    if (engine == Layout.AUTO) {
      long budget = Math.min(options.memoryBudget(), Integer.MAX_VALUE);
      engine = denseBytes <= budget ? Layout.DENSE : Layout.DOUBLE_ARRAY;
    }
    return new EngineChoice(engine, denseBytes, options);
  }

  Automaton layOut(Trie trie, Alphabet alphabet) {
    return switch (engine) {
      case DENSE -> new DenseAutomaton(trie, alphabet.symbolOfCode());
      case SPARSE -> new SparseAutomaton(trie);
      case DOUBLE_ARRAY, AUTO -> new DoubleArrayAutomaton(DoubleArray.of(trie), trie.nodeCount());
    };
  }

  public String reason() {
    if (options.engine() != Layout.AUTO) {
      return engine + " was asked for.";
    }
    String table = Footprint.describe(denseBytes);
    String budget = Footprint.describe(options.memoryBudget());
    if (engine == Layout.DENSE) {
      return "DENSE is the fastest engine, and its table of "
          + table
          + " fits the budget of "
          + budget
          + ".";
    }
    return "DOUBLE_ARRAY is the smallest engine, and a DENSE table of "
        + table
        + (denseBytes > options.memoryBudget()
            ? " is over the budget of " + budget + "."
            : " is too large to be faster.");
  }
}
