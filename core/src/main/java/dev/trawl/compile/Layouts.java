package dev.trawl.compile;

import dev.trawl.Engine;
import dev.trawl.dense.DenseAutomaton;
import dev.trawl.doublearray.DoubleArray;
import dev.trawl.doublearray.DoubleArrayAutomaton;
import dev.trawl.patterns.Alphabet;
import dev.trawl.sparse.SparseAutomaton;
import dev.trawl.spi.Automaton;
import dev.trawl.spi.Trie;
import dev.trawl.terms.MemoryLimit;

/** Ties each {@link Engine} to its module. */
final class Layouts {
  private Layouts() {}

  /** Lays out a trie, or refuses a table that is over the limit before it is allocated. */
  static Automaton layOut(Engine engine, Trie trie, Alphabet alphabet, MemoryLimit limit) {
    return switch (engine) {
      case AUTO -> throw new IllegalArgumentException("AUTO is a choice, and no layout");
      case DENSE -> {
        limit.require(DenseAutomaton.tableBytes(trie), "A DENSE table");
        yield new DenseAutomaton(trie, alphabet.symbols());
      }
      case SPARSE -> {
        limit.require(40L * trie.nodeCount(), "A SPARSE table");
        yield new SparseAutomaton(trie);
      }
      case DOUBLE_ARRAY ->
          new DoubleArrayAutomaton(
              DoubleArray.of(trie, bytes -> limit.require(bytes, "A DOUBLE_ARRAY")),
              trie.nodeCount());
    };
  }
}
