package dev.trawl;

/**
 * The ways in which text may differ from a pattern and still match. Text is folded one
 * <em>cluster</em> at a time. A cluster is a code point with the combining marks after it, and a
 * match never covers only part of one.
 */
public enum Fold {
  /**
   * Composed and decomposed accents are equal, and variation selectors are ignored. This applies
   * whenever a searcher folds at all.
   */
  CANONICAL,
  /**
   * Full-width, styled and circled letters, ligatures and half-width kana equal their plain forms,
   * as in NFKC.
   */
  COMPATIBILITY,
  /**
   * All letter cases are equal, and so are {@code ß} and {@code SS}. Turkish {@code İ} equals
   * {@code i}, but {@code ı} does so only if {@link #ACCENTS} is used too.
   */
  CASE,
  /**
   * Accents and strokes on Latin and Greek letters are ignored. So are Cyrillic stress marks, the
   * dots of {@code ё}, and Arabic and Hebrew vowel marks. Turkish {@code ı} equals {@code i},
   * {@code œ} equals {@code oe}, and {@code æ} equals {@code ae}.
   */
  ACCENTS,
  /** Soft hyphens, zero-width characters and other default-ignorable code points are ignored. */
  INVISIBLES,
  /** A run of whitespace, line breaks and no-break spaces included, equals one space. */
  WHITESPACE,
  /** Curly quotes equal straight ones, and all dashes and the minus sign equal {@code -}. */
  PUNCTUATION
}
