package dev.trawl.text;

import java.util.BitSet;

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

  public String fold(String text) {
    if (this == NONE) {
      return text;
    }
    StringBuilder folded = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      folded.appendCodePoint(fold(text.codePointAt(at)));
    }
    return folded.toString();
  }

  /** Returns where a text has a stretch of a string, from a position on, or else -1. */
  public int endOf(String wanted, int from, int to, CodePoints text, int at) {
    while (from < to) {
      int expected = wanted.codePointAt(from);
      int c = text.characterAt(at);
      if (c != expected && (c == CodePoints.NOTHING || fold(c) != fold(expected))) {
        return -1;
      }
      from += Character.charCount(expected);
      at += text.unitsOf(c);
    }
    return at;
  }

  /** Returns each char that folds to another, followed by that other. */
  public char[] pairs() {
    return switch (this) {
      case NONE -> NO_PAIRS;
      case ASCII -> listPairs(0x7F);
      case UNICODE -> UnicodePairs.ALL;
    };
  }

  /** Returns the code points that fold as one does, in rising order. */
  public int[] variants(int c) {
    int folded = fold(c);

    if (c > Character.MAX_VALUE) {
      int capital = this == UNICODE ? Character.toUpperCase(folded) : c;
      return capital == folded
          ? new int[] {c}
          : new int[] {Math.min(capital, folded), Math.max(capital, folded)};
    }
    if (this == NONE) {
      return new int[] {c};
    }
    char[] pairs = pairs();
    BitSet others = new BitSet();
    others.set(folded);
    for (int i = 0; i < pairs.length; i += 2) {
      if (pairs[i + 1] == folded) {
        others.set(pairs[i]);
      }
    }
    return others.stream().toArray();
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
  public static void foldSupplementary(char before, char[] chars, int length) {
    if (length > 0 && Character.isSurrogatePair(before, chars[0])) {
      chars[0] = Character.lowSurrogate(UNICODE.fold(Character.toCodePoint(before, chars[0])));
    }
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
