package dev.trawl.patterns;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.trawl.spi.Footprint;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The patterns, end to end in one string. A binary pattern has one char for each byte. */
public final class Patterns {
  /** In UTF-16 units or bytes. It keeps every index of every engine within an int. */
  public static final int MAX_TOTAL_LENGTH = 1_000_000_000;

  public static final int MAX_LENGTH = 1 << 24;

  public static final String PATTERN = "Pattern";

  private final String noun;
  private final String pool;
  private final int[] offsets;
  private final boolean binary;
  private final boolean latin1;
  private final int shortest;
  private final int longest;

  /** Adopts a pool, which is {@code latin1} if no char in it is above U+00FF. */
  public Patterns(String pool, int[] offsets, boolean binary, boolean latin1, String noun) {
    this.noun = noun;
    this.pool = pool;
    this.offsets = offsets;
    this.binary = binary;
    this.latin1 = latin1;
    int min = pool.length();
    int max = 0;
    for (int index = 0; index < count(); index++) {
      min = Math.min(min, length(index));
      max = Math.max(max, length(index));
      if (!latin1) {
        requirePairedSurrogates(index);
      }
    }
    shortest = min;
    longest = max;
  }

  public static Patterns ofText(List<? extends CharSequence> patterns) {
    return ofText(patterns, PATTERN);
  }

  /** The same, given what an error calls one of them. */
  public static Patterns ofText(List<? extends CharSequence> patterns, String noun) {
    int[] offsets = offsets(patterns, noun);
    StringBuilder joined = new StringBuilder(offsets[offsets.length - 1]);
    for (CharSequence pattern : patterns) {
      joined.append(pattern.toString());
    }
    String pool = joined.toString();
    int allBits = 0;
    for (int i = 0; i < pool.length(); i++) {
      allBits |= pool.charAt(i);
    }
    return new Patterns(pool, offsets, false, allBits <= 0xFF, noun);
  }

  public static Patterns ofBytes(List<byte[]> patterns, String noun) {
    int[] offsets = offsets(patterns, noun);
    byte[] pool = new byte[offsets[offsets.length - 1]];
    patterns.forEach(ByteBuffer.wrap(pool)::put);
    return new Patterns(new String(pool, ISO_8859_1), offsets, true, true, noun);
  }

  private static int[] offsets(List<?> patterns, String noun) {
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

  private void requirePairedSurrogates(int index) {
    int at = firstUnpairedSurrogate(pool, offsets[index], offsets[index + 1]);
    if (at >= 0) {
      throw BadPattern.that(
          noun, index, "has an unpaired surrogate at offset " + (at - offsets[index]));
    }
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

  /** Returns what an error calls one of them. */
  public String noun() {
    return noun;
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

  public String pool() {
    return pool;
  }

  public int[] offsets() {
    return offsets;
  }

  public boolean isBinary() {
    return binary;
  }

  public boolean isLatin1() {
    return latin1;
  }

  public int shortest() {
    return shortest;
  }

  public int longest() {
    return longest;
  }

  public long memoryBytes() {
    return 56 + Footprint.ofArray(pool.length(), latin1 ? 1 : 2) + Footprint.of(offsets);
  }
}
