package dev.trawl.prefilter;

import dev.trawl.input.Bytes;
import dev.trawl.spi.Footprint;
import java.util.Arrays;
import java.util.Random;

/** A Bloom filter of strings of up to 16 bytes. A string's bits all lie in one long, its cell. */
final class GramSet {
  static final int MAX_LENGTH = 2 * Long.BYTES;

  /** Up to 256 KB a set is kept nearly empty. Past that it misses the cache, so it is packed. */
  private static final int ROOMY_CELLS = 1 << 15;

  private static final long LOW_MULTIPLIER = 0x9E3779B97F4A7C15L;
  private static final long[] SIGNATURES = signatures();

  private final long[] cells;

  /** Is -1 for each byte that no string of a large set has where it is screened. */
  private final byte[] foreign = new byte[256];

  private final int length;

  private final long lowMask;
  private final long highMask;

  GramSet(long count, int length, int leastBitsEach, long mask) {
    long packed = Math.max(ROOMY_CELLS, count * leastBitsEach / Long.SIZE);
    cells = new long[(int) Math.max(16, Math.min(2 * count, packed))];
    this.length = length;
    lowMask = mask & Bytes.firstBytes(length);
    highMask = mask & Bytes.firstBytes(length - Long.BYTES);
    Arrays.fill(foreign, (byte) -1);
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

  void add(byte[] bytes, int at) {
    long hash = hash(bytes, at);
    cells[cellOf(hash)] |= bitsOf(hash);
    admit(bytes[at]);
    admit(bytes[at + length / 2]);
    admit(bytes[at + length - 1]);
  }

  /** Adds up to eight bytes, the first one lowest, to a small set. */
  void add(long gram) {
    long hash = (gram & lowMask) * LOW_MULTIPLIER;
    cells[cellOf(hash)] |= bitsOf(hash);
  }

  private void admit(byte b) {
    foreign[b & (int) lowMask & 0xFF] = 0;
    foreign[(b | ~(int) lowMask) & 0xFF] = 0;
  }

  /**
   * Keeps the positions at which, {@code shift} bytes on, a string of the set may begin. Returns
   * their number. No pass has a branch, so cache misses overlap.
   */
  int retain(byte[] bytes, int shift, int[] positions, int count) {
    if (cells.length > ROOMY_CELLS) {
      count = retainByLetters(bytes, shift, positions, count);
    }
    for (int i = 0; i < count; i++) {
      long hash = hash(bytes, positions[i] + shift);
      positions[i] |= -Long.bitCount(bitsOf(hash) & ~cells[cellOf(hash)]) >> 31;
    }
    return dropNegatives(positions, count);
  }

  /** Spares a large set the misses, and the false alarms, of text in other letters than its own. */
  private int retainByLetters(byte[] bytes, int shift, int[] positions, int count) {
    for (int i = 0; i < count; i++) {
      int at = positions[i] + shift;
      positions[i] |=
          foreign[bytes[at] & 0xFF]
              | foreign[bytes[at + length / 2] & 0xFF]
              | foreign[bytes[at + length - 1] & 0xFF];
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

  private int cellOf(long hash) {
    return (int) (((hash >>> Integer.SIZE) * cells.length) >>> Integer.SIZE);
  }

  private static long bitsOf(long hash) {
    return Long.rotateLeft(SIGNATURES[(int) (hash >>> 26) & 0xFF], (int) (hash >>> 34));
  }

  private long hash(byte[] bytes, int at) {
    long hash = (Bytes.longAt(bytes, at) & lowMask) * LOW_MULTIPLIER;
    return highMask == 0
        ? hash
        : hash + (Bytes.longAt(bytes, at + Long.BYTES) & highMask) * 0xC2B2AE3D27D4EB4FL;
  }

  long memoryBytes() {
    return 48 + Footprint.ofArray(cells.length, Long.BYTES) + Footprint.ofArray(foreign.length, 1);
  }
}
