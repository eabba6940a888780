package dev.trawl.text;

/** Strict UTF-8: no overlong forms, no surrogates, nothing past U+10FFFF. */
public final class Utf8 {
  private Utf8() {}

  public static boolean isContinuation(int b) {
    return (b & 0xC0) == 0x80;
  }

  /** Returns the length of the sequence that a lead byte announces, and 1 for any other byte. */
  public static int announcedLength(int b) {
    int lead = b & 0xFF;
    return lead < 0xC2 || lead > 0xF4 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  }

  public static int encodedLength(int c) {
    return c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
  }

  /** Writes a code point, and returns the position after it. */
  public static int encode(int c, byte[] into, int at) {
    int length = encodedLength(c);
    for (int i = length - 1; i > 0; i--, c >>= 6) {
      into[at + i] = (byte) (0x80 | (c & 0x3F));
    }
    into[at] = (byte) (length == 1 ? c : (0xFF00 >> length) | c);
    return at + length;
  }

  /** Decodes a sequence in four bytes, the first lowest, or gives {@link CodePoints#NOTHING}. */
  public static int decode(int bytes) {
    if ((bytes & 0x80) == 0) {
      return bytes & 0x7F;
    }
    if ((bytes & 0xC0C0F0) == 0x8080E0) {
      int c = ((bytes & 0x0F) << 12) | ((bytes >>> 2) & 0xFC0) | ((bytes >>> 16) & 0x3F);
      return c >= 0x800 && (c & 0xF800) != Character.MIN_SURROGATE ? c : CodePoints.NOTHING;
    }
    if ((bytes & 0xC0E0) == 0x80C0) {
      int c = ((bytes & 0x1F) << 6) | ((bytes >>> 8) & 0x3F);
      return c >= 0x80 ? c : CodePoints.NOTHING;
    }
    if ((bytes & 0xC0C0C0F8) == 0x808080F0) {
      int c =
          ((bytes & 0x07) << 18)
              | ((bytes << 4) & 0x3F000)
              | ((bytes >>> 10) & 0xFC0)
              | ((bytes >>> 24) & 0x3F);
      return Character.isSupplementaryCodePoint(c) ? c : CodePoints.NOTHING;
    }
    return CodePoints.NOTHING;
  }
}
