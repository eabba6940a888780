package dev.trawl.patterns;

import dev.trawl.spi.Automaton;
import dev.trawl.spi.Footprint;
import dev.trawl.spi.Step;
import dev.trawl.spi.SymbolTable;
import dev.trawl.spi.Trie;
import dev.trawl.spi.Words;
import dev.trawl.text.CaseFolding;
import dev.trawl.text.CodePoints;
import dev.trawl.text.Utf8;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Maps UTF-16 units to symbols: one for each folded char of the patterns, most frequent first, and
 * a last one for all others. This is what keeps tables narrow, and makes case folding free.
 */
public final class Alphabet implements Coder {
  private static final byte FOREIGN_CODE = (byte) 0x80;

  /** Neighbouring letters of real text are related, so a letter tells less than its count says. */
  private static final double MOST_BITS_PER_LETTER = 4.2;

  /** With this many chars in its patterns, a searcher can afford a flat table of symbols. */
  private static final int LARGE_POOL = 8_000;

  private final CaseFolding folding;
  private final SymbolTable symbols;
  private final int symbolCount;
  private final boolean foldsSupplementary;
  private final boolean asciiOnly;
  private final double bitsPerSymbol;
  private final double bytesPerSymbol;
  private final char[] letters;

  /** The chars whose UTF-8 differs from that of their fold by more than the case bit, 0x20. */
  private final BitSet oddCases = new BitSet(0);

  public Alphabet(Patterns patterns, CaseFolding folding) {
    this.folding = folding;
    foldsSupplementary =
        folding == CaseFolding.UNICODE
            && !patterns.isLatin1()
            && patterns.pool().codePoints().anyMatch(Alphabet::isCasedSupplementary);
    CharCounts counts = countFolded(spelling(patterns), folding);
    letters = counts.byFrequency();
    symbolCount = letters.length + 1;
    bitsPerSymbol = collisionEntropy(counts, letters);

    bytesPerSymbol = patterns.isBinary() ? 1 : meanEncodedLength(counts, letters);

    char[] pairs = folding.pairs();
    StringBuilder spellings = new StringBuilder().append(letters);
    for (int i = 0; i < pairs.length; i += 2) {
      if (counts.get(pairs[i + 1]) > 0) {
        spellings.append(pairs[i]);
        oddCases.set(pairs[i], (pairs[i] ^ pairs[i + 1]) != 0x20);
      }
    }
    symbols = new SymbolTable(patterns.pool().length() >= LARGE_POOL, letters.length);
    int allBits = 0;
    for (int i = 0; i < spellings.length(); i++) {
      char c = spellings.charAt(i);
      symbols.set(c, i < letters.length ? (char) i : symbolOf((char) folding.fold(c)));
      allBits |= c;
    }
    asciiOnly = allBits < 0x80;
  }

  private static boolean isCasedSupplementary(int c) {
    return c > Character.MAX_VALUE
        && (Character.toUpperCase(c) != c || Character.toLowerCase(c) != c);
  }

  private static CharCounts countFolded(String text, CaseFolding folding) {
    CharCounts raw = new CharCounts();
    for (int i = 0; i < text.length(); i++) {
      raw.add(text.charAt(i), 1);
    }
    if (folding == CaseFolding.NONE) {
      return raw;
    }
    CharCounts folded = new CharCounts();
    for (char c : raw.byFrequency()) {
      folded.add((char) folding.fold(c), raw.get(c));
    }
    return folded;
  }

  /** Minus the log of the chance that two different positions hold the same letter. */
  private static double collisionEntropy(CharCounts counts, char[] letters) {
    double total = 0;
    double samePairs = 1;
    for (char letter : letters) {
      total += counts.get(letter);
      samePairs += counts.get(letter) * (counts.get(letter) - 1.0);
    }
    return Math.log((total * (total - 1) + 1) / samePairs) / Math.log(2);
  }

  private static double meanEncodedLength(CharCounts counts, char[] letters) {
    double bytes = 1;
    double symbols = 1;
    for (char letter : letters) {
      bytes +=
          (double) counts.get(letter)
              * (Character.isSurrogate(letter) ? 2 : Utf8.encodedLength(letter));
      symbols += counts.get(letter);
    }
    return bytes / symbols;
  }

