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
   * Returns the default rule. Its word characters are letters, decimal digits, {@code _}, the
   * zero-width joiner and non-joiner, and combining marks other than variation selectors.
   */
  public static WordRule standard() {
    return STANDARD;
  }

  /**
   * Returns the rule in which everything but whitespace is a word character. No-break spaces count
   * as whitespace.
   */
  public static WordRule whitespaceTokens() {
    return TOKENS;
  }

  /**
   * Like {@link #standard}, but each Han, kana, Bopomofo or Hangul character is a word by itself,
   * since words in those scripts run on without a space.
   */
  public static WordRule mixedCjk() {
    return MIXED_CJK;
  }

  /**
   * Returns a rule that drops an occurrence only if it cuts a word in two. So {@code C++} and emoji
   * match even beside a letter. Word characters are letters, decimal digits and {@code _}, except
   * in scripts that are written without spaces. A combining mark counts as the character that it is
   * on, and invisible format characters are ignored.
   */
  public static WordRule prose() {
    return prose("");
  }

  /**
   * Like {@link #prose()}, with characters that join words. A joiner is part of a word if a word
   * character comes beyond it. With the joiner {@code '}, the pattern {@code don} is not found in
   * {@code don't} or {@code don’t}.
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
   * Returns a rule that finds a host name and its subdomains, or a whole IP address. So {@code
   * bad.example} is found in {@code www.bad.example/x}, but not in {@code not-bad.example} or
   * {@code bad.example.org}.
   */
  public static WordRule hosts() {
    return HOSTS;
  }

  /**
   * Returns a rule whose word characters are the code points that a predicate accepts. This call
   * tests every code point, which takes milliseconds, so make the rule once and keep it. Under
   * {@code ignoreCase}, the other cases of a word character are word characters too.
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
