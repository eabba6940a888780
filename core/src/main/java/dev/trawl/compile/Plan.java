package dev.trawl.compile;

import dev.trawl.api.MatchKind;
import dev.trawl.dense.DenseAutomaton;
import dev.trawl.input.Alphabet;
import dev.trawl.input.Input;
import dev.trawl.input.Patterns;
import dev.trawl.prefilter.FilterPlanner;
import dev.trawl.prefilter.WindowScan;
import dev.trawl.spi.Automaton;
import dev.trawl.spi.Block;
import dev.trawl.spi.Trie;
import dev.trawl.text.CaseFolding;
import dev.trawl.text.WordBoundaries;
import org.jspecify.annotations.Nullable;

/** The compiled patterns, which every kind of searcher and input shares. */
public final class Plan {
  public final Patterns patterns;
  public final Options options;
  public final CaseFolding folding;
  public final Alphabet alphabet;
  public final EngineChoice choice;

  /** For a leftmost kind, this is the automaton of the reversed patterns. */
  public final Automaton automaton;

  public final OutputTable outputs;

  public final @Nullable WindowScan filter;

  private volatile @Nullable Plan leftmostTwin;

  public Plan(
      Patterns patterns, Alphabet alphabet, EngineChoice choice, Automaton automaton, int[] links) {
    this.patterns = patterns;
    this.options = choice.options();
    this.folding = options.caseFolding(patterns);
    this.alphabet = alphabet;
    this.choice = choice;
    this.automaton = automaton;
    this.outputs = new OutputTable(patterns, links);
    this.filter =
        options.prefilter()
            ? FilterPlanner.plan(
                patterns,
                alphabet,
                choice.engine() == Layout.DENSE,
                options.ignoreCase(),
                options.leftmost())
            : null;
  }

  public static Plan compile(Patterns patterns, Options options) {
    Alphabet alphabet = new Alphabet(patterns, options.caseFolding(patterns));
    Trie trie = new Trie(alphabet.words(patterns, options.leftmost()));
    EngineChoice choice = EngineChoice.of(options, DenseAutomaton.tableBytes(trie));
    int[] links = OutputLinks.of(trie, patterns, options);
    return new Plan(patterns, alphabet, choice, choice.layOut(trie, alphabet), links);
  }

  /** Returns the plan whose matches are replaced. An overlapping one builds it on first use. */
  public Plan forReplacing() {
    if (options.leftmost()) {
      return this;
    }
    Plan twin = leftmostTwin;
    return twin != null ? twin : buildTwin();
  }

  private synchronized Plan buildTwin() {
    Plan twin = leftmostTwin;
    if (twin == null) {
      twin = compile(patterns, options.withKind(MatchKind.LEFTMOST_LONGEST));
      leftmostTwin = twin;
    }
    return twin;
  }

  /** Returns the most units of an input that one match can span, and at least 1. */
  public int reach(Input input) {
    return Math.max(1, patterns.longest() * input.maxUnitsPerSymbol());
  }

  /** Returns a size at which blocks overlap by an eighth at most or, for huge patterns, a half. */
  public int blockSize(Input input) {
    int least = 2 * reach(input) + Math.min(6 * reach(input), 8 * Block.UNIT);
    // Text in a large alphabet takes about three bytes a symbol, and the lanes need their fill.
    int units = alphabet.codes() == null ? input.maxUnitsPerSymbol() : 1;
    return Math.max(units, (least + Block.UNIT - 1) / Block.UNIT) * Block.UNIT;
  }

  /** Returns how far one full block advances a search. */
  public int blockStride(Input input) {
    return blockSize(input) - (reach(input) - 1);
  }

  public long memoryBytes() {
    Plan twin = leftmostTwin;
    WordBoundaries rule = options.wordRule();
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
