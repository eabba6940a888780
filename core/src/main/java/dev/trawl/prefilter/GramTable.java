package dev.trawl.prefilter;

import dev.trawl.input.Bytes;
import dev.trawl.spi.Footprint;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Shift-or over grams, after Hyperscan's FDR.
 *
 * <p>Patterns are dealt into eight buckets. The state has a byte for each of eight starts, and in
 * it a bit for each bucket, which is set once that start is ruled out. The gram at each position
 * has an entry in the table, which rules out the buckets that lack it at each distance from their
 * start. No load waits for another, and four positions take one branch.
 *
 * <p>A bucket is tested by as many grams as its shortest pattern has. So only patterns with the
 * same number of grams share one, and short ones do not blunt the test of the others.
 */
final class GramTable {
  /** As a gram's length: one code and a few bits of the next, which index the table unhashed. */
  static final int PAIRS = 1;

  static final int LONGEST_GRAM = 6;
  static final int BUCKETS = 8;

  private static final int MOST_GRAMS = 5;
  private static final int STEP = 4;
  private static final int SLOT_SHIFT = 48;
  private static final int FEWEST_SLOTS = 1 << 11;

  /** Such a table stays in the second-level cache. */
  private static final int MOST_SLOTS = 1 << 15;

  private final int q;
  private final int stride;

  /** Ints with four grams would halve it, and gain on large lists less than they lose on small. */
  private final long[] misfits;

  private final long gramMask;
  private final long multiplier;

  /** How many patterns have each number of grams. */
  private final int[] sizes = new int[MOST_GRAMS + 1];

  /** How many grams test each bucket. */
  private final int[] gramsOf = new int[BUCKETS];

  GramTable(Shapes list, Shapes.Shape shape) {
    q = shape.q();
    stride = shape.stride();
    for (byte length : list.lengths) {
      sizes[shape.takes(length) ? grams(length) : 0]++;
    }
    int wanted = Math.min(MOST_SLOTS, 32 * size());
    misfits = new long[Math.max(FEWEST_SLOTS, Integer.highestOneBit(wanted))];
    gramMask = q == PAIRS ? list.coding.mask(2) & (misfits.length - 1) : list.coding.mask(q);
    multiplier = q == PAIRS ? 1L << SLOT_SHIFT : Heads.MULTIPLIER;

    int[] firstBucket = share();
    for (int pattern = 0; pattern < list.lengths.length; pattern++) {
      if (shape.takes(list.lengths[pattern])) {
        add(list.codes, pattern * Shapes.ROOM, list.lengths[pattern], firstBucket);
      }
    }
    // So far the table has what fits. Turn it into what does not.
    long tested = 0;
    for (int bucket = 0; bucket < BUCKETS; bucket++) {
      for (int offset = 0; offset < gramsOf[bucket]; offset++) {
        tested |= bit(offset, bucket);
      }
    }
    for (int slot = 0; slot < misfits.length; slot++) {
      misfits[slot] ^= tested;
    }
  }

  int size() {
    return Arrays.stream(sizes).sum() - sizes[0];
  }

  private int grams(int length) {
    return Math.min(MOST_GRAMS, length - q + 1);
  }

  /**
   * Gives each number of grams a bucket, and the spare ones to the most crowded. Returns the first
   * bucket of each. Where one gram is the whole test, more buckets would raise the same alarms.
   */
  private int[] share() {
    int[] shares = new int[MOST_GRAMS + 1];
    Arrays.setAll(shares, grams -> grams > 0 && sizes[grams] > 0 ? 1 : 0);
    for (int spare = BUCKETS - Arrays.stream(shares).sum(); spare > 0; spare--) {
      int crowded = 1;
      double worst = 0;
      for (int grams = 2; grams <= MOST_GRAMS; grams++) {
        double crowding = sizes[grams] / (double) (Math.max(1, shares[grams]) << grams);
        crowded = crowding > worst ? grams : crowded;
        worst = Math.max(worst, crowding);
      }
      shares[crowded]++;
    }
    int[] first = new int[MOST_GRAMS + 2];
    for (int grams = 1; grams <= MOST_GRAMS; grams++) {
      first[grams + 1] = first[grams] + shares[grams];
      Arrays.fill(gramsOf, first[grams], first[grams + 1], grams);
    }
    return first;
  }

