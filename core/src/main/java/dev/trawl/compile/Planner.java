package dev.trawl.compile;

import dev.trawl.patterns.Alphabet;
import dev.trawl.patterns.Patterns;
import dev.trawl.route.RouteTable;
import dev.trawl.spi.Trie;
import dev.trawl.spi.Words;
import dev.trawl.terms.Options;
import dev.trawl.terms.RawTerm;
import dev.trawl.terms.Sought;
import dev.trawl.terms.Stubs;
import dev.trawl.terms.TermList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes patterns through the steps to a plan: alphabet, trie, direction, engine and links. */
public final class Planner {

  /** Choosing leftmost matches from all occurrences may cost this many steps at a position. */
  private static final int DEEPEST_FORWARD = 16;

  /** With so many patterns, a mean nesting of this much says that a text will be full of them. */
  private static final int MANY = 64;

  private static final double CROWDED = 1.75;

  private static final double MOST_SYMBOLS_PER_STATE = 2.8;

  private Planner() {}

  public static Plan compile(TermList given, Options options) {
    Sought sought = Sought.of(given, options);
    Patterns patterns = sought.patterns();
    options.limit().requireToBuild(patterns.pool().length(), "The build");
    Alphabet alphabet = new Alphabet(patterns, options.caseFolding(patterns));
    Forward forward = forward(sought, alphabet, options);
    Trie trie = forward.trie;
    OutputTable outputs = forward.outputs;
    if (options.leftmost()
        && !Plan.judgesEach(sought, options, outputs.stubs())
        && suitsBackwards(sought, alphabet, outputs, trie.nodeCount(), options)) {
      return backwards(sought, alphabet, options);
    }
    return layOut(trie, outputs, sought, alphabet, options, false);
  }

  /** Returns the plan that finds the exceptions of some options, or null if they have none. */
  public static @Nullable Plan exceptions(Options options, boolean binary) {
    return options.exceptions().isEmpty()
        ? null
        : compile(TermList.ofExceptions(options.exceptions(), binary), options.forPart());
  }

  /** Returns the plan for the terms that folding must leave alone, or null if there are none. */
  static @Nullable Plan literals(Sought sought, Options options) {
    List<RawTerm> literals = sought.literals();
    if (literals.isEmpty()) {
      return null;
    }
    boolean anyCase = literals.stream().anyMatch(each -> (each.flags() & RawTerm.EXACT) == 0);
    return compile(TermList.of(literals), options.forLiterals(anyCase));
  }

  private record Forward(Trie trie, OutputTable outputs) {}

  /** The patterns stay whole where so many stubs end together that each hit would cost much. */
  private static Forward forward(Sought sought, Alphabet alphabet, Options options) {
    Patterns patterns = sought.patterns();
    Words words = alphabet.words(patterns, false);
    Stubs stubs = Stubs.choose(patterns, words, alphabet, options);
    Forward cut = link(new Trie(stubs.cut(words)), sought, stubs, options);
    return !stubs.areCut() || cut.outputs.longestChain() <= DEEPEST_FORWARD
        ? cut
        : link(new Trie(alphabet.words(patterns, false)), sought, Stubs.whole(patterns), options);
  }

  private static Forward link(Trie trie, Sought sought, Stubs stubs, Options options) {
    return new Forward(trie, OutputLinks.of(trie, sought, stubs, options, false));
  }

  /** Where patterns nest, most occurrences lose, and reading backwards never visits those. */
  static boolean suitsBackwards(
      Sought sought, Alphabet alphabet, OutputTable forward, int states, Options options) {
    // Reversed, patterns that share long prefixes would take a state for nearly every symbol.
    boolean sharesPrefixes = sought.patterns().pool().length() > MOST_SYMBOLS_PER_STATE * states;
    boolean suits =
        forward.deepestNesting() > DEEPEST_FORWARD
            || (!sharesPrefixes
                && forward.count() >= MANY
                && forward.meanNesting() >= CROWDED
                && !RouteTable.goesByWords(sought, alphabet, options, true));
    return !options.isPart() && options.hooks().readsBackwards(suits);
  }

  public static Plan backwards(Sought sought, Alphabet alphabet, Options options) {
    Patterns patterns = sought.patterns();
    Trie trie = new Trie(alphabet.words(patterns, true));
    OutputTable outputs = OutputLinks.of(trie, sought, Stubs.whole(patterns), options, true);
    return layOut(trie, outputs, sought, alphabet, options, true);
  }

  private static Plan layOut(
      Trie trie,
      OutputTable outputs,
      Sought sought,
      Alphabet alphabet,
      Options options,
      boolean backwards) {
    EngineChoice choice = EngineChoice.of(trie, sought, alphabet, options, backwards);
    return Plan.of(sought, options, alphabet, choice, outputs, backwards);
  }
}
