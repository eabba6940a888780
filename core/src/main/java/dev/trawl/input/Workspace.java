package dev.trawl.input;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.trawl.spi.Block;
import dev.trawl.text.CaseFolding;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;

/** The buffers of one search: a block, and the means to fill it and to trace positions back. */
public final class Workspace {
  private static final int SHORTEST_RUN = 16;

  public final Block block;
  final char[] chars;

  /** After {@link #acceptDecoded}: where each char begins in the input. */
  public final int[] offsets;

  /** The starts that a filter has let through. */
  public final int[] starts;

  private final CharsetEncoder asciiEncoder = US_ASCII.newEncoder();
  private final CharBuffer charView;
  private final ByteBuffer codeView;

  /** Takes a result that is computed only for the loads it makes. */
  public int warmed;

  private int origin;
  private int length;
  private boolean decoded;

  Workspace(int capacity) {
    block = new Block(capacity);
    chars = new char[capacity];
    offsets = new int[capacity + 1];
    starts = new int[capacity + 1];
    charView = CharBuffer.wrap(chars);
    codeView = ByteBuffer.wrap(block.codes);
  }

  int capacity() {
    return chars.length;
  }

  /** Returns the number of symbols in the block. */
  public int length() {
    return length;
  }

  /** Returns the input position of a block position. */
  public int inputOffset(int position) {
    return origin + (decoded ? offsets[position] : position);
  }

  /** Takes the codes that were copied into the block from {@code origin}. */
  void acceptCodes(Alphabet alphabet, int origin, int length) {
    block.reset(alphabet.symbolOfCode());
    this.origin = origin;
    this.length = length;
    decoded = false;
  }

  /** Takes the {@link #chars} that were copied from {@code origin}. */
  void acceptChars(Alphabet alphabet, int origin, int length) {
    acceptCodes(alphabet, origin, length);
    if (alphabet.foldsSupplementary()) {
      CaseFolding.foldSupplementary(chars, length);
    }
    ByteCodes codes = alphabet.codes();
    if (codes != null) {
      encode(alphabet, codes);
    } else {
      for (int i = 0; i < length; i++) {
        block.symbols[i] = alphabet.symbolOf(chars[i]);
      }
    }
  }

  /** Takes the {@link #chars} and {@link #offsets} that were decoded from {@code origin}. */
  void acceptDecoded(Alphabet alphabet, int origin, int length) {
    acceptChars(alphabet, origin, length);
    decoded = true;
  }

  /** The JDK's encoder narrows ASCII by vectors. Where it stops, a run of chars is looked up. */
  private void encode(Alphabet alphabet, ByteCodes codes) {
    int run = SHORTEST_RUN;
    int at = 0;
    charView.limit(length);
    while (at < length) {
      asciiEncoder.encode(charView.position(at), codeView.position(at), false);
      int stopped = codeView.position();
      run = stopped - at < SHORTEST_RUN ? 2 * run : SHORTEST_RUN;
      at = Math.min(stopped + run, length);
      for (int i = stopped; i < at; i++) {
        block.codes[i] = codes.codeOf(alphabet.symbolOf(chars[i]));
      }
    }
  }

  public void reverse() {
    if (block.isCoded()) {
      Bytes.reverse(block.codes, length);
      return;
    }
    int[] symbols = block.symbols;
    for (int low = 0, high = length - 1; low < high; low++, high--) {
      int first = symbols[low];
      symbols[low] = symbols[high];
      symbols[high] = first;
    }
  }
}
