package dev.trawl.text;

import java.util.Locale;

/** Properties of code points that the JDK has no method for. */
public final class Characters {
  private Characters() {}

  /** Returns whether a code point belongs to the cluster of the one before it. */
  public static boolean isMark(int c) {
    if (c < 0x300) {
      return false;
    }
    return switch (Character.getType(c)) {
      case Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK, Character.ENCLOSING_MARK ->
          true;
      // Hangul vowels and finals, and the half-width voicing marks.
      default -> (c >= 0x1160 && c <= 0x11FF) || c == 0xFF9E || c == 0xFF9F;
    };
  }

  public static boolean isVariationSelector(int c) {
    return c >= 0x180B
        && ((c <= 0x180F && c != 0x180E)
            || (c >= 0xFE00 && c <= 0xFE0F)
            || (c >= 0xE0100 && c <= 0xE01EF));
  }

  /** Returns whether it is the zero-width joiner or non-joiner, which some scripts spell with. */
  public static boolean isJoiner(int c) {
    return c == 0x200C || c == 0x200D;
  }

  public static boolean isDefaultIgnorable(int c) {
    return switch (c) {
      case 0xAD, 0x34F, 0x61C, 0x115F, 0x1160, 0x17B4, 0x17B5, 0x3164, 0xFEFF, 0xFFA0 -> true;
      default ->
          within(c, 0x180B, 0x180F)
              || within(c, 0x200B, 0x200F)
              || within(c, 0x202A, 0x202E)
              || within(c, 0x2060, 0x206F)
              || within(c, 0xFE00, 0xFE0F)
              || within(c, 0xFFF0, 0xFFF8)
              || within(c, 0x1BCA0, 0x1BCA3)
              || within(c, 0x1D173, 0x1D17A)
              || within(c, 0xE0000, 0xE0FFF);
    };
  }

  public static boolean isWhitespace(int c) {
    return Character.isSpaceChar(c) || within(c, '\t', '\r') || c == 0x85;
  }

  public static boolean isSurrogate(int c) {
    return within(c, Character.MIN_SURROGATE, Character.MAX_SURROGATE);
  }

  /** Names a code point in a message. */
  public static String describe(int c) {
    String number = String.format(Locale.ROOT, "U+%04X", c);
    return Character.isISOControl(c) || isSurrogate(c)
        ? number
        : "'" + Character.toString(c) + "' (" + number + ")";
  }

  static boolean within(int c, int first, int last) {
    return c >= first && c <= last;
  }
}
