package dev.trawl.compile;

import dev.trawl.Engine;
import dev.trawl.input.Alphabet;
import dev.trawl.input.FoldedCodes;
import dev.trawl.input.Patterns;
import dev.trawl.prefilter.Coding;
import dev.trawl.prefilter.FilterSpec;
import dev.trawl.prefilter.FilterSpec.Method;
import dev.trawl.prefilter.WordCodes;
import dev.trawl.prefilter.WordFilter;
import dev.trawl.prefilter.WordTable;
import dev.trawl.text.Folder;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Decides whether a list is searched word by word, and builds the filter that does it. */
final class WordChoice {
  // With fewer patterns, shift-or is faster on messages, and shift-or or the lanes on long blocks.
  private static final int FEWEST_FOR_MESSAGES = 500;
  private static final int FEWEST_FOR_BLOCKS = 5_000;

  private static final int MANY_CHARS = 2_000_000;
  private static final int LONG_PATTERN = 15;

  /** The table must take all but one in this many patterns. */
  private static final int SHARE_LEFT_OUT = 8;

  /** What a word filter saves on each position, which sets the budget of its candidates. */
  private static final int SAVING = 400;

  private static final FilterSpec SPEC = new FilterSpec(Method.WORDS, 0, 1);

  private WordChoice() {}

  /**
   * Returns whether it is worth trying. A named engine finds all its hits itself. Noise hides gaps
   * between words too often, and ideographs make no words.
   */
  static boolean suits(Sought sought, Alphabet alphabet, Options options, boolean isMessage) {
    Patterns patterns = sought.patterns();
    if (options.engine() != Engine.AUTO
        || !options.prefilter()
        || !sought.tests().goByWords()
        || patterns.isBinary()) {
      return false;
    }
    Predicate<FilterSpec> forced = options.hooks().filters();
    Folder folder = options.folder();
    return forced != null
        ? forced.test(SPEC)
        : patterns.count() >= (isMessage ? FEWEST_FOR_MESSAGES : FEWEST_FOR_BLOCKS)
            && patterns.count() <= WordTable.MOST_PATTERNS
            && (folder == null || folder.noise().isEmpty())
            && !alphabet.isIdeographic()
            && !areManyAndLong(patterns);
  }

  /** Sampling finds such patterns, as host names are, with a small part of the table's memory. */
  private static boolean areManyAndLong(Patterns patterns) {
    return patterns.pool().length() > Math.max(MANY_CHARS, (long) LONG_PATTERN * patterns.count());
  }

  /** Returns the way for both chars and bytes, or null if too many patterns are not plain words. */
  static Filters.@Nullable Way build(
      Sought sought, Alphabet alphabet, Options options, OutputTable outputs) {
    Patterns patterns = sought.patterns();
    WordCodes codes = new WordCodes(alphabet, sought.tests()::joins);
    WordTable table = new WordTable(patterns, codes, sought.tests()::isWhole);
    BitSet leftOut = table.leftOut();
    if (options.hooks().filters() == null
        && leftOut.cardinality() > patterns.count() / SHARE_LEFT_OUT) {
      return null;
    }
    Folder folder = options.folder();
    Optional<FilterChoice.Offer> rest = Optional.empty();
    if (!leftOut.isEmpty()) {
      Patterns others = Patterns.ofText(leftOut.stream().mapToObj(patterns::get).toList());
      Alphabet letters = new Alphabet(others, options.caseFolding(others));
      Coding coding = Coding.of(others, letters, options.caseFolding(others), false);
      rest =
          new FilterChoice(
                  others,
                  letters,
                  options.withoutHooks(),
                  folder == null ? coding : coding.ofFolded(codes.forFolding()),
                  Costs.TYPICAL_LINE,
                  Costs.NEVER)
              .cheapest(false);
      if (rest.isEmpty()) {
        return null;
      }
    }
    return new Filters.Way(
        new WordFilter(
            table,
            rest.map(offer -> offer.maker().get()).orElse(null),
            folder,
            outputs::length,
            outputs.keys().areCut()),
        rest.map(offer -> SPEC.beside(offer.spec())).orElse(SPEC),
        folder == null
            ? null
            : new FoldedCodes(folder, alphabet, codes.forFolding(), c -> codes.hidesGap(c, folder)),
        false,
        false,
        SAVING,
        SAVING,
        SAVING);
  }
}
