package dev.trawl;

import dev.trawl.text.Characters;
import dev.trawl.text.WordBoundaries;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * Says where words begin and end. Under every rule, unpaired surrogates and malformed UTF-8 are not
 * word characters. With binary patterns, a byte outside ASCII is judged as U+FFFD.
 */
public final class WordRule {

  private static final WordRule STANDARD = new WordRule(WordBoundaries.STANDARD);
  private static final WordRule TOKENS = new WordRule(WordBoundaries.TOKENS);
  private static final WordRule MIXED_CJK = new WordRule(WordBoundaries.MIXED_CJK);

  private static final WordRule HOSTS =
      new WordRule(WordBoundaries.restore(WordBoundaries.Type.HOSTS, new BitSet()));

  final WordBoundaries boundaries;

  private WordRule(WordBoundaries boundaries) {
    this.boundaries = boundaries;
  }

  /**
   * Word characters are letters, decimal digits, {@code _}, and marks other than variation
   * selectors.
   */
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
   * Drops an occurrence only if it cuts a word, so {@code C++} and emoji match next to a letter.
   * Word characters are letters, decimal digits and {@code _}, except in scripts that are written
   * without spaces. A mark counts as its base, and format characters are looked through.
   */
  public static WordRule prose() {
    return prose("");
  }

  /**
   * Like {@link #prose()}, and a joiner with a word character beyond it is part of the word. With
   * {@code '}, which includes {@code ’}, {@code don} is not in {@code don't}.
   */
  public static WordRule prose(String joiners) {
    BitSet characters = new BitSet();
    for (int c : joiners.codePoints().toArray()) {
      if (Characters.isSurrogate(c)) {
        throw new IllegalArgumentException(
            "The joiner " + Characters.describe(c) + " is an unpaired surrogate");
      }
      characters.set(c);
    }
    return new WordRule(WordBoundaries.restore(WordBoundaries.Type.PROSE, characters));
  }

  /**
   * Finds a host name and its subdomains, or a whole address: {@code bad.example} is in {@code
   * www.bad.example/x}, but not in {@code not-bad.example} or {@code bad.example.org}.
   */
  public static WordRule hosts() {
    return HOSTS;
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
      case HOSTS -> HOSTS;
      default -> new WordRule(boundaries);
    };
  }
}
