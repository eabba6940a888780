package dev.trawl.text;

/** Which characters count as equal. */
public enum CaseFolding {
  NONE,
  ASCII,
  UNICODE;

  private static final char[] NO_PAIRS = {};

  public int fold(int c) {
    return switch (this) {
      case NONE -> c;
      case ASCII -> c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c;
      case UNICODE -> Character.toLowerCase(Character.toUpperCase(c));
    };
  }

  /** Returns each char that folds to another, followed by that other. */
  public char[] pairs() {
    return switch (this) {
      case NONE -> NO_PAIRS;
      case ASCII -> listPairs(0x7F);
      case UNICODE -> UnicodePairs.ALL;
    };
  }

  private char[] listPairs(int last) {
    StringBuilder pairs = new StringBuilder();
    for (int c = 0; c <= last; c++) {
      if (fold(c) != c) {
        pairs.append((char) c).append((char) fold(c));
      }
    }
    return pairs.toString().toCharArray();
  }

  /** Folds the surrogate pairs, which no table of chars can: a low half's case depends on both. */
  public static void foldSupplementary(char[] chars, int length) {
    for (int i = 0; i + 1 < length; i++) {
      if (Character.isSurrogatePair(chars[i], chars[i + 1])) {
        Character.toChars(UNICODE.fold(Character.toCodePoint(chars[i], chars[i + 1])), chars, i);
      }
    }
  }

  /** Listed on first use. */
  private static final class UnicodePairs {
    static final char[] ALL = UNICODE.listPairs(Character.MAX_VALUE);
  }
}
