package dev.trawl.compile;

import dev.trawl.input.Alphabet;
import dev.trawl.input.CharCodes;
import dev.trawl.input.Patterns;
import dev.trawl.prefilter.CharMaskFilter;
import dev.trawl.prefilter.Coding;
import dev.trawl.prefilter.Filter;
import dev.trawl.prefilter.FilterSpec;
import dev.trawl.prefilter.FilterSpec.Method;
import dev.trawl.prefilter.ProbeFilter;
import dev.trawl.prefilter.Probes;
import dev.trawl.prefilter.SamplingFilter;
import dev.trawl.prefilter.Shapes;
import dev.trawl.prefilter.ShiftOrFilter;
import dev.trawl.prefilter.Spellings;
import dev.trawl.prefilter.SplitFilter;
import dev.trawl.prefilter.VectorProbeFilter;
import dev.trawl.spi.Block;
import dev.trawl.vector.VectorSupport;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Prices each filter that could serve some patterns, and keeps the cheapest. None is built. */
final class FilterChoice {
  /**
   * A filter that could be built.
   *
   * @param cost what it spends on each position, false alarms aside
   * @param alarms what those should add, in a text of the patterns' own letters
   * @param setup what it spends on each block
   * @param utf8 whether it reads only UTF-8
   */
  record Offer(
      FilterSpec spec, int cost, double alarms, int setup, boolean utf8, Supplier<Filter> maker) {
    /** Joins the offer for a list's long patterns with a shift-or for its short ones, if any. */
    Offer beside(@Nullable Offer forShort) {
      return forShort == null
          ? this
          : new Offer(
              spec.beside(forShort.spec),
              cost + forShort.cost,
              alarms + forShort.alarms,
              setup + forShort.setup,
              utf8,
              () -> new SplitFilter(maker.get(), (ShiftOrFilter) forShort.maker.get()));
    }
  }

  /** The lengths at which a list may be split, so that its long patterns get longer grams. */
  private static final int[] SPLITS = {2, 3, 4, 5, 6, 8, 12, 16};

  /** A sample should be a false alarm about once in two to the power of this. */
  private static final int MARGIN_BITS = 6;

  /** Probes compare three bytes, which tell too little in an alphabet as small as DNA's. */
  private static final double LEAST_BITS_TO_PROBE = 2.4;

  private static final int MOST_SCALAR_PROBES = 21;

  /** Up to this many patterns, one pass of the vector filter leaves few enough alarms. */
  private static final int FEW_FOR_VECTORS = 10;

  private static final double MOSTLY_ASCII = 1.3;

  private static final int ANY_LENGTH = Coding.LONGEST + 1;

  private final Patterns patterns;
  private final Alphabet alphabet;
  private final Options options;
  private final Coding coding;
  private final int blockLength;
  private final int[] countByLength;
  private @Nullable Offer best;
  private double costToBeat;
  private double alarmShare;

  /** Chooses for blocks of some length, among the filters that cost less than a limit. */
  FilterChoice(
      Patterns patterns,
      Alphabet alphabet,
      Options options,
      Coding coding,
      int blockLength,
      double costToBeat) {
    this.patterns = patterns;
    this.alphabet = alphabet;
    this.options = options;
    this.coding = coding;
    this.blockLength = blockLength;
    this.costToBeat = costToBeat;
    countByLength = coding.countByLength();
  }

  /** Returns the cheapest for text that is held as bytes, or else as chars. */
  Optional<Offer> cheapest(boolean bytes) {
    return cheapest(bytes, 1);
  }

  /** The same if only some share of the false alarms comes about. */
  Optional<Offer> cheapest(boolean bytes, double shareOfAlarms) {
    alarmShare = shareOfAlarms;
    if (patterns.count() == 0) {
      return Optional.empty();
    }
    if (patterns.count() <= SamplingFilter.Few.MOST_GRAMS) {
      CharCodes codes = options.folder() == null ? CharCodes.LOW_BYTES : coding.charCodes();
      Spellings spellings = new Spellings(patterns, options.caseFolding(patterns), bytes, codes);
      considerProbes(spellings, bytes);
      considerSamplingAFew(spellings, bytes);
    }
    considerVectors();
    considerCharMasks(bytes);
    considerSampling(shortestFrom(1), null);
    if (reading() + Costs.GRAMS / 2 < costToBeat) {
      considerShiftOr();
    }
    return Optional.ofNullable(best);
  }

