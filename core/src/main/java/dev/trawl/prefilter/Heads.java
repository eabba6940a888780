package dev.trawl.prefilter;

import dev.trawl.input.Bytes;
import dev.trawl.input.Candidates;
import dev.trawl.spi.Footprint;

/**
 * Says whether the codes at a start are those of a whole pattern, or of a long one's first 32, and
 * is rarely wrong. A hash of the first few, its stem, gives the lengths to try. A Bloom filter then
 * has the eight codes at each end, so a word that only begins as a pattern does costs no walk.
 */
final class Heads {
  static final int LONGEST = Coding.LONGEST;
  static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

  private static final long SECOND_MULTIPLIER = 0xC2B2AE3D27D4EB4FL;

  /** The bits of eight codes that count. */
  private final long mask;

  /** By the hash of a stem: a bit for each length, less one, of the patterns that begin with it. */
  private final int[] lengths;

  private final long[] cells;

  Heads(int count, Coding coding) {
    mask = coding.mask(Long.BYTES);
    lengths = new int[Integer.highestOneBit(Math.max(256, 4 * count))];
    cells = new long[Integer.highestOneBit(Math.max(16, count / 2))];
  }

  /** Adds a pattern, whose stem is the bits of a mask. */
  void add(byte[] codes, int at, int length, long stemMask) {
    lengths[slot(Bytes.longAt(codes, at) & stemMask)] |= 1 << (length - 1);
    long hash = hash(codes, at, length);
    cells[cellOf(hash)] |= bitsOf(hash);
  }

  /** Returns the longest head that may be at a start, of those with a mask of stem, or else 0. */
  int longestAt(byte[] codes, int start, long stemMask) {
    for (int left = lengths[slot(Bytes.longAt(codes, start) & stemMask)]; left != 0; ) {
      int length = Integer.SIZE - Integer.numberOfLeadingZeros(left);
      long hash = hash(codes, start, length);
      if ((bitsOf(hash) & ~cells[cellOf(hash)]) == 0) {
        return length;
      }
      left ^= 1 << (length - 1);
    }
    return 0;
  }

  /** Returns the candidate for a head of some length. */
  static int candidate(int start, int length) {
    return Candidates.of(start, length == LONGEST ? Candidates.ANY_LENGTH : length);
  }

  private int slot(long stem) {
    return (int) ((stem * SECOND_MULTIPLIER) >>> Long.numberOfLeadingZeros(lengths.length - 1));
  }

  /** It has no branch on the length, which would be mispredicted. */
  private long hash(byte[] codes, int start, int length) {
    int over = length - Long.BYTES;
    int isShort = over >> 31;
    long kept = mask >>> (Byte.SIZE * (-over & isShort));
    return ((Bytes.longAt(codes, start) & kept) + length) * MULTIPLIER
        + (Bytes.longAt(codes, start + (over & ~isShort)) & kept) * SECOND_MULTIPLIER;
  }

  private int cellOf(long hash) {
    return (int) (hash >>> Long.numberOfLeadingZeros(cells.length - 1));
  }

  private static long bitsOf(long hash) {
    return (1L << (hash >>> 28)) | (1L << (hash >>> 34)) | (1L << (hash >>> 40));
  }

  long memoryBytes() {
    return 32 + Footprint.ofArray(cells.length, Long.BYTES) + Footprint.of(lengths);
  }
}