  /** Patterns that begin alike share a bucket, since they have grams in common. */
  private void add(byte[] codes, int at, int length, int[] firstBucket) {
    int grams = grams(length);
    long start = Bytes.longAt(codes, at) & gramMask & Bytes.firstBytes(Math.min(length, 2));
    int share = firstBucket[grams + 1] - firstBucket[grams];
    int bucket = firstBucket[grams] + (int) ((((start * Heads.MULTIPLIER) >>> 48) * share) >>> 16);
    for (int offset = 0; offset < grams; offset++) {
      long gram = Bytes.longAt(codes, at + offset);
      // Pairs are looked up unmasked. Each case has an entry, as has any code after the last.
      int fixed = (int) gramMask & (offset == length - 1 ? 0xFF : -1);
      int free = q == PAIRS ? ~fixed & (misfits.length - 1) : 0;
      int variant = 0;
      do {
        misfits[(slot(gram) & ~free) | variant] |= bit(offset, bucket);
        variant = (variant - free) & free;
      } while (variant != 0);
    }
  }

  private static long bit(int offset, int bucket) {
    return 1L << (Byte.SIZE * (MOST_GRAMS - 1 - offset) + bucket);
  }

  private int slot(long codes) {
    return (int) (((codes & gramMask) * multiplier) >>> SLOT_SHIFT) & (misfits.length - 1);
  }

  /**
   * Notes each four starts of which any survives: the first of them, and then a byte of buckets for
   * each. Returns the number of ints noted.
   */
  int sift(byte[] codes, int length, int[] notes) {
    if (q == PAIRS) {
      return siftPairs(codes, length, notes);
    }
    int noted = 0;
    long state = -1L << Integer.SIZE;
    for (int at = 0; at < length + STEP; at += STEP) {
      long first = Bytes.longAt(codes, at);
      long third = Bytes.longAt(codes, at + 2);
      state = (state >>> Integer.SIZE) | misfits[slot(first)] | (misfits[slot(third)] << 16);
      if (stride == 1) {
        state |= (misfits[slot(first >>> 8)] << 8) | (misfits[slot(third >>> 8)] << 24);
      }
      if ((int) state != -1) {
        notes[noted++] = at - STEP;
        notes[noted++] = ~(int) state;
      }
    }
    return noted;
  }

  /** The same without the hashing. */
  private int siftPairs(byte[] codes, int length, int[] notes) {
    long[] table = misfits;
    int top = table.length - 1;
    int noted = 0;
    long state = -1L << Integer.SIZE;
    for (int at = 0; at < length + STEP; at += STEP) {
      state =
          (state >>> Integer.SIZE)
              | table[Bytes.pairAt(codes, at) & top]
              | (table[Bytes.pairAt(codes, at + 1) & top] << 8)
              | (table[Bytes.pairAt(codes, at + 2) & top] << 16)
              | (table[Bytes.pairAt(codes, at + 3) & top] << 24);
      if ((int) state != -1) {
        notes[noted++] = at - STEP;
        notes[noted++] = ~(int) state;
      }
    }
    return noted;
  }

  /**
   * Returns whether no start survives a table of pairs, in a string that is read where it lies.
   *
   * @param stopCode the highest code that only a closer look can vouch for, or -1
   * @param stopPair two codes that need one too
   */
  boolean rulesOut(String text, byte @Nullable [] codeOfChar, int stopCode, int stopPair) {
    long[] table = misfits;
    int pair = 0;
    long state = Bytes.firstBytes(MOST_GRAMS + 1);
    int ruledOut = -1;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      int code = (codeOfChar == null ? c : codeOfChar[c]) & 0xFF;
      pair = (pair >>> Byte.SIZE) | (code << Byte.SIZE);
      if (code <= stopCode || pair == stopPair) {
        return false;
      }
      state = (state >>> Byte.SIZE) | table[pair & (table.length - 1)];
      ruledOut &= (int) state;
    }
    state = (state >>> Byte.SIZE) | table[pair >>> Byte.SIZE];
    return (byte) ruledOut == -1 && (~state & Bytes.firstBytes(MOST_GRAMS)) == 0;
  }

  /** Returns how many codes of a pattern are tested. All patterns of a bucket have as many. */
  int stemLength(int length) {
    return q + grams(length) - 1;
  }

  int stemLengthOfBucket(int bucket) {
    return q + gramsOf[bucket] - 1;
  }

  /** Returns the share of positions that pass only because a lone gram shares its slot. */
  double collisionRate() {
    return q == PAIRS ? 0 : (double) sizes[stride] / misfits.length;
  }

  long memoryBytes() {
    return 48 + Footprint.ofArray(misfits.length, Long.BYTES) + Footprint.of(sizes, gramsOf);
  }
}
