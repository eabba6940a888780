package dev.trawl.input;

import dev.trawl.spi.Block;
import dev.trawl.text.CaseFolding;
import dev.trawl.text.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * One block of input as the caller holds it, the means to turn it into symbols, and the way back
 * from a position in it to the caller's offset.
 */
public final class Workspace {
  /** How the block is held. */
  public enum Form {
    /** In {@link Block#codes}, each byte a character that stands for itself. */
    BYTES,
    /** In {@link Block#codes}, as UTF-8. */
    UTF_8,
    /** In {@link #chars}. */
    UTF_16
  }

  /** In place of an offset: the block cannot tell. */
  public static final int UNKNOWN = Integer.MIN_VALUE;

  public final Block block;

  /** Takes a result that is computed only for the loads it makes. */
  public int warmed;

  /** Where the pool keeps this workspace. */
  int slot = WorkspacePool.NO_SLOT;

  private char[] chars = {};
  private int[] positions = {};

  /** After decoding: where each char begins in the block's bytes. */
  private int[] offsets = {};

  private @Nullable Narrower narrower;
  private int origin;
  private int length;
  private boolean wide;
  private boolean variable;
  private boolean decoded;

  Workspace(int capacity) {
    block = new Block(capacity);
  }

  public Form form() {
    return wide ? Form.UTF_16 : variable && !decoded ? Form.UTF_8 : Form.BYTES;
  }

  /** Returns the number of positions: units of the input, or after {@link #encode} symbols. */
  public int length() {
    return length;
  }

  public char[] chars() {
    if (chars.length == 0) {
      chars = new char[block.capacity() + Block.PADDING];
    }
    return chars;
  }

  /** Returns room for a list of positions in the block. */
  public int[] positions() {
    if (positions.length == 0) {
      positions = new int[block.capacity() + Block.PADDING];
    }
    return positions;
  }

  /** Takes the bytes that were copied into the block from {@code origin}. */
  public void acceptBytes(int origin, int length, boolean utf8) {
    this.origin = origin;
    this.length = length;
    wide = false;
    variable = utf8;
    decoded = false;
    block.clearHits();
  }

  /** Takes what was written into {@link #chars}. */
  void acceptChars(int length) {
    acceptBytes(0, length, false);
    wide = true;
  }

  /** Copies {@code [from, to)} of a text. */
  public void load(CharSequence text, int from, int to, Alphabet alphabet) {
    acceptBytes(from, to - from, false);
    wide = true;
    CharInput.copy(text, from, to, chars(), 0);
    if (alphabet.foldsSupplementary()) {
      CaseFolding.foldSupplementary(from == 0 ? 0 : text.charAt(from - 1), chars, length);
    }
  }

  /** Returns a byte for each unit, for a prefilter: of a char, its low byte. */
  public byte[] sketch() {
    if (wide) {
      narrower().lowBytes(length);
    }
    return block.codes;
  }

  /** Returns whether a letter of ASCII may be here in a case that is outside it. */
  public boolean hasStandIn() {
    for (int i = 0; wide && i < length; i++) {
      if (chars[i] > 0xFF && CaseFolding.standsForAscii(chars[i])) {
        return true;
      }
    }
    for (int i = 0; variable && i < length; i += Long.BYTES) {
      long eight = Bytes.longAt(block.codes, i);
      for (long leads = eight & (eight << 1) & 0x8080808080808080L;
          leads != 0;
          leads &= leads - 1) {
        int at = i + Long.numberOfTrailingZeros(leads) / Byte.SIZE;
        if (CaseFolding.standsForAscii(Utf8.decode((int) Bytes.longAt(block.codes, at)))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Makes the block what an engine reads: codes or symbols. */
  public void encode(Alphabet alphabet) {
    ByteCodes codes = alphabet.codes();
    block.setCoding(alphabet.symbolOfCode());
    if (variable
        && codes != null
        && (Bytes.isAscii(block.codes, length) || (alphabet.hasAsciiLetters() && !hasStandIn()))) {
      variable = false;
    } else if (variable) {
      decode(alphabet);
    }
    if (!wide && !decoded) {
      return;
    }
    if (codes != null) {
      narrower().encode(alphabet, codes, length);
    } else {
      int[] symbols = block.symbols();
      for (int i = 0; i < length; i++) {
        symbols[i] = alphabet.symbolOf(chars[i]);
      }
    }
  }

  private void decode(Alphabet alphabet) {
    if (offsets.length == 0) {
      offsets = new int[block.capacity() + Block.PADDING];
    }
    length = Utf8Decoder.decode(block.codes, length, chars(), offsets);
    decoded = true;
    if (alphabet.foldsSupplementary()) {
      CaseFolding.foldSupplementary((char) 0, chars, length);
    }
  }

  private Narrower narrower() {
    Narrower made = narrower;
    if (made == null) {
      made = new Narrower(chars(), block.codes);
      narrower = made;
    }
    return made;
  }

  /** Reverses an encoded block. */
  public void reverse() {
    if (block.isCoded()) {
      Bytes.reverse(block.codes, length);
      return;
    }
    int[] symbols = block.symbols();
    for (int low = 0, high = length - 1; low < high; low++, high--) {
      int first = symbols[low];
      symbols[low] = symbols[high];
      symbols[high] = first;
    }
  }

  /** Returns the input offset of a position. */
  public int inputOffset(int position) {
    return origin + (decoded ? offsets[position] : position);
  }

  /** Returns the input offset some symbols before a position, or {@link #UNKNOWN}. */
  public int offsetBefore(int position, int symbols) {
    return symbols > position || (variable && !decoded) ? UNKNOWN : inputOffset(position - symbols);
  }
}
