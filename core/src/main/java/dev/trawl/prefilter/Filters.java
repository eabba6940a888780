package dev.trawl.prefilter;

import dev.trawl.input.CharCodes;
import dev.trawl.patterns.Alphabet;
import org.jspecify.annotations.Nullable;

/** Makes each kind of filter for one list. */
public final class Filters {
  /** Sampling may leave one pattern in this many to shift-or, as too short. */
  private static final int SHARE_OF_SHORT = 50;

  /** More patterns than this crowd the table of a shift-or. */
  public static final int LARGE_LIST = 100_000;

  /** In such a list, sampling leaves all that are shorter than this. */
  private static final int SHORTEST_OF_LARGE_LIST = 8;

  /** With more alarms for each position than this, the short patterns are in every text. */
  private static final double HOPELESS = 0.5;

  public final Coding coding;
  private final Alphabet alphabet;
  private final Spellings spellings;
  private final int[] countShorter;

  public Filters(Alphabet alphabet, Coding coding) {
    this.alphabet = alphabet;
    this.coding = coding;
    // Folded text has its codes already. Other text is quickest to read as its low bytes.
    CharCodes codes = coding.isFolded() ? coding.charCodes() : CharCodes.LOW_BYTES;
    spellings = new Spellings(coding.patterns(), alphabet.folding(), coding.isUtf8(), codes);
    countShorter = coding.countShorter();
  }

  public Filter vectorProbes() {
    return new VectorProbeFilter(new Shapes(coding, Shapes.ANY_LENGTH));
  }

  public Filter probes() {
    return new ProbeFilter(new Probes(spellings));
  }

  public Filter charMasks() {
    return new CharMaskFilter(coding.patterns(), alphabet);
  }

  public Filter shiftOr() {
    return new Shapes(coding, Shapes.ANY_LENGTH).cheapest();
  }

  /** Returns the stride of {@link #samplingAFew}, or 0 if the list has too many grams for that. */
  public int strideOfAFew() {
    if (coding.count() > SamplingFilter.Few.MOST_GRAMS) {
      return 0;
    }
    int shortest = spellings.shortest(Coding.LONGEST);
    int stride = stride(coding.count(), shortest);
    boolean fits =
        shortest - stride < Long.BYTES && coding.count() * stride <= SamplingFilter.Few.MOST_GRAMS;
    return fits ? stride : 0;
  }

  public Filter samplingAFew() {
    int stride = strideOfAFew();
    return new SamplingFilter.Few(
        spellings, spellings.shortest(Coding.LONGEST) - stride + 1, stride);
  }

  /** Returns the stride that {@link #sampling} has for all but the shortest patterns. */
  public int strideOfMost() {
    return strideFrom(longestWithShorter(coding.count() / SHARE_OF_SHORT));
  }

  /** Samples the whole list if that has a long stride, and otherwise its longer patterns. */
  public @Nullable Filter sampling() {
    int shortest = longestWithShorter(0);
    if (strideFrom(shortest) >= 5) {
      return samplingFrom(shortest);
    }
    int most = longestWithShorter(coding.count() / SHARE_OF_SHORT);
    return samplingFrom(
        coding.count() > LARGE_LIST ? Math.max(most, SHORTEST_OF_LARGE_LIST) : most);
  }

  /** Samples the patterns from some length on, if it can, with shift-or for any others. */
  public @Nullable Filter samplingFrom(int least) {
    int stride = strideFrom(least);
    int shorter = countShorter[least];
    if (stride == 0 || shorter > Shapes.MOST_PATTERNS) {
      return null;
    }
    ShiftOrFilter forShort = null;
    if (shorter > 0) {
      Shapes shapes = new Shapes(coding, least);
      Shapes.Shape shape = shapes.best(1, least, 1);
      if (shape.alarmRate() > HOPELESS) {
        return null;
      }
      forShort = new ShiftOrFilter(shapes, shape);
    }
    Filter forLong =
        new SamplingFilter.Many(coding, coding.count() - shorter, least - stride + 1, stride);
    return forShort == null ? forLong : new SplitFilter(forLong, forShort);
  }

  /** Returns the greatest length that no more than some patterns are shorter than. */
  private int longestWithShorter(int count) {
    int length = 1;
    while (length < Coding.LONGEST && countShorter[length + 1] <= count) {
      length++;
    }
    return length;
  }

  private int strideFrom(int least) {
    int count = coding.count() - countShorter[least];
    return count == 0 ? 0 : stride(count, least);
  }

  private int stride(int count, int shortest) {
    double bits = alphabet.bitsPerSymbol();
    double bitsPerCode =
        coding.isUtf8() ? bits / alphabet.bytesPerSymbol() : Math.min(bits, Byte.SIZE - 1);
    return SamplingFilter.stride(count, shortest, bitsPerCode);
  }
}
