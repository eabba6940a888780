package dev.trawl.patterns;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.trawl.spi.Footprint;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * The patterns, end to end in one string. A binary pattern has one char for each byte.
 *
 * @param noun what an error calls one of them
 */
@SuppressWarnings("ArrayRecordComponent")
public record Patterns(
    String noun,
    String pool,
    int[] offsets,
    boolean isBinary,
    boolean isLatin1,
    int shortest,
    int longest) {
  /** In UTF-16 units or bytes. It keeps every index of every engine within an int. */
  public static final int MAX_TOTAL_LENGTH = 1_000_000_000;

  public static final int MAX_LENGTH = 1 << 24;

  public static final String PATTERN = "Pattern";

  /** Adopts a pool, which is {@code latin1} if no char in it is above U+00FF. */
  public static Patterns adopt(
      String pool, int[] offsets, boolean binary, boolean latin1, String noun) {
    int min = pool.length();
    int max = 0;
    for (int index = 0; index + 1 < offsets.length; index++) {
      min = Math.min(min, offsets[index + 1] - offsets[index]);
      max = Math.max(max, offsets[index + 1] - offsets[index]);
      int at = latin1 ? -1 : firstUnpairedSurrogate(pool, offsets[index], offsets[index + 1]);
      if (at >= 0) {
        throw BadPattern.that(
            noun, index, "has an unpaired surrogate at offset " + (at - offsets[index]));
      }
    }
    return new Patterns(noun, pool, offsets, binary, latin1, min, max);
  }

  public static Patterns ofText(List<? extends CharSequence> patterns) {
    return ofText(patterns, PATTERN);
  }

  /** The same, given what an error calls one of them. */
  public static Patterns ofText(List<? extends CharSequence> patterns, String noun) {
    int[] offsets = offsetsOf(patterns, noun);
    StringBuilder joined = new StringBuilder(offsets[offsets.length - 1]);
    for (CharSequence pattern : patterns) {
      joined.append(pattern.toString());
    }
    String pool = joined.toString();
    int allBits = 0;
    for (int i = 0; i < pool.length(); i++) {
      allBits |= pool.charAt(i);
    }
    return adopt(pool, offsets, false, allBits <= 0xFF, noun);
  }

  public static Patterns ofBytes(List<byte[]> patterns, String noun) {
    int[] offsets = offsetsOf(patterns, noun);
    byte[] pool = new byte[offsets[offsets.length - 1]];
    patterns.forEach(ByteBuffer.wrap(pool)::put);
    return adopt(new String(pool, ISO_8859_1), offsets, true, true, noun);
  }

  private static int[] offsetsOf(List<?> patterns, String noun) {
    requireAtMost("The number of patterns", patterns.size(), MAX_TOTAL_LENGTH);
    // Checked in a pass of its own, so that a refusal allocates nothing.
    long total = 0;
    int index = 0;
    for (Object pattern : patterns) {
      if (pattern == null) {
        throw new NullPointerException("Pattern " + index + " is null");
      }
      total += checkLength(noun, index++, lengthOf(pattern));
    }
    requireAtMost("The total length of the patterns", total, MAX_TOTAL_LENGTH);
    int[] offsets = new int[index + 1];
    index = 0;
    for (Object pattern : patterns) {
      offsets[index + 1] = offsets[index] + lengthOf(pattern);
      index++;
    }
    return offsets;
  }

  private static int lengthOf(Object pattern) {
    return pattern instanceof byte[] bytes ? bytes.length : ((CharSequence) pattern).length();
  }

  public static long checkLength(String noun, int index, long length) {
    if (length <= 0) {
      throw BadPattern.that(noun, index, "is empty");
    }
    if (length > MAX_LENGTH) {
      throw BadPattern.tooLong(noun, index, length);
    }
    return length;
  }

  public static void requireAtMost(String what, long value, int limit) {
    if (value > limit) {
      throw new IllegalArgumentException(what + " is " + overLimit(value, limit));
    }
  }

  static String overLimit(long value, int limit) {
    return String.format(Locale.ROOT, "%,d, and the limit is %,d", value, limit);
  }

  /** Returns its position in {@code [from, to)} of a text, or -1 if there is none. */
  public static int firstUnpairedSurrogate(String text, int from, int to) {
    for (int at = from; at < to; at++) {
      if (Character.isSurrogate(text.charAt(at))) {
        if (at + 1 == to || !Character.isSurrogatePair(text.charAt(at), text.charAt(at + 1))) {
          return at;
        }
        at++;
      }
    }
    return -1;
  }

  public int count() {
    return offsets.length - 1;
  }

  public int start(int index) {
    return offsets[index];
  }

  public int length(int index) {
    return offsets[index + 1] - offsets[index];
  }

  public String get(int index) {
    Objects.checkIndex(index, count());
    return pool.substring(offsets[index], offsets[index + 1]);
  }

  public long memoryBytes() {
    return 56 + Footprint.ofArray(pool.length(), isLatin1 ? 1 : 2) + Footprint.of(offsets);
  }
}
