package dev.trawl.words;

import dev.trawl.input.Bytes;
import dev.trawl.input.CharCodes;
import dev.trawl.input.FoldedCodes;
import dev.trawl.patterns.Alphabet;
import dev.trawl.spi.Footprint;
import dev.trawl.text.Folder;
import dev.trawl.text.LogEscapes;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * A one-byte code for each char, in which the top bit says that it is part of a word. No occurrence
 * starts or ends between two such chars. The most frequent symbols have a code of their own, so
 * that equal codes prove a match. The others share one.
 */
public final class WordCodes {
  private static final int IN_WORD = 0x80;

  // Below the top bit. Folding has its own use for the codes under these.
  private static final int FOREIGN = 2;
  private static final int ESCAPE = 3;
  private static final int SHARED = 4;

  /** A char that is in no pattern may pass for a gap, so rarer scripts are not asked about. */
  private static final int FOREIGN_LETTERS_END = 0x800;

  public final Alphabet alphabet;
  public final IntPredicate joins;

  /** Whether a word may begin after the letter that ends a terminal's control sequence. */
  private final boolean heedsEscapes;

  final byte[] ofChar = new byte[Character.MAX_VALUE + 1];

  final byte[] ofLatin1;

  /** For UTF-8 in which only ASCII can match. */
  final byte[] ofByte = new byte[256];

  /** Takes a test for the chars between which the word rule is sure to refuse an edge. */
  public WordCodes(Alphabet alphabet, IntPredicate joins, boolean heedsEscapes) {
    this.heedsEscapes = heedsEscapes;
    this.alphabet = alphabet;
    this.joins = joins;
    byte[] ofSymbol = codesOfSymbols();
    for (int c = 0; c < ofChar.length; c++) {
      boolean foreignLetter =
          c < FOREIGN_LETTERS_END && alphabet.isForeign((char) c) && joins.test(c);
      ofChar[c] =
          foreignLetter ? (byte) (IN_WORD | FOREIGN) : ofSymbol[alphabet.symbolOf((char) c)];
    }
    if (alphabet.isForeign((char) LogEscapes.ESCAPE) && heedsEscapes) {
      ofChar[LogEscapes.ESCAPE] = ESCAPE;
    }
    ofLatin1 = Arrays.copyOf(ofChar, ofByte.length);
    for (int b = 0; b < ofByte.length; b++) {
      ofByte[b] = b < 0x80 ? ofChar[b] : FOREIGN;
    }
  }

  /** A symbol is part of a word only if all of its cases are. */
  private byte[] codesOfSymbols() {
    boolean[] parts = new boolean[alphabet.symbolCount()];
    for (int c = 0; c < ofChar.length; c++) {
      parts[alphabet.symbolOf((char) c)] |= !alphabet.isForeign((char) c) && !joins.test(c);
    }
    byte[] codes = new byte[parts.length];
    int nextGap = SHARED + 1;
    int nextLetter = SHARED + 1;
    for (int symbol = 0; symbol < codes.length - 1; symbol++) {
      int own = parts[symbol] ? nextGap++ : nextLetter++;
      codes[symbol] = (byte) ((parts[symbol] ? 0 : IN_WORD) | (own < IN_WORD ? own : SHARED));
    }
    codes[codes.length - 1] = FOREIGN;
    return codes;
  }

  /** Returns false only if some codes have no escape that must be heeded. */
  public boolean hasEscape(byte[] codes, int length) {
    long escapes = (ofChar[LogEscapes.ESCAPE] & 0xFF) * Bytes.EACH_BYTE;
    long found = 0;
    int at = 0;
    for (; heedsEscapes && at < length - Long.BYTES; at += Long.BYTES) {
      found |= Bytes.markZero(Bytes.longAt(codes, at) ^ escapes);
    }
    long last = Bytes.markZero(Bytes.longAt(codes, at) ^ escapes) & Bytes.firstBytes(length - at);
    return heedsEscapes && (found | last) != 0;
  }

  public static boolean isInWord(byte code) {
    return code < 0;
  }

  static boolean isShared(byte code) {
    return (code & ~IN_WORD & 0xFF) == SHARED;
  }

  /** Returns these as the codes that a text is folded to. */
  public CharCodes forFolding() {
    return new CharCodes(ofChar, 0);
  }

  /** A char that folds to part of a word may still border an occurrence, so such are noted. */
  public FoldedCodes afterFolding(Folder folder) {
    IntPredicate hidesGap = c -> isInWord(ofChar[folder.foldLetter((char) c)]) && !joins.test(c);
    return new FoldedCodes(folder, alphabet, forFolding(), hidesGap);
  }

  long memoryBytes() {
    return 40 + Footprint.ofArray(ofChar.length, 1) + 2 * Footprint.ofArray(ofByte.length, 1);
  }
}
