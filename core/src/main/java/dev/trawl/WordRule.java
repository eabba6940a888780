package dev.trawl;

import dev.trawl.text.WordBoundaries;
import java.util.function.IntPredicate;

/**
 * Says where words begin and end. Under every rule, unpaired surrogates and malformed UTF-8 are not
 * word characters. With binary patterns, a byte outside ASCII is judged as U+FFFD.
 */
public final class WordRule {

  private static final WordRule STANDARD = new WordRule(WordBoundaries.STANDARD);
  private static final WordRule TOKENS = new WordRule(WordBoundaries.TOKENS);
  private static final WordRule MIXED_CJK = new WordRule(WordBoundaries.MIXED_CJK);

  final WordBoundaries boundaries;

  private WordRule(WordBoundaries boundaries) {
    this.boundaries = boundaries;
  }

  /** Word characters are letters, decimal digits, combining marks and {@code _}. */
  public static WordRule standard() {
    return STANDARD;
  }

  /** Everything but whitespace is a word character. No-break spaces are whitespace. */
  public static WordRule whitespaceTokens() {
    return TOKENS;
  }

  /**
   * Like {@link #standard}, but a word may also begin or end on either side of any Han, kana,
   * Bopomofo or Hangul character, since those run on into other words without a space.
   */
  public static WordRule mixedCjk() {
    return MIXED_CJK;
  }

  /**
   * Word characters are the code points that a predicate accepts. It is asked about each one here,
   * which takes milliseconds, so keep the rule. Under {@code ignoreCase}, the other cases of a word
   * character are word characters too.
   */
  public static WordRule of(IntPredicate isWordCharacter) {
    return new WordRule(WordBoundaries.of(isWordCharacter));
  }

  static WordRule around(WordBoundaries boundaries) {
    return switch (boundaries.type()) {
      case STANDARD -> STANDARD;
      case WHITESPACE_TOKENS -> TOKENS;
      case MIXED_CJK -> MIXED_CJK;
      default -> new WordRule(boundaries);
    };
  }
}
