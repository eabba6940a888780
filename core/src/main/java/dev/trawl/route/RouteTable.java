package dev.trawl.route;

import dev.trawl.Engine;
import dev.trawl.input.FoldedCodes;
import dev.trawl.patterns.Alphabet;
import dev.trawl.patterns.Patterns;
import dev.trawl.prefilter.Coding;
import dev.trawl.prefilter.Filter;
import dev.trawl.prefilter.Filters;
import dev.trawl.prefilter.Shapes;
import dev.trawl.terms.Options;
import dev.trawl.terms.Sought;
import dev.trawl.terms.Stubs;
import dev.trawl.text.Folder;
import dev.trawl.vector.VectorSupport;
import dev.trawl.words.WordCodes;
import dev.trawl.words.WordTable;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Says which fast route a list gets: that of the first row that fits, or else none. A wrong guess
 * costs little, since the governor rests a route that loses.
 */
public final class RouteTable {
  private enum Row {
    WORD_TABLE,
    VECTOR_PROBES,
    SAMPLING_A_FEW,
    PROBES,
    CHAR_MASKS,
    SAMPLING,
    SHIFT_OR
  }

  /** Probes compare three bytes, which tell too little in an alphabet as small as DNA's. */
  private static final double LEAST_BITS_TO_PROBE = 2.4;

  public final Filters filters;
  private final Sought sought;
  private final Alphabet alphabet;
  private final Options options;
  private final Stubs stubs;
  private final Walk walk;
  private final boolean utf8;

  /** Messages and long blocks share a route if they get the same row. */
  private final Map<Row, @Nullable FastRoute> built = new EnumMap<>(Row.class);

  /** Chooses for blocks of UTF-8 that are yet to be decoded, or else for all others. */
  RouteTable(Sought sought, Options options, Stubs stubs, EngineRoute engine, boolean utf8) {
    this.sought = sought;
    this.options = options;
    this.stubs = stubs;
    this.utf8 = utf8;
    alphabet = engine.alphabet();
    walk = new Walk(engine, sought.patterns().longest());
    Coding coding = Coding.of(sought.patterns(), alphabet, utf8);
    filters =
        new Filters(
            alphabet, options.folds() ? coding.ofFolded(coding.charCodes().folded()) : coding);
  }

  private boolean fits(Row row, boolean isLong) {
    int count = sought.patterns().count();
    boolean probes = isLong && alphabet.bitsPerSymbol() >= LEAST_BITS_TO_PROBE;
    boolean inIdeographs = alphabet.isIdeographic() || (alphabet.isWide() && count <= 20);
    boolean byChars = inIdeographs && filters.coding.readsPlainChars();
    return switch (row) {
      case WORD_TABLE -> goesByWords(sought, alphabet, options, isLong);
      case VECTOR_PROBES -> probes && count <= 64 && VectorSupport.isUsable();
      case SAMPLING_A_FEW -> filters.strideOfAFew() >= 3;
      case PROBES -> probes && count <= 10;
      case CHAR_MASKS -> byChars && count <= 700 && (!isLong || sought.patterns().shortest() == 1);
      case SAMPLING -> filters.strideOfMost() >= 5 || count > Filters.LARGE_LIST;
      // Many words of ideographs raise alarms where the engine would stay at its root.
      case SHIFT_OR -> count <= (byChars ? 5_000 : Shapes.MOST_PATTERNS);
    };
  }

  /**
   * A named engine finds all its hits itself. Noise hides the gaps between words too often, and
   * ideographs make no words. Sampling finds many long patterns in far less memory.
   */
  public static boolean goesByWords(
      Sought sought, Alphabet alphabet, Options options, boolean isLong) {
    Patterns patterns = sought.patterns();
    Folder folder = options.folder();
    return options.engine() == Engine.AUTO
        && options.prefilter()
        && sought.tests().goByWords()
        && patterns.count() >= (isLong ? 5_000 : 500)
        && (folder == null || folder.noise().isEmpty())
        && !alphabet.isIdeographic()
        && patterns.pool().length() <= Math.max(2_000_000, 15L * patterns.count());
  }

  /** Builds the route for long blocks or for messages, or returns null if they get none. */
  public @Nullable FastRoute choose(boolean isLong) {
    for (Row row : Row.values()) {
      if (fits(row, isLong)) {
        if (utf8 && takesTheRouteOfChars(row)) {
          return null;
        }
        FastRoute route = built.containsKey(row) ? built.get(row) : build(row);
        built.put(row, route);
        if (route != null) {
          return route;
        }
      }
    }
    return null;
  }

  /** For patterns in ASCII, only the filters that spell out each case differ for UTF-8. */
  private boolean takesTheRouteOfChars(Row row) {
    return row == Row.WORD_TABLE
        || (alphabet.hasAsciiLetters() && row != Row.SAMPLING_A_FEW && row != Row.PROBES);
  }

  private @Nullable FastRoute build(Row row) {
    return switch (row) {
      case WORD_TABLE -> byWords(sought.patterns().count() / 8);
      case VECTOR_PROBES -> behind(filters.vectorProbes());
      case SAMPLING_A_FEW -> behind(filters.samplingAFew());
      case PROBES -> behind(filters.probes());
      case CHAR_MASKS -> behind(filters.charMasks());
      case SAMPLING -> behind(filters.sampling());
      case SHIFT_OR -> behind(filters.shiftOr());
    };
  }

  /** Returns the route behind a filter, if there is one. */
  public @Nullable FastRoute behind(@Nullable Filter filter) {
    Folder folder = options.folder();
    FoldedCodes codes =
        folder == null ? null : new FoldedCodes(folder, alphabet, filters.coding.charCodes(), null);
    return filter == null ? null : new FilterRoute(filter, walk, codes);
  }

  /** Returns the word table's route, unless more than some patterns are not plain words. */
  public @Nullable FastRoute byWords(int mostLeftOut) {
    Patterns patterns = sought.patterns();
    if (utf8
        || patterns.isBinary()
        || walk.engine().backwards()
        || patterns.count() > WordTable.MOST_PATTERNS) {
      return null;
    }
    WordCodes codes =
        new WordCodes(alphabet, sought.tests()::joins, sought.tests().heedsControlSequences());
    WordTable table = new WordTable(patterns, codes, sought.tests()::isWhole);
    BitSet leftOut = table.leftOut();
    if (leftOut.cardinality() > Math.min(mostLeftOut, Shapes.MOST_PATTERNS)) {
      return null;
    }
    Filter forRest = null;
    if (!leftOut.isEmpty()) {
      Patterns rest = Patterns.ofText(leftOut.stream().mapToObj(patterns::get).toList());
      Alphabet letters = new Alphabet(rest, alphabet.folding());
      Coding coding = Coding.of(rest, letters, false);
      forRest =
          new Filters(letters, options.folds() ? coding.ofFolded(codes.forFolding()) : coding)
              .shiftOr();
    }
    return new WordRoute(table, forRest, walk, options.folder(), stubs);
  }
}
