package dev.trawl.prefilter;

import dev.trawl.input.Bytes;
import dev.trawl.input.CharCodes;
import dev.trawl.input.Workspace;
import dev.trawl.patterns.Alphabet;
import dev.trawl.patterns.Patterns;
import dev.trawl.spi.Footprint;
import dev.trawl.text.CaseFolding;
import dev.trawl.text.Utf8;
import java.util.Arrays;
import java.util.BitSet;

/**
 * How a filter for many patterns reads both them and a text: a one-byte code at each position.
 * Bytes stand for themselves, and so does Latin-1. Another char is its low byte, unless it has
 * other cases or is a pattern by itself. Then it is looked up in a table. Where case is ignored,
 * UTF-8 is read as it is only if each letter is spelt as its fold, but for the case bit. Decoding
 * it takes longer than the filter does.
 */
public record Coding(
    Patterns patterns, CaseFolding folding, boolean isUtf8, boolean isFolded, CharCodes charCodes) {
  /** The most codes of a pattern that a filter looks at. */
  public static final int LONGEST = 32;

  /** The bit by which the letters of Latin-1 differ from their capitals. */
  static final int CASE_BIT = 0x20;

  /** Only the patterns of one char get this code. A low byte alone would look like a letter. */
  private static final byte SINGLE = (byte) 0x80;

  private static final int LATIN_1 = 0x100;

  /** Reads UTF-8 as it is, or else a code for each char. */
  public static Coding of(Patterns patterns, Alphabet alphabet, boolean utf8) {
    CaseFolding folding = alphabet.folding();
    CharCodes codes = utf8 ? CharCodes.LOW_BYTES : codesFor(patterns, alphabet, folding);
    return new Coding(patterns, folding, utf8, false, codes);
  }

  /** Reads text that has been folded to some codes. */
  public Coding ofFolded(CharCodes codes) {
    return new Coding(patterns, folding, false, true, codes);
  }

  private static CharCodes codesFor(Patterns patterns, Alphabet alphabet, CaseFolding folding) {
    BitSet singles = new BitSet();
    for (int pattern = 0; patterns.shortest() == 1 && pattern < patterns.count(); pattern++) {
      if (patterns.length(pattern) == 1) {
        int[] cases = folding.variants(patterns.pool().charAt(patterns.start(pattern)));
        Arrays.stream(cases).filter(c -> cases[0] > 0xFF).forEach(singles::set);
      }
    }
    boolean caseless = folding == CaseFolding.UNICODE;
    if (singles.isEmpty()) {
      return caseless ? Caseless.CODES : CharCodes.LOW_BYTES;
    }
    int plainBelow = caseless ? LATIN_1 : Integer.highestOneBit(singles.nextSetBit(0));
    byte[] table = (caseless ? Caseless.TABLE : Plain.TABLE).clone();
    for (int c = plainBelow; !caseless && c < table.length; c++) {
      // These stay clear of ASCII, which would otherwise raise alarms as ideographs' low bytes.
      table[c] =
          (byte)
              (SINGLE
                  + 1
                  + (alphabet.isForeign((char) c) ? 0 : 1 + alphabet.symbolOf((char) c) % 126));
    }
    singles.stream().forEach(c -> table[c] = SINGLE);
    return new CharCodes(table, plainBelow);
  }

  private static final class Plain {
    static final byte[] TABLE = new byte[Character.MAX_VALUE + 1];

    static {
      for (int c = 0; c < TABLE.length; c++) {
        TABLE[c] = (byte) c;
      }
    }
  }

  /** All cases of a letter have the code of the lowest, so Latin-1 keeps its own but for a bit. */
  private static final class Caseless {
    static final byte[] TABLE = Plain.TABLE.clone();
    static final CharCodes CODES = new CharCodes(TABLE, LATIN_1);

    static {
      char[] pairs = CaseFolding.UNICODE.pairs();
      for (int i = pairs.length - 2; i >= 0; i -= 2) {
        TABLE[pairs[i + 1]] = (byte) Math.min(pairs[i], pairs[i + 1]);
      }
      for (int i = 0; i < pairs.length; i += 2) {
        TABLE[pairs[i]] = TABLE[pairs[i + 1]];
      }
    }
  }

  /** Returns the codes of a block. */
  byte[] read(Workspace workspace) {
    return workspace.codes(charCodes);
  }

  /** Returns whether the block has the text's own chars, neither folded nor as UTF-8. */
  public boolean readsPlainChars() {
    return !isUtf8 && !isFolded;
  }

  /** Returns the bits that count in the first codes of a long. */
  long mask(int count) {
    return mask(count, folding);
  }

  static long mask(int count, CaseFolding folding) {
    return Bytes.firstBytes(count)
        & (folding == CaseFolding.NONE ? -1 : ~(CASE_BIT * Bytes.EACH_BYTE));
  }

  int count() {
    return patterns.count();
  }

  /** Returns how many patterns have fewer codes than each length, up to one past the longest. */
  public int[] countShorter() {
    int[] counts = new int[LONGEST + 2];
    for (int pattern = 0; pattern < count(); pattern++) {
      counts[length(pattern) + 1]++;
    }
    for (int length = 1; length < counts.length; length++) {
      counts[length] += counts[length - 1];
    }
    return counts;
  }

  /** Returns a pattern's number of codes, up to {@link #LONGEST}. */
  int length(int pattern) {
    int chars = Math.min(LONGEST, patterns.length(pattern));
    int length = chars;
    for (int i = 0; isUtf8 && i < chars; i++) {
      char c = patterns.pool().charAt(patterns.start(pattern) + i);
      length += Character.isSurrogate(c) ? 1 : Utf8.encodedLength(folding.fold(c)) - 1;
    }
    return Math.min(LONGEST, length);
  }

  /** Writes some first codes of a pattern, and perhaps up to three more. */
  void write(int pattern, int length, byte[] into, int at) {
    String pool = patterns.pool();
    for (int next = patterns.start(pattern), end = at + length; at < end; ) {
      int c = pool.codePointAt(next);
      next += Character.charCount(c);
      if (isUtf8) {
        at = Utf8.encode(folding.fold(c), into, at);
      } else if (c <= Character.MAX_VALUE) {
        into[at++] = charCodes.of((char) c);
      } else {
        into[at++] = charCodes.of(Character.highSurrogate(folding.fold(c)));
        into[at++] = charCodes.of(Character.lowSurrogate(folding.fold(c)));
      }
    }
  }

  long memoryBytes() {
    boolean isShared = folding == CaseFolding.UNICODE && charCodes == Caseless.CODES;
    return 32
        + (charCodes.table() == null || isShared
            ? 0
            : 24 + Footprint.ofArray(Character.MAX_VALUE + 1, 1));
  }
}
