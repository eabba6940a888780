package dev.trawl.compile;

import dev.trawl.input.Alphabet;
import dev.trawl.input.Patterns;
import dev.trawl.spi.Trie;

/** Takes patterns through the steps to a plan: alphabet, trie, direction, engine and links. */
public final class Planner {
  /** What a build holds at its peak for each unit of the patterns, at most. */
  private static final int BUILD_BYTES_PER_UNIT = 48;

  /** Choosing leftmost matches from all occurrences may cost this many steps at a position. */
  private static final int DEEPEST_FORWARD = 16;

  /** With so many patterns, a mean nesting of this much says that a text will be full of them. */
  private static final int MANY = 64;

  private static final double CROWDED = 1.75;

  private Planner() {}

  public static Plan compile(Patterns given, Options options) {
    Lexicon lexicon = Lexicon.of(given, options);
    Patterns patterns = lexicon.sought();
    options.tuning().require((long) BUILD_BYTES_PER_UNIT * patterns.pool().length(), "The build");
    Alphabet alphabet = new Alphabet(patterns, options.caseFolding(patterns));
    Trie trie = new Trie(alphabet.words(patterns, false));
    OutputTable outputs = OutputLinks.of(trie, patterns, options, false);
    if (options.leftmost() && !options.needsContext() && suitsBackwards(outputs, options)) {
      return backwards(lexicon, alphabet, options);
    }
    return new Plan(
        lexicon, options, alphabet, EngineChoice.of(trie, alphabet, options), outputs, false);
  }

  /** Where patterns nest, most occurrences lose, and reading backwards never visits those. */
  static boolean suitsBackwards(OutputTable forward, Options options) {
    Boolean forced = options.tuning().backwards();
    if (forced != null) {
      return forced;
    }
    return forward.deepestNesting() > DEEPEST_FORWARD
        || (forward.count() >= MANY && forward.meanNesting() >= CROWDED);
  }

  public static Plan backwards(Lexicon lexicon, Alphabet alphabet, Options options) {
    Patterns patterns = lexicon.sought();
    Trie trie = new Trie(alphabet.words(patterns, true));
    OutputTable outputs = OutputLinks.of(trie, patterns, options, true);
    return new Plan(
        lexicon, options, alphabet, EngineChoice.of(trie, alphabet, options), outputs, true);
  }
}
