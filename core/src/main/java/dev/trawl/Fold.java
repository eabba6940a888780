package dev.trawl;

/**
 * Ways in which text may differ from a pattern and still match. Text is folded by
 * <em>clusters</em>: a code point and the marks after it. Half a cluster never matches.
 */
public enum Fold {
  /**
   * Composed and decomposed text are equal, and variation selectors vanish. All folding has this.
   */
  CANONICAL,
  /** As NFKC: full-width, styled and circled letters, ligatures and half-width kana. */
  COMPATIBILITY,
  /** Unicode's full case folding, so {@code ß} equals {@code SS}. Turkish {@code ı} stays apart. */
  CASE,
  /**
   * Latin and Greek letters lose their marks and strokes, Cyrillic ones their stress marks and the
   * dots of {@code ё}, and Arabic and Hebrew ones their vowel marks. Turkish {@code ı} equals
   * {@code i}.
   */
  ACCENTS,
  /** Soft hyphens, zero-width characters and other default-ignorable code points vanish. */
  INVISIBLES,
  /** A run of whitespace, line breaks and no-break spaces included, equals one space. */
  WHITESPACE,
  /** Typeset apostrophes, quotation marks and dashes equal those of ASCII. */
  PUNCTUATION
}
