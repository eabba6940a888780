package dev.trawl.input;

import dev.trawl.patterns.Coder;
import org.jspecify.annotations.Nullable;

/** The one-byte code that a filter reads for each char: its low byte, or its entry in a table. */
public final class CharCodes implements Coder {
  public static final CharCodes LOW_BYTES = new CharCodes(null, Character.MAX_VALUE + 1);

  /** The codes of most folded text. */
  public static final CharCodes FOLDED_LOW_BYTES = new CharCodes(null, 0, true);

  private final byte @Nullable [] table;
  private final boolean folded;

  /** A power of two, under which a char's low byte will do in place of its entry. */
  final int plainBelow;

  public CharCodes(byte @Nullable [] table, int plainBelow) {
    this(table, plainBelow, false);
  }

  private CharCodes(byte @Nullable [] table, int plainBelow, boolean folded) {
    this.table = table;
    this.plainBelow = plainBelow;
    this.folded = folded;
  }

  /** Returns the codes for folded chars. They avoid those that folding must look closer at. */
  public CharCodes folded() {
    return table == null ? FOLDED_LOW_BYTES : new CharCodes(table, 0, true);
  }

  /** Returns null if every char is its low byte. */
  public byte @Nullable [] table() {
    return table;
  }

  public byte of(char c) {
    byte code = table == null ? (byte) c : table[c];
    boolean taken = FoldedCodes.isReserved(code) || (code == ' ' && c != ' ');
    return folded && taken ? (byte) (code ^ 0x10) : code;
  }

  @Override
  public void codes(char[] from, byte[] into, int start, int end) {
    if (table != null) {
      Narrower.translate(from, table, into, start, end);
      return;
    }
    for (int i = start; i < end; i++) {
      into[i] = (byte) from[i];
    }
  }
}
