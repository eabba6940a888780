package dev.trawl.prefilter;

import dev.trawl.input.ByteCodes;
import dev.trawl.input.Bytes;
import dev.trawl.spi.Footprint;
import java.util.Random;

/** A Bloom filter of strings of up to 16 codes. All bits of a string lie in the same word. */
final class GramSet {
  static final int MAX_LENGTH = 2 * Long.BYTES;

  /** Up to 256 KB a set is kept nearly empty. Past that it misses the cache, so it is packed. */
  private static final int ROOMY_WORDS = 1 << 15;

  private static final long[] SIGNATURES = signatures();

  private final long[] words;

  private final byte[] foreign;

  private final int length;

  private final long lowMask;
  private final long highMask;

  GramSet(long count, int length, int leastBitsEach, ByteCodes codes, boolean ignoreCase) {
    words =
        new long
            [(int)
                Math.max(
                    16,
                    Math.min(2 * count, Math.max(ROOMY_WORDS, count * leastBitsEach / Long.SIZE)))];
    this.length = length;
    foreign = codes.foreignMasks();
    lowMask = mask(length, ignoreCase);
    highMask = mask(length - Long.BYTES, ignoreCase);
  }

  /** Returns 256 fixed patterns of four bits. */
  private static long[] signatures() {
    Random random = new Random(0);
    long[] signatures = new long[256];
    for (int i = 0; i < 4 * signatures.length; i++) {
      signatures[i / 4] |= 1L << (i % 4 * 16 + random.nextInt(16));
    }
    return signatures;
  }

  /** Keeps the first codes of a long and, to ignore case, drops the bit that ASCII marks it by. */
  static long mask(int count, boolean ignoreCase) {
    long kept = count <= 0 ? 0 : count >= Long.BYTES ? -1L : (1L << (count * Byte.SIZE)) - 1;
    return ignoreCase ? kept & 0xDFDFDFDFDFDFDFDFL : kept;
  }

  void add(byte[] codes, int at) {
    long hash = hash(codes, at);
    words[wordOf(hash)] |= bitsOf(hash);
  }

  /**
   * Keeps the positions at which, {@code shift} codes on, a string of the set may begin. Returns
   * their number. No pass has a branch, so cache misses overlap.
   */
  int retain(byte[] codes, int shift, int[] positions, int count) {
    if (words.length > ROOMY_WORDS) {
      count = retainByLetters(codes, shift, positions, count);
    }
    for (int i = 0; i < count; i++) {
      long hash = hash(codes, positions[i] + shift);
      positions[i] |= -Long.bitCount(bitsOf(hash) & ~words[wordOf(hash)]) >> 31;
    }
    return dropNegatives(positions, count);
  }

  /** Spares a large set the misses, and the false alarms, of text in other letters than its own. */
  private int retainByLetters(byte[] codes, int shift, int[] positions, int count) {
    for (int i = 0; i < count; i++) {
      int at = positions[i] + shift;
      positions[i] |=
          foreign[codes[at] & 0xFF]
              | foreign[codes[at + length / 2] & 0xFF]
              | foreign[codes[at + length - 1] & 0xFF];
    }
    return dropNegatives(positions, count);
  }

  private static int dropNegatives(int[] values, int count) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int value = values[i];
      values[kept] = value;
      kept += ~value >>> 31;
    }
    return kept;
  }

  private int wordOf(long hash) {
    return (int) (((hash >>> Integer.SIZE) * words.length) >>> Integer.SIZE);
  }

  private static long bitsOf(long hash) {
    return Long.rotateLeft(SIGNATURES[(int) (hash >>> 26) & 0xFF], (int) (hash >>> 34));
  }

  private long hash(byte[] codes, int at) {
    long hash = (Bytes.longAt(codes, at) & lowMask) * 0x9E3779B97F4A7C15L;
    return highMask == 0
        ? hash
        : hash + (Bytes.longAt(codes, at + Long.BYTES) & highMask) * 0xC2B2AE3D27D4EB4FL;
  }

  long memoryBytes() {
    return 48 + Footprint.ofArray(words.length, Long.BYTES) + Footprint.ofArray(foreign.length, 1);
  }
}
