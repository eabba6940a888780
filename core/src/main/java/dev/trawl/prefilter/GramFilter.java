package dev.trawl.prefilter;

import dev.trawl.input.ByteCodes;
import dev.trawl.input.Bytes;
import dev.trawl.spi.Footprint;
import dev.trawl.spi.Prefilter;

/**
 * The scalar prefilter. It looks up {@code q} codes at every {@code stride}-th position, among the
 * q-grams at the first {@code stride} offsets of the patterns. Wherever a pattern starts, one of
 * those is sampled.
 */
abstract class GramFilter implements Prefilter {
  final int q;
  final int stride;

  private GramFilter(int q, int stride) {
    this.q = q;
    this.stride = stride;
  }

  static GramFilter of(int patternCount, int q, int stride, ByteCodes codes, boolean ignoreCase) {
    long grams = (long) patternCount * stride;
    return q <= Long.BYTES && grams <= Few.MAX_GRAMS
        ? new Few(q, stride, ignoreCase)
        : new Many(q, stride, new GramSet(grams, q, 5, codes, ignoreCase));
  }

  /** Adds a pattern, given its first codes and room to read past them. */
  final void add(byte[] prefix) {
    for (int offset = 0; offset < stride; offset++) {
      addGram(prefix, offset);
    }
  }

  abstract void addGram(byte[] codes, int at);

  @Override
  public final int stride() {
    return stride;
  }

  @Override
  public final String name() {
    return "scalar (" + q + "-grams, stride " + stride + ")";
  }

  /** A byte for each hash value, in a table that stays in the first-level cache. */
  private static final class Few extends GramFilter {
    static final int MAX_GRAMS = 256;
    private static final int HASH_BITS = 14;

    private final byte[] table = new byte[1 << HASH_BITS];
    private final long mask;

    Few(int q, int stride, boolean ignoreCase) {
      super(q, stride);
      mask = GramSet.mask(q, ignoreCase);
    }

    private int slot(byte[] codes, int at) {
      long hash = (Bytes.longAt(codes, at) & mask) * 0x9E3779B97F4A7C15L;
      return (int) (hash >>> (Long.SIZE - HASH_BITS)) & (table.length - 1); // Spares a range check.
    }

    @Override
    void addGram(byte[] codes, int at) {
      table[slot(codes, at)] = 1;
    }

    /** The compiler unrolls the loop, and drops its range checks, only for a constant stride. */
    @Override
    public int findCandidates(byte[] codes, int length, int[] found) {
      return switch (stride) {
        case 3 -> sample(codes, length, found, 3);
        case 4 -> sample(codes, length, found, 4);
        case 5 -> sample(codes, length, found, 5);
        case 6 -> sample(codes, length, found, 6);
        case 7 -> sample(codes, length, found, 7);
        case 8 -> sample(codes, length, found, 8);
        default -> sample(codes, length, found, stride);
      };
    }

    private int sample(byte[] codes, int length, int[] found, int step) {
      int count = 0;
      for (int at = step - 1; at < length; at += step) {
        if (table[slot(codes, at)] != 0) {
          found[count++] = at - step + 1;
        }
      }
      return count;
    }

    @Override
    public long memoryBytes() {
      return 32 + Footprint.ofArray(table.length, 1);
    }
  }

  /** A few bits for each gram. */
  private static final class Many extends GramFilter {
    private final GramSet grams;

    Many(int q, int stride, GramSet grams) {
      super(q, stride);
      this.grams = grams;
    }

    @Override
    void addGram(byte[] codes, int at) {
      grams.add(codes, at);
    }

    @Override
    public int findCandidates(byte[] codes, int length, int[] found) {
      int samples = length / stride;
      for (int i = 0; i < samples; i++) {
        found[i] = i * stride;
      }
      return grams.retain(codes, stride - 1, found, samples);
    }

    @Override
    public long memoryBytes() {
      return 24 + grams.memoryBytes();
    }
  }
}
