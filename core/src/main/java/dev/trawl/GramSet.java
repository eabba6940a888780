package dev.trawl;

import dev.trawl.spi.Footprint;
import java.util.Random;

/** A Bloom filter of strings of up to 16 codes. All bits of a string lie in the same word. */
final class GramSet {
  static final int MAX_LENGTH = 2 * Long.BYTES;

  /** Up to 256 KB a set is kept nearly empty. Past that it misses the cache, so it is packed. */
  private static final int ROOMY_WORDS = 1 << 15;

  private static final long[] SIGNATURES = signatures();

  private final long[] words;

  private final long lowMask;
  private final long highMask;

  GramSet(long count, int length, int leastBitsEach, boolean ignoreCase) {
    words =
        new long
            [(int)
                Math.max(
                    16,
                    Math.min(2 * count, Math.max(ROOMY_WORDS, count * leastBitsEach / Long.SIZE)))];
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
   * Returns 1 if the string may be in the set, or else 0. Without a branch, cache misses overlap.
   */
  int test(byte[] codes, int at) {
    long hash = hash(codes, at);
    return (Long.bitCount(bitsOf(hash) & ~words[wordOf(hash)]) - 1) >>> 31;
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
    return 32 + Footprint.ofArray(words.length, Long.BYTES);
  }
}
