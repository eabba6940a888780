package dev.trawl.prefilter;

import dev.trawl.input.Candidates;
import dev.trawl.input.FoldedCodes;
import dev.trawl.input.Workspace;
import dev.trawl.patterns.Alphabet;
import dev.trawl.patterns.Patterns;
import dev.trawl.spi.Footprint;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Shift-or over whole chars, for ideographs. One of those tells as much as three letters do, and
 * its low byte would lose most of that. From about a thousand words, each bucket has most of the
 * common characters.
 *
 * <p>Patterns are dealt into eight buckets by their length. A char's mask has a byte for each of
 * the first four offsets into a pattern, and in it a bit for each bucket that cannot have the char
 * there.
 */
public final class CharMaskFilter extends Filter {
  private static final int DEPTH = 4;

  /** The number of chars that test each bucket. Most words have two. */
  private static final int[] LENGTH_OF_BUCKET = {1, 2, 2, 2, 3, 3, 4, 4};

  private static final int[] FIRST_BUCKET_OF_LENGTH = {0, 0, 1, 4, 6, 8};

  /** Without their top bit, common ideographs still keep clear of one another. */
  private final int[] masks = new int[1 << 15];

  public CharMaskFilter(Patterns patterns, Alphabet alphabet) {
    int[] fits = new int[alphabet.symbolCount()];
    String spelling = alphabet.spelling(patterns);
    for (int pattern = 0; pattern < patterns.count(); pattern++) {
      int start = patterns.start(pattern);
      int length = Math.min(DEPTH, patterns.length(pattern));
      int share = FIRST_BUCKET_OF_LENGTH[length + 1] - FIRST_BUCKET_OF_LENGTH[length];
      int bucket =
          FIRST_BUCKET_OF_LENGTH[length] + alphabet.symbolOf(spelling.charAt(start)) % share;
      for (int offset = 0; offset < length; offset++) {
        fits[alphabet.symbolOf(spelling.charAt(start + offset))] |= bit(offset, bucket);
      }
    }
    int tested = 0;
    for (int bucket = 0; bucket < LENGTH_OF_BUCKET.length; bucket++) {
      for (int offset = 0; offset < LENGTH_OF_BUCKET[bucket]; offset++) {
        tested |= bit(offset, bucket);
      }
    }
    Arrays.fill(masks, tested);
    for (int c = 0; c <= Character.MAX_VALUE; c++) {
      masks[c & (masks.length - 1)] &= ~fits[alphabet.symbolOf((char) c)];
    }
  }

  private static int bit(int offset, int bucket) {
    return 1 << (Byte.SIZE * (DEPTH - 1 - offset) + bucket);
  }

  @Override
  public int findStarts(Workspace workspace) {
    char[] chars = workspace.widened();
    int length = workspace.length();
    int count = 0;
    // The state has a byte of buckets for each of seven starts. Those before the block are out.
    long state = 0xFFFFFFL << Integer.SIZE;
    for (int at = 0; at < length + DEPTH - 1; at += DEPTH) {
      state =
          (state >>> Integer.SIZE)
              | maskOf(chars[at])
              | (maskOf(chars[at + 1]) << 8)
              | (maskOf(chars[at + 2]) << 16)
              | (maskOf(chars[at + 3]) << 24);
      if ((int) state != -1) {
        count = list(workspace.candidates, at - (DEPTH - 1), ~(int) state, count);
      }
    }
    return count;
  }

  private long maskOf(char c) {
    return Integer.toUnsignedLong(masks[c & (masks.length - 1)]);
  }

  /** Lists those of four starts that have a bucket left. The last bucket reaches furthest. */
  private static int list(Candidates candidates, int first, int survivors, int count) {
    while (survivors != 0) {
      int shift = Integer.numberOfTrailingZeros(survivors) & -Byte.SIZE;
      int buckets = (survivors >>> shift) & 0xFF;
      int reach = LENGTH_OF_BUCKET[Integer.SIZE - 1 - Integer.numberOfLeadingZeros(buckets)];
      candidates.entries[count++] =
          Candidates.of(first + shift / Byte.SIZE, reach < DEPTH ? reach : Candidates.ANY_LENGTH);
      survivors ^= buckets << shift;
    }
    return count;
  }

  @Override
  public boolean rulesOut(String text, @Nullable FoldedCodes folded) {
    int state = 0xFFFFFF00;
    int ruledOut = -1;
    for (int at = 0; at < text.length(); at++) {
      state = (state >>> Byte.SIZE) | masks[text.charAt(at) & (masks.length - 1)];
      ruledOut &= state;
    }
    for (int at = 1; at < DEPTH; at++) {
      // Any char would do for those past the end.
      state = (state >>> Byte.SIZE) | masks[0];
      ruledOut &= state;
    }
    return (byte) ruledOut == -1;
  }

  @Override
  public int span() {
    return DEPTH;
  }

  @Override
  public String describe() {
    return "shift-or of chars";
  }

  @Override
  public long memoryBytes() {
    return 16 + Footprint.of(masks);
  }
}
