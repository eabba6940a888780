package dev.trawl.input;

import dev.trawl.spi.Footprint;
import java.util.Arrays;

/**
 * One-byte codes for the symbols of a small alphabet. ASCII stands for itself, so that most text
 * becomes codes by a plain copy. The upper half is dealt out to the other letters. With binary
 * patterns, every byte stands for itself.
 */
public final class ByteCodes {
  private static final int FOREIGN = 0x80;

  private final int[] symbolOfCode = new int[256];
  private final byte[] codeOfSymbol;
  private boolean complete = true;

  private ByteCodes(int symbolCount) {
    codeOfSymbol = new byte[symbolCount];
    Arrays.fill(symbolOfCode, symbolCount - 1);
    codeOfSymbol[symbolCount - 1] = (byte) FOREIGN;
  }

  static ByteCodes assign(char[] letters, Alphabet alphabet, boolean binary) {
    ByteCodes codes = new ByteCodes(letters.length + 1);
    int verbatim = binary ? 256 : FOREIGN;
    for (int code = 0; code < verbatim; code++) {
      codes.symbolOfCode[code] = alphabet.symbolOf((char) code);
    }
    int nextFree = FOREIGN + 1;
    for (int symbol = 0; symbol < letters.length; symbol++) {
      int code = letters[symbol] < verbatim ? letters[symbol] : nextFree++;
      if (code > 0xFF) {
        codes.complete = false;
        break;
      }
      codes.codeOfSymbol[symbol] = (byte) code;
      codes.symbolOfCode[code] = symbol;
    }
    return codes;
  }

  public byte codeOf(int symbol) {
    return codeOfSymbol[symbol];
  }

  public int[] symbolOfCode() {
    return symbolOfCode;
  }

  /** If not, there are more letters than codes, and only blocks of ASCII can be held as codes. */
  public boolean areComplete() {
    return complete;
  }

  public long memoryBytes() {
    return 24 + Footprint.of(symbolOfCode) + Footprint.ofArray(codeOfSymbol.length, 1);
  }
}
