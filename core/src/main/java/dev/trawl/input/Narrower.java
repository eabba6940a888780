package dev.trawl.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.trawl.patterns.Coder;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;

/**
 * Turns a block's chars into a byte each. The JDK's encoders do that by vectors, as no loop can, so
 * they get the stretches in which each char's code is its low byte.
 */
public final class Narrower {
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

  /** For an engine, ASCII is its own code. */
  void encode(Coder others, int length) {
    narrow(ascii, charView, others, length);
  }

  /** For a filter, a char is its low byte if it is under a power of two. */
  void encodeBelow(int limit, Coder others, int length) {
    if (masked.capacity() == 0) {
      masked = CharBuffer.allocate(chars.length);
    }
    mask(chars, (char) (-limit | 0xFF), masked.array(), length);
    narrow(latin1, masked, others, length);
  }

  private static void mask(char[] from, char mask, char[] into, int length) {
    for (int i = 0; i < length; i++) {
      into[i] = (char) (from[i] & mask);
    }
  }

  /** Where the encoder stops, a run is looked up. It doubles while the encoder gets nowhere. */
  private void narrow(CharsetEncoder encoder, CharBuffer view, Coder others, int length) {
    int run = SHORTEST_RUN;
    view.limit(length);
    for (int at = 0; at < length; ) {
      encoder.encode(view.position(at), byteView.position(at), false);
      int stopped = byteView.position();
      run = stopped - at < 4 * SHORTEST_RUN ? 2 * run : SHORTEST_RUN;
      at = Math.min(stopped + run, length);
      others.codes(chars, bytes, stopped, at);
    }
  }

  public static void translate(char[] from, byte[] table, byte[] into, int start, int end) {
    for (int i = start; i < end; i++) {
      into[i] = table[from[i] & (table.length - 1)]; // The mask spares a range check.
    }
  }
}
