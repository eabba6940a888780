package dev.trawl.prefilter;

import dev.trawl.input.Alphabet;
import dev.trawl.input.ByteCodes;
import dev.trawl.input.Patterns;
import dev.trawl.spi.Prefilter;
import dev.trawl.vector.VectorSupport;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses a prefilter from the patterns, or none where it would not skip enough. */
public final class FilterPlanner {
  private static final int MAX_PREFIX = 32;

  /** Neighbouring letters of real text are related, so a letter tells less than its count says. */
  private static final double MAX_BITS_PER_SYMBOL = 4.2;

  /** A sample should be a false alarm about once in two to the power of this. */
  private static final int MARGIN_BITS = 6;

  /** Roughly how many times slower than a dense table the other engines are. */
  private static final int SLOW_ENGINE = 6;

  private FilterPlanner() {}

  public static @Nullable WindowScan plan(
      Patterns patterns, Alphabet alphabet, boolean dense, boolean ignoreCase, boolean reversed) {
    ByteCodes codes = alphabet.codes();
    int length = Math.min(patterns.shortest(), MAX_PREFIX);
    if (codes == null || length == 0) {
      return null;
    }
    int count = patterns.count();
    int engineCost = dense ? 1 : SLOW_ENGINE;
    int q = gramLength(count, length, alphabet.bitsPerSymbol(), engineCost);
    boolean vector =
        VectorSupport.suits(count) && Math.min(length, 3) * alphabet.bitsPerSymbol() >= 7;
    if (q == 0 && !vector) {
      return null;
    }

    GramSet starts =
        new GramSet(count, Math.min(length, GramSet.MAX_LENGTH), 12, codes, ignoreCase);
    GramFilter scalar = vector ? null : GramFilter.of(count, q, length - q + 1, codes, ignoreCase);
    List<byte[]> prefixes = new ArrayList<>();
    String pool = alphabet.spelling(patterns);
    byte[] prefix = new byte[length + GramSet.MAX_LENGTH];
    int step = reversed ? -1 : 1;
    for (int index = 0; index < count; index++) {
      int first = patterns.start(index) + (step > 0 ? 0 : patterns.length(index) - 1);
      for (int i = 0; i < length; i++) {
        prefix[i] = codes.codeOf(alphabet.symbolOf(pool.charAt(first + i * step)));
      }
      starts.add(prefix, 0);
      if (scalar != null) {
        scalar.add(prefix);
      } else {
        prefixes.add(Arrays.copyOf(prefix, length));
      }
    }
    Prefilter first = scalar != null ? scalar : VectorSupport.filter(prefixes);
    return new WindowScan(first, starts, patterns.longest(), engineCost);
  }

  /** Returns the shortest gram that is selective enough, and so the longest stride; or 0. */
  private static int gramLength(int count, int prefixLength, double bitsPerSymbol, int engineCost) {
    int leastStride = engineCost == 1 ? 3 : 1;
    for (int q = 1; q <= Math.min(GramSet.MAX_LENGTH, prefixLength - leastStride + 1); q++) {
      double grams = (double) count * (prefixLength - q + 1);
      double needed = Math.log(grams) / Math.log(2) + MARGIN_BITS;
      if (q * Math.min(bitsPerSymbol, MAX_BITS_PER_SYMBOL) >= needed) {
        return q;
      }
    }
    return 0;
  }
}
