package dev.trawl.input;

import dev.trawl.text.CodePoints;
import dev.trawl.text.Utf8;

/** Decodes a block of UTF-8, and notes where each char came from. */
final class Utf8Decoder {
  /** A lone low surrogate, which is part of no match. */
  private static final char MALFORMED = Character.MIN_LOW_SURROGATE;

  private Utf8Decoder() {}

  /**
   * Returns the number of chars. One more offset follows theirs, where the last ends. Each array
   * needs room for eight more.
   */
  static int decode(byte[] raw, int length, char[] chars, int[] offsets) {
    raw[length] = -1; // It ends a run of ASCII, and completes no sequence.
    int count = 0;
    int at = 0;
    while (at < length) {
      long eight = Bytes.longAt(raw, at);
      int sequence = (int) eight;
      offsets[count] = at;
      // Each length has a branch of its own, so that the next load need not wait for this one.
      if ((sequence & 0x8080) == 0) {
        int run = Long.numberOfTrailingZeros(eight & Bytes.TOP_BITS) >>> 3;
        for (int i = 0; i < Long.BYTES; i++) {
          chars[count + i] = (char) ((eight >>> (Byte.SIZE * i)) & 0xFF);
          offsets[count + i] = at + i;
        }
        count += run;
        at += run;
        continue;
      }
      int c = Utf8.decode(sequence);
      if (c == CodePoints.NOTHING) {
        chars[count++] = MALFORMED;
        at++;
      } else if (c < 0x80) {
        chars[count++] = (char) c;
        at++;
      } else if (c < 0x800) {
        chars[count++] = (char) c;
        at += 2;
      } else if (c <= Character.MAX_VALUE) {
        chars[count++] = (char) c;
        at += 3;
      } else {
        chars[count++] = Character.highSurrogate(c);
        offsets[count] = at;
        chars[count++] = Character.lowSurrogate(c);
        at += 4;
      }
    }
    offsets[count] = length;
    return count;
  }
}