  private void consider(Offer offer) {
    double total = offer.cost + alarmShare * offer.alarms + (double) offer.setup / blockLength;
    Predicate<FilterSpec> admitted = options.hooks().filters();
    if (total < costToBeat && (admitted == null || admitted.test(offer.spec))) {
      best = offer;
      costToBeat = total;
    }
  }

  private void considerProbes(Spellings spellings, boolean bytes) {
    if (patterns.count() > MOST_SCALAR_PROBES || alphabet.bitsPerSymbol() < LEAST_BITS_TO_PROBE) {
      return;
    }
    Probes probes = new Probes(spellings);
    int cost = Costs.PROBE_ROWS + Costs.PROBE_PASS * probes.count();
    FilterSpec spec = new FilterSpec(Method.PROBES, probes.count(), 1);
    consider(new Offer(spec, cost, 0, Costs.PROBE_SETUP, bytes, () -> new ProbeFilter(probes)));
  }

  private void considerCharMasks(boolean bytes) {
    boolean suits =
        alphabet.isIdeographic() || (alphabet.isWide() && patterns.count() <= MOST_SCALAR_PROBES);
    if (suits
        && !bytes
        && options.folder() == null
        && patterns.count() <= CharMaskFilter.MOST_PATTERNS) {
      CharMaskFilter filter = new CharMaskFilter(patterns, alphabet);
      // The others must narrow the chars first, which only a long block can do by vectors.
      int cost = Costs.CHAR_MASKS - (blockLength < Block.UNIT ? Costs.TABLE_LOOKUP : 0);
      consider(
          new Offer(
              new FilterSpec(Method.CHAR_MASKS, 1, 1),
              cost,
              filter.alarmRate(patterns) * (Costs.ALARM + Costs.WALK),
              Costs.PASS_SETUP,
              false,
              () -> filter));
    }
  }

  private void considerVectors() {
    if (patterns.count() > VectorProbeFilter.MOST_PATTERNS
        || alphabet.bitsPerSymbol() < LEAST_BITS_TO_PROBE
        || !VectorSupport.isUsable()) {
      return;
    }
    int passes = patterns.count() <= FEW_FOR_VECTORS ? 1 : 2;
    int probes = passes * VectorSupport.PROBES_PER_PASS;
    consider(
        new Offer(
            new FilterSpec(Method.VECTOR_PROBES, probes, 1),
            reading() + Costs.VECTOR_PASS * passes,
            0,
            Costs.PROBE_SETUP,
            coding.isUtf8(),
            () -> new VectorProbeFilter(new Shapes(coding, ANY_LENGTH), probes)));
  }

  private void considerSamplingAFew(Spellings spellings, boolean bytes) {
    int shortest = spellings.shortest(Coding.LONGEST);
    int stride = stride(patterns.count(), shortest, bytes);
    int q = shortest - stride + 1;
    // At a shorter stride shift-or is as quick, and raises fewer alarms.
    if (stride > 2
        && q <= Long.BYTES
        && patterns.count() * stride <= SamplingFilter.Few.MOST_GRAMS) {
      consider(
          new Offer(
              new FilterSpec(Method.SAMPLING_A_FEW, q, stride),
              Costs.SMALL_SET_SAMPLE / stride,
              alarmsOfSampling(stride),
              Costs.PASS_SETUP,
              bytes,
              () -> new SamplingFilter.Few(spellings, q, stride)));
    }
  }

