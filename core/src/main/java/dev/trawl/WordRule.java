package dev.trawl;

import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * Says where words begin and end. Under every rule, unpaired surrogates and malformed UTF-8 are not
 * word characters. With binary patterns, a byte outside ASCII is judged as U+FFFD.
 */
public final class WordRule {

  enum Type {
    STANDARD,
    WHITESPACE_TOKENS,
    MIXED_CJK,
    CUSTOM
  }

  private static final WordRule STANDARD = new WordRule(Type.STANDARD, new BitSet());
  private static final WordRule TOKENS = new WordRule(Type.WHITESPACE_TOKENS, new BitSet());
  private static final WordRule MIXED_CJK = new WordRule(Type.MIXED_CJK, new BitSet());

  private static final int WORD_CATEGORIES =
      (1 << Character.UPPERCASE_LETTER)
          | (1 << Character.LOWERCASE_LETTER)
          | (1 << Character.TITLECASE_LETTER)
          | (1 << Character.MODIFIER_LETTER)
          | (1 << Character.OTHER_LETTER)
          | (1 << Character.DECIMAL_DIGIT_NUMBER)
          | (1 << Character.NON_SPACING_MARK)
          | (1 << Character.COMBINING_SPACING_MARK)
          | (1 << Character.ENCLOSING_MARK);

  private final Type type;
  private final BitSet custom;
  private final BitSet customFolded = new BitSet();

  private WordRule(Type type, BitSet custom) {
    this.type = type;
    this.custom = custom;
    for (int c = custom.nextSetBit(0); c >= 0; c = custom.nextSetBit(c + 1)) {
      customFolded.set(Folding.UNICODE.fold(c));
    }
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
    BitSet accepted = new BitSet();
    for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
      if (isWordCharacter.test(c)) {
        accepted.set(c);
      }
    }
    return restore(Type.CUSTOM, accepted);
  }

  static WordRule restore(Type type, BitSet custom) {
    return switch (type) {
      case STANDARD -> STANDARD;
      case WHITESPACE_TOKENS -> TOKENS;
      case MIXED_CJK -> MIXED_CJK;
      case CUSTOM -> new WordRule(type, custom);
    };
  }

  Type type() {
    return type;
  }

  BitSet customCharacters() {
    return custom;
  }

  boolean canStartAt(Input input, int at, Folding folding) {
    return !isWord(input.codePointBefore(at), folding)
        || (type == Type.MIXED_CJK && isCjk(input.codePointAt(at)));
  }

  boolean canEndAt(Input input, int at, Folding folding) {
    return !isWord(input.codePointAt(at), folding)
        || (type == Type.MIXED_CJK && isCjk(input.codePointBefore(at)));
  }

  boolean isWord(int c, Folding folding) {
    if (c == Input.NOTHING) {
      return false;
    }
    return switch (type) {
      case STANDARD -> isStandardWord(c);
      case WHITESPACE_TOKENS ->
          !Character.isWhitespace(c) && !Character.isSpaceChar(c) && c != 0x85;
      case MIXED_CJK -> isStandardWord(c) && !isCjk(c);
      case CUSTOM ->
          folding == Folding.NONE ? custom.get(c) : customFolded.get(Folding.UNICODE.fold(c));
    };
  }

  private static boolean isStandardWord(int c) {
    return ((WORD_CATEGORIES >>> Character.getType(c)) & 1) != 0 || c == '_';
  }

  static boolean isCjk(int c) {
    if (c < 0x1100) {
      return false;
    }
    return switch (Character.UnicodeScript.of(c)) {
      case HAN, HIRAGANA, KATAKANA, BOPOMOFO, HANGUL -> true;
      // The long-vowel and voicing marks that both kinds of kana share.
      default -> c == 0x30FC || c == 0xFF70 || c == 0xFF9E || c == 0xFF9F;
    };
  }

  long memoryBytes() {
    return 104L + (custom.size() + customFolded.size()) / Byte.SIZE;
  }
}
