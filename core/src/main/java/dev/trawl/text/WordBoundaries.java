package dev.trawl.text;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The test behind a word rule. */
public final class WordBoundaries {

  public enum Type {
    STANDARD,
    WHITESPACE_TOKENS,
    MIXED_CJK,
    CUSTOM,
    PROSE,
    HOSTS
  }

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

  public static final WordBoundaries STANDARD = new WordBoundaries(Type.STANDARD, new BitSet());
  public static final WordBoundaries TOKENS =
      new WordBoundaries(Type.WHITESPACE_TOKENS, new BitSet());
  public static final WordBoundaries MIXED_CJK = new WordBoundaries(Type.MIXED_CJK, new BitSet());

  private final Type type;

  /** The word characters of a custom rule, or the joiners of prose. */
  private final BitSet custom;

  private final @Nullable ProseRule prose;
  private final BitSet customFolded = new BitSet();
  private final boolean[] asciiWords = new boolean[0x80];

  private WordBoundaries(Type type, BitSet custom) {
    this.type = type;
    this.custom = custom;
    prose =
        type == Type.PROSE || type == Type.HOSTS
            ? new ProseRule(custom, type == Type.HOSTS, true)
            : null;
    for (int c = custom.nextSetBit(0); c >= 0; c = custom.nextSetBit(c + 1)) {
      customFolded.set(CaseFolding.UNICODE.fold(c));
    }
    for (int c = 0; c < asciiWords.length; c++) {
      asciiWords[c] = isWordByType(c, CaseFolding.NONE);
    }
  }

  public static WordBoundaries of(IntPredicate isWordCharacter) {
    BitSet accepted = new BitSet();
    for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
      if (isWordCharacter.test(c)) {
        accepted.set(c);
      }
    }
    return restore(Type.CUSTOM, accepted);
  }

  public static WordBoundaries restore(Type type, BitSet custom) {
    return switch (type) {
      case STANDARD -> STANDARD;
      case WHITESPACE_TOKENS -> TOKENS;
      case MIXED_CJK -> MIXED_CJK;
      case CUSTOM, PROSE, HOSTS -> new WordBoundaries(type, custom);
    };
  }

  public Type type() {
    return type;
  }

  public BitSet customCharacters() {
    return custom;
  }

  /** Returns the test that takes the place of this one's, if the rule looks past the neighbours. */
  public @Nullable ProseRule prose() {
    return prose;
  }

  public boolean canStartAt(CodePoints input, int at, CaseFolding folding) {
    return !isWord(input.codePointBefore(at), folding)
        || (type == Type.MIXED_CJK && isCjk(input.codePointAt(at)));
  }

  public boolean canEndAt(CodePoints input, int at, CaseFolding folding) {
    return !isWord(input.codePointAt(at), folding)
        || (type == Type.MIXED_CJK && isCjk(input.codePointBefore(at)));
  }

  /** Tests the end of a prefix, which may cut a word but not part a character from its mark. */
  public boolean canEndOpenAt(CodePoints input, int at, CaseFolding folding) {
    int c = input.codePointAt(at);
    return !Characters.isMark(c)
        || Characters.isVariationSelector(c)
        || canEndAt(input, at, folding);
  }

  /** Returns the earliest position that the test of a start looks at. */
  public int contextBefore(CodePoints input, int start) {
    return prose != null
        ? prose.contextBefore(input, start)
        : start - input.unitsOf(input.codePointBefore(start));
  }

  /** Returns the last end that can be tested in a text that is known up to some length. */
  public int lastDecidableEnd(CodePoints input, int length) {
    return prose != null
        ? prose.lastDecidableEnd(input, length)
        : length - input.unitsOf(input.codePointBefore(length));
  }

  public boolean isWord(int c, CaseFolding folding) {
    if (c == CodePoints.NOTHING) {
      return false;
    }
    return (c < asciiWords.length && type != Type.CUSTOM)
        ? asciiWords[c]
        : isWordByType(c, folding);
  }

  private boolean isWordByType(int c, CaseFolding folding) {
    return switch (type) {
      case STANDARD -> isStandardWord(c);
      case WHITESPACE_TOKENS ->
          !Character.isWhitespace(c) && !Character.isSpaceChar(c) && c != 0x85;
      case MIXED_CJK -> isStandardWord(c) && !isCjk(c);
      case PROSE, HOSTS -> prose != null && prose.isWord(c);
      case CUSTOM ->
          folding == CaseFolding.NONE
              ? custom.get(c)
              : customFolded.get(CaseFolding.UNICODE.fold(c));
    };
  }

  private static boolean isStandardWord(int c) {
    return (((WORD_CATEGORIES >>> Character.getType(c)) & 1) != 0
            && !Characters.isVariationSelector(c))
        || c == '_'
        || Characters.isJoiner(c);
  }

  public static boolean isCjk(int c) {
    if (c < 0x1100) {
      return false;
    }
    return switch (Character.UnicodeScript.of(c)) {
      case HAN, HIRAGANA, KATAKANA, BOPOMOFO, HANGUL -> true;
      // The long-vowel and voicing marks that both kinds of kana share.
      default -> c == 0x30FC || c == 0xFF70 || c == 0xFF9E || c == 0xFF9F;
    };
  }

  public long memoryBytes() {
    return 250L + (custom.size() + customFolded.size()) / Byte.SIZE;
  }
}
