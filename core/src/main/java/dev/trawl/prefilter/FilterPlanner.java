package dev.trawl.prefilter;

import dev.trawl.input.Alphabet;
import dev.trawl.input.Patterns;
import dev.trawl.text.CaseFolding;
import dev.trawl.vector.VectorSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one place that chooses a filter: the cheapest that would skip enough, or none. */
final class FilterPlanner {
  private static final int MAX_PREFIX = 32;

  /** Neighbouring letters of real text are related, so a letter tells less than its count says. */
  private static final double MAX_BITS_PER_LETTER = 4.2;

  /** A sample should be a false alarm about once in two to the power of this. */
  private static final int MARGIN_BITS = 6;

  /** Above this share of false alarms, the engine is faster alone. */
  private static final double MAX_ALARM_RATE = 0.2;

  private static final int MOST_FOR_SIEVE = 40_000;

  private final Alphabet alphabet;
  private final CaseFolding folding;
  private final boolean bytes;
  private final Spellings spellings;

  /** Plans for text that is held as bytes, or else as chars. */
  FilterPlanner(Patterns patterns, Alphabet alphabet, CaseFolding folding, boolean bytes) {
    this.alphabet = alphabet;
    this.folding = folding;
    this.bytes = bytes;
    spellings = new Spellings(patterns, folding, bytes);
  }

  /** Chooses for whole blocks, given what a step of the engine costs. */
  @Nullable Filter forBlocks(int stepCost, long tableRoom, Supplier<@Nullable Sieve> sieve) {
    if (spellings.count() == 0) {
      return null;
    }
    int engineCost = Filters.costOfEngine(stepCost, alphabet, bytes);
    Filter best = probes();
    Filter sampled = sampled(best != null ? best.cost() : engineCost * 3 / 4);
    best = sampled != null ? sampled : best;
    // Beside a table that has left the cache, another would too. Ideographs are rare enough to
    // sift.
    if (best == null
        && !bytes
        && isIdeographic()
        && tableRoom > 0
        && stepCost >= Costs.denseStep(Long.MAX_VALUE)) {
      best = sieve.get();
    }
    if (best == null && tableRoom > 0 && !alphabet.hasAsciiLetters()) {
      best = SketchAutomaton.of(spellings, tableRoom);
    }
    if (best == null && Costs.SIEVE < engineCost * 2 / 3) {
      best = sieve.get();
    }
    return best;
  }

  /** A sieve costs nothing to start, so it is the one for short texts. */
  @Nullable Sieve sieve() {
    if (spellings.count() == 0 || spellings.count() > MOST_FOR_SIEVE) {
      return null;
    }
    SieveBuckets buckets =
        bytes
            ? new SieveBuckets(spellings, unitsPerSymbol() > 1.5 ? 4 : 3, 6)
            : new SieveBuckets(spellings, isIdeographic() ? 2 : 3, 4);
    double bitsPerUnit = bytes || !isIdeographic() ? bitsPerByte() : alphabet.bitsPerSymbol();
    return buckets.alarmRate(bitsPerUnit) > MAX_ALARM_RATE
        ? null
        : new Sieve(spellings, buckets, bytes ? Byte.SIZE : Character.SIZE);
  }

  private @Nullable Filter probes() {
    if (spellings.count() > VectorProbes.MOST_PROBES || bitsPerByte() * unitsPerSymbol() < 2.4) {
      return null;
    }
    Probes probes = new Probes(spellings);
    if (VectorSupport.isUsable() && probes.all.size() <= VectorProbes.MOST_PROBES) {
      return new VectorProbes(probes);
    }
    Filter filter = new ProbeFilter(probes);
    return filter.cost() < Costs.denseStep(0) * (alphabet.isAsciiOnly() ? 0.8 : 1.5)
        ? filter
        : null;
  }

  private @Nullable Filter sampled(int costToBeat) {
    int stride = stride();
    int q = spellings.shortest(MAX_PREFIX) - stride + 1;
    if (stride == 0) {
      return null;
    }
    if (q <= Long.BYTES && (double) spellings.count() * stride <= SampledFilter.Few.MOST_GRAMS) {
      return Costs.SMALL_SET_SAMPLE / stride < costToBeat
          ? new SampledFilter.Few(spellings, q, stride)
          : null;
    }
    boolean foldsUnicode = folding == CaseFolding.UNICODE;
    return Costs.LARGE_SET_SAMPLE / stride < costToBeat
            && (!foldsUnicode || alphabet.hasAsciiLetters())
        ? new SampledFilter.Many(spellings, q, stride, foldsUnicode)
        : null;
  }

  /** Takes the shortest gram that is selective enough, and so the longest stride, or else 0. */
  int stride() {
    int length = spellings.shortest(MAX_PREFIX);
    for (int q = 1; q <= Math.min(GramSet.MAX_LENGTH, length); q++) {
      int stride = length - q + 1;
      if (q * bitsPerByte()
          >= Math.log((double) spellings.count() * stride) / Math.log(2) + MARGIN_BITS) {
        return stride;
      }
    }
    return 0;
  }

  private boolean isIdeographic() {
    return alphabet.bytesPerSymbol() > 2.5 && alphabet.bitsPerSymbol() > 5.5;
  }

  private double unitsPerSymbol() {
    return bytes ? alphabet.bytesPerSymbol() : 1;
  }

  /** Estimates how much a byte of the text, or the low byte of a char, tells. */
  private double bitsPerByte() {
    double bits =
        isIdeographic()
            ? Math.min(alphabet.bitsPerSymbol(), bytes ? 10 : 7)
            : Math.min(alphabet.bitsPerSymbol(), MAX_BITS_PER_LETTER);
    return bits / unitsPerSymbol();
  }
}
