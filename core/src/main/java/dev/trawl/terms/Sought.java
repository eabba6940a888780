package dev.trawl.terms;

import dev.trawl.patterns.BadPattern;
import dev.trawl.patterns.Patterns;
import dev.trawl.spi.Footprint;
import dev.trawl.text.Folder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The patterns that an automaton looks for, and the terms that they come from. Without folding they
 * are the terms' own texts. With it they are folded, and the literal terms are left to a plan of
 * their own.
 */
public final class Sought {
  private static final int[] NONE = {};

  private final TermList terms;
  private final Patterns patterns;

  // The term of each pattern, and the literal terms. Both are empty if no term is literal.
  private final int[] folded;
  private final int[] literal;

  private final TermTests tests;

  private Sought(TermList terms, Patterns patterns, int[] folded, int[] literal, Options options) {
    this.terms = terms;
    this.patterns = patterns;
    this.folded = literal.length == 0 ? NONE : folded;
    this.literal = literal;
    tests = new TermTests(terms, patterns, this.folded, options);
  }

  public static Sought of(TermList terms, Options options) {
    Patterns texts = terms.texts();
    Folder folder = options.folder();
    if (folder == null) {
      return new Sought(terms, texts, NONE, NONE, options);
    }
    if (texts.isBinary()) {
      throw new IllegalArgumentException(
          "Binary patterns cannot be folded: build text patterns, and search with utf8()");
    }
    List<String> patterns = new ArrayList<>();
    IntStream.Builder folded = IntStream.builder();
    IntStream.Builder literal = IntStream.builder();
    long total = 0;
    for (int index = 0; index < texts.count(); index++) {
      boolean isLiteral = (terms.flagsOf(index) & (RawTerm.LITERAL | RawTerm.EXACT)) != 0;
      String pattern = isLiteral ? "" : fold(texts, index, total, folder, options.limit());
      total += pattern.length();
      (pattern.isEmpty() ? literal : folded).add(index);
      if (!pattern.isEmpty()) {
        patterns.add(pattern);
      }
    }
    return new Sought(
        terms,
        Patterns.ofText(patterns),
        folded.build().toArray(),
        literal.build().toArray(),
        options);
  }

  /** Text can fold to 18 times its length, so the limits are checked on the way. */
  private static String fold(
      Patterns texts, int index, long total, Folder folder, MemoryLimit limit) {
    long room = limit.bytes() / MemoryLimit.BUILD_BYTES_PER_UNIT - total;
    String folded = folder.fold(texts.get(index), Math.min(room, Patterns.MAX_LENGTH));
    total += folded.length();
    limit.requireToBuild(total, "The build, so far,");
    Patterns.requireAtMost(
        "The length of the patterns, folded so far,", total, Patterns.MAX_TOTAL_LENGTH);
    if (folded.length() > Patterns.MAX_LENGTH) {
      throw BadPattern.that(
          texts.noun(), index, "folds to more than the limit of 16,777,216 characters");
    }
    if (Patterns.firstUnpairedSurrogate(folded, 0, folded.length()) >= 0) {
      throw BadPattern.that(
          texts.noun(),
          index,
          "has more than 1,024 code points in one cluster, or in a row that fold to nothing");
    }
    return folded;
  }

  public TermList terms() {
    return terms;
  }

  public Patterns patterns() {
    return patterns;
  }

  public TermTests tests() {
    return tests;
  }

  /** Returns the index of a pattern's term. */
  public int termOf(int pattern) {
    return literal.length == 0 ? pattern : folded[pattern];
  }

  /** The same for a pattern of the plan for the literal terms. */
  public int termOfLiteral(int pattern) {
    return literal[pattern];
  }

  /** Returns the terms that are sought in the text as it is, beside those that are folded. */
  public List<RawTerm> literals() {
    return literal.length == 0 ? List.of() : IntStream.of(literal).mapToObj(terms::get).toList();
  }

  public long memoryBytes() {
    return 32
        + terms.memoryBytes()
        + (patterns == terms.texts() ? 0 : patterns.memoryBytes())
        + Footprint.of(folded, literal)
        + tests.memoryBytes();
  }
}
