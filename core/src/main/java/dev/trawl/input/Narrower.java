package dev.trawl.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;

/**
 * Turns a block's chars into a byte each. The JDK's encoders do that by vectors, as no loop can.
 */
final class Narrower {
  private static final int SHORTEST_RUN = 16;

  private final CharsetEncoder ascii = US_ASCII.newEncoder();
  private final CharsetEncoder latin1 = ISO_8859_1.newEncoder();
  private final char[] chars;
  private final byte[] bytes;
  private final CharBuffer charView;
  private final ByteBuffer byteView;
  private CharBuffer masked = CharBuffer.allocate(0);

  Narrower(char[] chars, byte[] bytes) {
    this.chars = chars;
    this.bytes = bytes;
    charView = CharBuffer.wrap(chars);
    byteView = ByteBuffer.wrap(bytes);
  }

  void lowBytes(int length) {
    if (masked.capacity() == 0) {
      masked = CharBuffer.allocate(chars.length);
    }
    keepLowBytes(chars, masked.array(), length);
    latin1.encode(masked.clear().limit(length), byteView.clear(), false);
  }

  private static void keepLowBytes(char[] from, char[] into, int length) {
    for (int i = 0; i < length; i++) {
      into[i] = (char) (from[i] & 0xFF);
    }
  }

  static void lowBytes(char[] from, byte[] into, int length) {
    for (int i = 0; i < length; i++) {
      into[i] = (byte) from[i];
    }
  }

  static void translate(char[] from, byte[] table, byte[] into, int length) {
    for (int i = 0; i < length; i++) {
      into[i] = table[from[i] & (table.length - 1)]; // The mask spares a range check.
    }
  }

  /** ASCII is its own code. Where the encoder stops, a run of chars is looked up. */
  void encode(Alphabet alphabet, int length) {
    ByteCodes codes = alphabet.codes();
    int run = SHORTEST_RUN;
    int at = 0;
    charView.limit(length);
    while (at < length) {
      ascii.encode(charView.position(at), byteView.position(at), false);
      int stopped = byteView.position();
      run = stopped - at < SHORTEST_RUN ? 2 * run : SHORTEST_RUN;
      at = Math.min(stopped + run, length);
      for (int i = stopped; i < at; i++) {
        bytes[i] = codes.codeOf(alphabet.symbolOf(chars[i]));
      }
    }
  }
}
