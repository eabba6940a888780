package dev.trawl;

import dev.trawl.api.MatchKind;
import dev.trawl.dense.DenseAutomaton;
import dev.trawl.spi.Automaton;
import dev.trawl.spi.Block;
import dev.trawl.spi.Trie;
import org.jspecify.annotations.Nullable;

/** The compiled patterns, which every kind of searcher and input shares. */
final class Machine {
  final Patterns patterns;
  final Options options;
  final Folding folding;
  final Alphabet alphabet;
  final EngineChoice choice;

  /** For a leftmost kind, this is the automaton of the reversed patterns. */
  final Automaton automaton;

  final Outputs outputs;

  final @Nullable Filter filter;

  private volatile @Nullable Machine leftmostTwin;

  Machine(
      Patterns patterns, Alphabet alphabet, EngineChoice choice, Automaton automaton, int[] links) {
    this.patterns = patterns;
    this.options = choice.options();
    this.folding = Folding.of(patterns, options);
    this.alphabet = alphabet;
    this.choice = choice;
    this.automaton = automaton;
    this.outputs = new Outputs(patterns, links);
    this.filter = options.prefilter() ? FilterPlanner.plan(patterns, alphabet, choice) : null;
  }

  static Machine compile(Patterns patterns, Options options) {
    Alphabet alphabet = new Alphabet(patterns, Folding.of(patterns, options));
    Trie trie = new Trie(alphabet.words(patterns, options.leftmost()));
    EngineChoice choice = EngineChoice.of(options, DenseAutomaton.tableBytes(trie));
    int[] links = OutputLinks.of(trie, patterns, options);
    return new Machine(patterns, alphabet, choice, choice.layOut(trie, alphabet), links);
  }

  /** Returns the machine whose matches are replaced. An overlapping one builds it on first use. */
  Machine forReplacing() {
    if (options.leftmost()) {
      return this;
    }
    Machine twin = leftmostTwin;
    return twin != null ? twin : buildTwin();
  }

  private synchronized Machine buildTwin() {
    Machine twin = leftmostTwin;
    if (twin == null) {
      twin = compile(patterns, options.withKind(MatchKind.LEFTMOST_LONGEST));
      leftmostTwin = twin;
    }
    return twin;
  }

  /** Returns the most units of an input that one match can span, and at least 1. */
  int reach(Input input) {
    return Math.max(1, patterns.longest() * input.maxUnitsPerSymbol());
  }

  /** Returns a size at which blocks overlap by an eighth at most or, for huge patterns, a half. */
  int blockSize(Input input) {
    int least = 2 * reach(input) + Math.min(6 * reach(input), 8 * Block.UNIT);
    // Text in a large alphabet takes about three bytes a symbol, and the lanes need their fill.
    int units = alphabet.codes() == null ? input.maxUnitsPerSymbol() : 1;
    return Math.max(units, (least + Block.UNIT - 1) / Block.UNIT) * Block.UNIT;
  }

  /** Returns how far one full block advances a search. */
  int blockStride(Input input) {
    return blockSize(input) - (reach(input) - 1);
  }

  long memoryBytes() {
    Machine twin = leftmostTwin;
    WordRule rule = options.wordRule();
    return 384 // This object, the options and the constants that they name.
        + patterns.memoryBytes()
        + alphabet.memoryBytes()
        + automaton.memoryBytes()
        + outputs.memoryBytes()
        + (rule == null ? 0 : rule.memoryBytes())
        + (filter == null ? 0 : filter.memoryBytes())
        + (twin == null ? 0 : twin.memoryBytes() - patterns.memoryBytes());
  }
}