  private void considerSampling(int shortest, @Nullable Offer forShort) {
    int count = countBetween(shortest, ANY_LENGTH);
    int stride = stride(count, shortest, coding.isUtf8());
    int q = shortest - stride + 1;

    if (stride > (count > Shapes.MOST_PATTERNS ? 0 : 2)) {
      consider(
          new Offer(
                  new FilterSpec(Method.SAMPLING, q, stride),
                  reading() + Costs.LARGE_SET_SAMPLE / stride,
                  4 * alarmsOfSampling(stride),
                  Costs.PASS_SETUP,
                  coding.isUtf8(),
                  () -> new SamplingFilter.Many(coding, count, q, stride))
              .beside(forShort));
    }
  }

  /** Takes the shortest gram that is selective enough, and so the longest stride, or else 0. */
  private int stride(int count, int shortest, boolean utf8) {
    double bitsPerCode =
        utf8
            ? alphabet.bitsPerSymbol() / alphabet.bytesPerSymbol()
            : Math.min(alphabet.bitsPerSymbol(), Byte.SIZE - 1);
    for (int q = 1; q <= Math.min(SamplingFilter.LONGEST_GRAM, shortest); q++) {
      int stride = shortest - q + 1;
      if (q * bitsPerCode >= Math.log((double) count * stride) / Math.log(2) + MARGIN_BITS) {
        return stride;
      }
    }
    return 0;
  }

  /** A small set is nearly empty and does better than its margin. A large one is packed. */
  private static double alarmsOfSampling(int stride) {
    return (double) Costs.ALARM / (stride << (MARGIN_BITS + 1));
  }

  /** Tries it on the whole list, and on its short patterns beside a filter for the rest. */
  private void considerShiftOr() {
    int limit = ANY_LENGTH;
    while (countBetween(1, limit) > Shapes.MOST_PATTERNS) {
      limit--;
    }
    Shapes shapes = new Shapes(coding, limit);
    int shortest = shortestFrom(1);
    if (limit == ANY_LENGTH) {
      considerShiftOr(shapes, shortest, null);
    }
    int last = shortest;
    for (int split : SPLITS) {
      int least = shortestFrom(split);
      boolean splitsOffFew = split <= Long.BYTES || countBetween(1, least) <= patterns.count() / 50;
      if (least > last && least < limit && splitsOffFew && reading() + Costs.PAIRS < costToBeat) {
        Offer forShort = shiftOr(shapes, shortest, least, 1, 0);
        considerSampling(least, forShort);
        if (limit == ANY_LENGTH) {
          considerShiftOr(shapes, least, forShort);
        }
        last = least;
      }
    }
  }

  private void considerShiftOr(Shapes shapes, int shortest, @Nullable Offer forShort) {
    double spent =
        reading() + (forShort == null ? 0 : forShort.cost + alarmShare * forShort.alarms);
    for (int stride = shortest > 3 ? 2 : 1; stride > 0; stride--) {
      if (spent + Math.min(Costs.PAIRS, Costs.GRAMS / stride) < costToBeat) {
        consider(shiftOr(shapes, shortest, ANY_LENGTH, stride, reading()).beside(forShort));
      }
    }
  }

  private Offer shiftOr(Shapes shapes, int shortest, int limit, int stride, int reading) {
    Shapes.Shape shape = shapes.best(shortest, limit, stride);
    return new Offer(
        shape.spec(),
        reading + (shape.isPairs() ? Costs.PAIRS : Costs.GRAMS / stride),
        shape.alarmRate() * Costs.ALARM,
        Costs.PASS_SETUP,
        coding.isUtf8(),
        () -> new ShiftOrFilter(shapes, shape));
  }

  private int reading() {
    if (coding.isUtf8() && alphabet.hasOddCases() && alphabet.bytesPerSymbol() > MOSTLY_ASCII) {
      // Nearly every block of such a text has a capital that must be decoded.
      return (int) (Costs.DECODING / alphabet.bytesPerSymbol());
    }
    return coding.isLowBytes() || options.folder() != null ? 0 : Costs.TABLE_LOOKUP;
  }

  private int shortestFrom(int length) {
    while (length < ANY_LENGTH && countByLength[length] == 0) {
      length++;
    }
    return length;
  }

  private int countBetween(int shortest, int limit) {
    return Arrays.stream(countByLength, shortest, limit).sum();
  }
}
