package dev.trawl.input;

import org.jspecify.annotations.Nullable;

/** The one-byte code that a filter reads for each char: its low byte, or its entry in a table. */
public final class CharCodes implements Narrower.Lookup {
  public static final CharCodes LOW_BYTES = new CharCodes(null, Character.MAX_VALUE + 1);

  private final byte @Nullable [] table;

  /** A power of two, under which a char's low byte will do in place of its entry. */
  final int plainBelow;

  public CharCodes(byte @Nullable [] table, int plainBelow) {
    this.table = table;
    this.plainBelow = plainBelow;
  }

  /** Returns null if every char is its low byte. */
  public byte @Nullable [] table() {
    return table;
  }

  public byte of(char c) {
    return table == null ? (byte) c : table[c];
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
