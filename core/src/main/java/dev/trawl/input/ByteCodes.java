package dev.trawl.input;

import dev.trawl.spi.Footprint;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One-byte codes for the symbols of a small alphabet. ASCII stands for itself, so that most text
 * becomes codes by a plain copy. The upper half is dealt out to the other letters. With binary
 * patterns, every byte stands for itself.
 */
public final class ByteCodes {
  private static final int FOREIGN = 0x80;

  private final int[] symbolOfCode = new int[256];
  private final byte[] codeOfSymbol;
  private boolean usesUpperHalf;

  private ByteCodes(int symbolCount) {
    codeOfSymbol = new byte[symbolCount];
    Arrays.fill(symbolOfCode, symbolCount - 1);
    codeOfSymbol[symbolCount - 1] = (byte) FOREIGN;
  }

  /** Returns null if there are more letters than codes. */
  static @Nullable ByteCodes assign(char[] letters, IntUnaryOperator symbolOf, boolean binary) {
    ByteCodes codes = new ByteCodes(letters.length + 1);
    int verbatim = binary ? 256 : FOREIGN;
    for (int code = 0; code < verbatim; code++) {
      codes.symbolOfCode[code] = symbolOf.applyAsInt(code);
    }
    int nextFree = FOREIGN + 1;
    for (int symbol = 0; symbol < letters.length; symbol++) {
      int code = letters[symbol] < verbatim ? letters[symbol] : nextFree++;
      if (code > 0xFF) {
        return null;
      }
      codes.codeOfSymbol[symbol] = (byte) code;
      codes.symbolOfCode[code] = symbol;
      codes.usesUpperHalf |= code >= FOREIGN;
    }
    return codes;
  }

  public byte codeOf(int symbol) {
    return codeOfSymbol[symbol];
  }

  public int[] symbolOfCode() {
    return symbolOfCode;
  }

  /** If not, all of Latin-1 can be copied as it is, since its upper half matches nothing. */
  boolean usesUpperHalf() {
    return usesUpperHalf;
  }

  public long memoryBytes() {
    return 24 + Footprint.of(symbolOfCode) + Footprint.ofArray(codeOfSymbol.length, 1);
  }
}
