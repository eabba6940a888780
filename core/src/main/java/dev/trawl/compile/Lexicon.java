package dev.trawl.compile;

import dev.trawl.input.Input;
import dev.trawl.input.Patterns;
import dev.trawl.spi.Footprint;
import dev.trawl.text.CaseFolding;
import dev.trawl.text.Characters;
import dev.trawl.text.Folder;
import dev.trawl.text.ProseRule;
import dev.trawl.text.WordBoundaries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The patterns as the user gave them, as the automaton looks for them, and what is left to test of
 * each occurrence. With folding, the literal ones are not among those sought, but in a plan of
 * their own.
 */
public final class Lexicon {
  /** Beside the flags of {@link Phrase}: the pattern has a letter, so no number is one of it. */
  public static final int NOT_A_NUMBER = 16;

  private static final int[] NONE = {};

  private final Terms terms;
  private final Patterns sought;

  // The given index of each sought pattern and of each literal one. Both are empty if none is.
  private final int[] owners;
  private final int[] literalOwners;

  private final @Nullable ProseRule prose;

  // For each sought pattern, unless none has any.
  private final byte[] edges;
  private final byte[] tests;

  private final boolean endsAlike;

  private Lexicon(
      Terms terms, Patterns sought, int[] owners, int[] literalOwners, Options options) {
    this.terms = terms;
    this.sought = sought;
    this.owners = literalOwners.length == 0 ? NONE : owners;
    this.literalOwners = literalOwners;
    WordBoundaries rule = options.wordRule();
    ProseRule given = rule == null ? null : rule.prose();
    Folder folder = options.folder();
    prose = given == null || folder == null ? given : given.after(folder);
    edges = edges();
    tests = tests(options);
    endsAlike =
        IntStream.range(0, edges.length).allMatch(at -> ProseRule.endsAsOthers(edges[at]))
            && !hasAny(Phrase.PREFIX);
  }

  public static Lexicon of(Terms terms, Options options) {
    Patterns given = terms.patterns();
    Folder folder = options.folder();
    if (folder == null) {
      return new Lexicon(terms, given, NONE, NONE, options);
    }
    if (given.isBinary()) {
      throw new IllegalArgumentException(
          "Binary patterns cannot be folded: build text patterns, and search with utf8()");
    }
    List<String> folded = new ArrayList<>();
    IntStream.Builder owners = IntStream.builder();
    IntStream.Builder literalOwners = IntStream.builder();
    long total = 0;
    for (int index = 0; index < given.count(); index++) {
      boolean literal = (terms.flagsOf(index) & (Phrase.LITERAL | Phrase.EXACT)) != 0;
      String text = literal ? "" : fold(given, index, total, folder, options.tuning());
      total += text.length();
      (text.isEmpty() ? literalOwners : owners).add(index);
      if (!text.isEmpty()) {
        folded.add(text);
      }
    }
    return new Lexicon(
        terms,
        Patterns.ofText(folded),
        owners.build().toArray(),
        literalOwners.build().toArray(),
        options);
  }

  /** Text can fold to 18 times its length, so the limits are checked on the way. */
  private static String fold(Patterns given, int index, long total, Folder folder, Tuning tuning) {
    long room = tuning.memoryLimit() / Planner.BUILD_BYTES_PER_UNIT - total;
    String folded = folder.fold(given.get(index), Math.min(room, Patterns.MAX_LENGTH));
    total += folded.length();
    tuning.require(Planner.BUILD_BYTES_PER_UNIT * total, "The build, so far,");
    Patterns.requireAtMost(
        "The length of the patterns, folded so far,", total, Patterns.MAX_TOTAL_LENGTH);
    if (folded.length() > Patterns.MAX_LENGTH) {
      throw new IllegalArgumentException(
          given.noun() + " " + index + " folds to more than the limit of 16,777,216 characters");
    }
    if (folded.codePoints().anyMatch(Characters::isSurrogate)) {
      throw new IllegalArgumentException(
          given.noun()
              + " "
              + index
              + " has more than 1,024 code points in one cluster, or in a row that fold to nothing");
    }
    return folded;
  }

  private byte[] edges() {
    if (prose == null) {
      return new byte[0];
    }
    Input pool = sought.asInput();
    byte[] all = new byte[sought.count()];
    for (int pattern = 0; pattern < all.length; pattern++) {
      all[pattern] = prose.edgesOf(pool, sought.start(pattern), sought.start(pattern + 1));
    }
    return all;
  }

  /** Leaves out the flags that make no difference here, so that those cost nothing. */
  private byte[] tests(Options options) {
    int matter =
        (options.wordRule() == null ? 0 : Phrase.PREFIX | Phrase.SUFFIX)
            | (options.caseFolding(sought) == CaseFolding.NONE ? 0 : Phrase.EXACT);
    boolean hidesNumbers = prose != null && options.folder() != null;
    byte[] all = new byte[terms.areAllPlain() && !hidesNumbers ? 0 : sought.count()];
    int any = 0;
    for (int pattern = 0; pattern < all.length; pattern++) {
      int owner = ownerOf(pattern);
      boolean hasLetter =
          hidesNumbers && given().get(owner).codePoints().anyMatch(Character::isLetter);
      all[pattern] = (byte) ((terms.flagsOf(owner) & matter) | (hasLetter ? NOT_A_NUMBER : 0));
      any |= all[pattern];
    }
    return any == 0 ? new byte[0] : all;
  }

  public Terms terms() {
    return terms;
  }

  public Patterns given() {
    return terms.patterns();
  }

  public Patterns sought() {
    return sought;
  }

  /** Returns the given index of a sought pattern. */
  public int ownerOf(int pattern) {
    return literalOwners.length == 0 ? pattern : owners[pattern];
  }

  /** The same for a pattern of the plan for the literal ones. */
  public int ownerOfLiteral(int pattern) {
    return literalOwners[pattern];
  }

  /** Returns the terms that are sought in the text as it is, beside those that are folded. */
  List<Phrase> literals() {
    return Arrays.stream(literalOwners).mapToObj(terms::get).toList();
  }

  public @Nullable ProseRule prose() {
    return prose;
  }

  /** Returns what the prose rule needs to know of a sought pattern. */
  public int edgesOf(int pattern) {
    return edges[pattern];
  }

  /** Returns the flags of a sought pattern that an occurrence has yet to be tested for. */
  public int testsOf(int pattern) {
    return tests.length == 0 ? 0 : tests[pattern];
  }

  public boolean hasTests() {
    return tests.length > 0;
  }

  /** Returns whether any sought pattern is to be tested for a flag. */
  boolean hasAny(int flag) {
    return IntStream.range(0, tests.length).anyMatch(pattern -> (tests[pattern] & flag) != 0);
  }

  /** Returns whether the word test at an end says the same for all patterns that end there. */
  public boolean endsAlike() {
    return endsAlike;
  }

  long memoryBytes() {
    return 120
        + given().memoryBytes()
        + (sought == given() ? 0 : sought.memoryBytes())
        + Footprint.of(owners, literalOwners)
        + Footprint.ofArray((long) edges.length + tests.length + terms.flags().length, 1);
  }
}
