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
 *
 * @param folded the term of each pattern, or empty if no term is literal
 * @param literal the literal terms
 */
@SuppressWarnings("ArrayRecordComponent")
public record Sought(
    TermList terms, Patterns patterns, int[] folded, int[] literal, TermTests tests) {
  private static final int[] NONE = {};

  public static Sought of(TermList terms, Options options) {
    Patterns texts = terms.texts();
    Folder folder = options.folder();
    if (folder == null) {
      return new Sought(terms, texts, NONE, NONE, new TermTests(terms, texts, NONE, options));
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
    int[] literals = literal.build().toArray();
    int[] termOf = literals.length == 0 ? NONE : folded.build().toArray();
    Patterns all = Patterns.ofText(patterns);
    return new Sought(terms, all, termOf, literals, new TermTests(terms, all, termOf, options));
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
        + (patterns.offsets() == terms.texts().offsets() ? 0 : patterns.memoryBytes())
        + Footprint.of(folded, literal)
        + tests.memoryBytes();
  }
}
