package dev.trawl;

import dev.trawl.spi.Footprint;

/** A Bloom filter of strings of up to 16 codes. Both bits of a string lie in the same word. */
final class GramSet {
  static final int MAX_LENGTH = 2 * Long.BYTES;

  /** Up to 256 KB a set is kept nearly empty. Past that it misses the cache, so it is packed. */
  private static final int ROOMY_WORDS = 1 << 15;

  private static final long WITHOUT_CASE_BITS = 0xDFDFDFDFDFDFDFDFL;

  private final long[] words;
  private final int shift;
  private final long lowMask;
  private final long highMask;

  GramSet(long count, int length, int leastBitsEach, boolean ignoreCase) {
    long wanted = Math.min(2 * count, Math.max(ROOMY_WORDS, count * leastBitsEach / Long.SIZE));
    shift = Long.numberOfLeadingZeros(Math.max(wanted, 16) - 1);
    words = new long[1 << (Long.SIZE - shift)];
    long kept = ignoreCase ? WITHOUT_CASE_BITS : -1L;
    lowMask = kept & firstBytes(length);
    highMask = kept & firstBytes(length - Long.BYTES);
  }

  private static long firstBytes(int count) {
    return count <= 0 ? 0 : count >= Long.BYTES ? -1L : (1L << (count * Byte.SIZE)) - 1;
  }

  void add(byte[] codes, int at) {
    long hash = hash(codes, at);
    words[(int) (hash >>> shift)] |= (1L << (hash >>> 26)) | (1L << (hash >>> 32));
  }

  boolean mayContain(byte[] codes, int at) {
    long hash = hash(codes, at);
    long word = words[(int) (hash >>> shift)];
    return ((word >>> (hash >>> 26)) & (word >>> (hash >>> 32)) & 1) != 0;
  }

  private long hash(byte[] codes, int at) {
    long hash = (Bytes.longAt(codes, at) & lowMask) * 0x9E3779B97F4A7C15L;
    return highMask == 0
        ? hash
        : hash + (Bytes.longAt(codes, at + Long.BYTES) & highMask) * 0xC2B2AE3D27D4EB4FL;
  }

  long memoryBytes() {
    return 40 + Footprint.ofArray(words.length, Long.BYTES);
  }
}