  /** Returns the patterns' pool, ready for {@link #symbolOf}. */
  public String spelling(Patterns patterns) {
    if (!foldsSupplementary) {
      return patterns.pool();
    }
    char[] chars = patterns.pool().toCharArray();
    CaseFolding.foldSupplementary((char) 0, chars, chars.length);
    return new String(chars);
  }

  /** Spells the patterns in symbols, forwards or backwards. */
  public Words words(Patterns patterns, boolean reversed) {
    String text = spelling(patterns);
    char[] spelt = new char[text.length()];
    for (int index = 0; index < patterns.count(); index++) {
      int start = patterns.start(index);
      int end = start + patterns.length(index);
      for (int i = start; i < end; i++) {
        spelt[i] = symbolOf(text.charAt(reversed ? start + end - 1 - i : i));
      }
    }
    return new Words(spelt, patterns.offsets(), symbolCount);
  }

  /** Steps an automaton over a code point, a lone surrogate, or {@link CodePoints#NOTHING}. */
  public long step(Automaton automaton, int state, int c) {
    if (c == CodePoints.NOTHING) {
      return Step.of(Automaton.ROOT, Trie.NONE);
    }
    if (c > Character.MAX_VALUE) {
      int folded = folding.fold(c);
      state = Step.state(automaton.step(state, symbolOf(Character.highSurrogate(folded))));
      c = Character.lowSurrogate(folded);
    }
    return automaton.step(state, symbolOf((char) c));
  }

  /** Returns the cases that it makes one symbol of. */
  public CaseFolding folding() {
    return folding;
  }

  public char symbolOf(char c) {
    return symbols.ofChar(c);
  }

  /** Writes the codes of some chars, if the alphabet {@linkplain #hasAsciiLetters is ASCII}. */
  @Override
  public void codes(char[] from, byte[] into, int start, int end) {
    for (int i = start; i < end; i++) {
      into[i] = isForeign(from[i]) ? FOREIGN_CODE : (byte) letters[symbolOf(from[i])];
    }
  }

  public int symbolCount() {
    return symbolCount;
  }

  /** Differs, in all likelihood, between alphabets that number their letters differently. */
  public int lettersHash() {
    return Arrays.hashCode(letters);
  }

  public boolean foldsSupplementary() {
    return foldsSupplementary;
  }

  /** Whether only ASCII can be part of a match, so that UTF-8 needs no decoding. */
  public boolean isAsciiOnly() {
    return asciiOnly;
  }

  /** Whether every symbol has a spelling of one byte, whatever others its case may have. */
  public boolean hasAsciiLetters() {
    return bytesPerSymbol == 1;
  }

  /** Estimates how many bytes a symbol takes in a text like the patterns. */
  public double bytesPerSymbol() {
    return bytesPerSymbol;
  }

  /** Whether a code point is a case of a letter that a filter of UTF-8 would not know it for. */
  public boolean isOddCase(int c) {
    return c > Character.MAX_VALUE ? foldsSupplementary : c >= 0 && oddCases.get(c);
  }

  public boolean hasOddCases() {
    return foldsSupplementary || !oddCases.isEmpty();
  }

  /** Whether a char is in no pattern. */
  public boolean isForeign(char c) {
    return symbolOf(c) == symbolCount - 1;
  }

  /** Estimates how much one symbol of a text like the patterns tells. */
  public double bitsPerSymbol() {
    return Math.min(bitsPerSymbol, isIdeographic() ? 10 : MOST_BITS_PER_LETTER);
  }

  /** Whether the patterns are mostly in a script of thousands of characters. */
  public boolean isIdeographic() {
    return isWide() && bitsPerSymbol > 5.5;
  }

  /** Whether the patterns are mostly in characters that take three bytes. */
  public boolean isWide() {
    return bytesPerSymbol > 2.5;
  }

  public SymbolTable symbols() {
    return symbols;
  }

  public long memoryBytes() {
    long chars = Footprint.ofArray(letters.length, Character.BYTES);
    return 96 + oddCases.size() / Byte.SIZE + chars + symbols.memoryBytes();
  }
}
