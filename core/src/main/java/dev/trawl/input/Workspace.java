package dev.trawl.input;

import dev.trawl.patterns.Alphabet;
import dev.trawl.spi.Block;
import dev.trawl.text.CaseFolding;
import dev.trawl.text.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * One block of input, the means to turn it into what a route reads, and the way back from a
 * position in it to the caller's offset.
 */
public final class Workspace {
  // The forms of a block. They are ints because storing an enum costs a garbage-collector barrier.

  /** Bytes that need no decoding, since they are binary, or only their ASCII can match. */
  static final int BYTES = 0;

  static final int LATIN_1 = 1;
  static final int UTF_8 = 2;

  /** Chars that are still in the string of {@link #text}. A filter may need only low bytes. */
  static final int IN_STRING = 3;

  static final int CHARS = 4;

  /** Chars, with the offset of each in the UTF-8 that it came from. */
  private static final int DECODED = 5;

  /** The codes of folded chars. {@link FoldedBlock#spell} writes the chars themselves. */
  static final int FOLDED = 6;

  /** Below this length, a plain loop is done before the JDK's encoders have started. */
  private static final int SHORT = 160;

  public final Block block;
  public final Candidates candidates;

  /** A view that a search may turn to its text, so that it need not allocate one. */
  public final CharInput text = new CharInput("");

  /** What a fast route may yet spend on the block. */
  public long budget;

  /** Whether the block may begin inside a control sequence that the word rule heeds. */
  public boolean beginsInEscape;

  private int[] offsets = {};
  private @Nullable Narrower narrower;
  private @Nullable FoldedBlock folded;
  private int form;
  private int origin;
  private int length;
  private int dice = hashCode();

  public Workspace(int capacity) {
    block = new Block(capacity);
    candidates = new Candidates(Math.min(capacity, Block.UNIT) + Block.PADDING);
  }

  /** Takes a block that comes from an offset of the input. */
  void accept(int form, int origin, int length) {
    this.form = form;
    this.origin = origin;
    this.length = length;
    block.clearHits();
  }

  /** Returns whether the block is held as chars, and not as bytes. */
  public boolean isWide() {
    return form >= IN_STRING;
  }

  public boolean isUtf8() {
    return form == UTF_8;
  }

  public boolean isLatin1() {
    return form == LATIN_1;
  }

  /** Returns the number of positions: chars if the block is wide, and otherwise bytes. */
  public int length() {
    return length;
  }

  /** Returns the input offset of a position. */
  public int inputOffset(int position) {
    return origin + (form == DECODED ? offsets[position] : position);
  }

  /** Returns the char at a position of a block that is not UTF-8, after {@link #copyChars}. */
  public char charAt(int position) {
    return isWide() ? chars()[position] : (char) (block.codes[position] & 0xFF);
  }

  public char[] chars() {
    return block.chars();
  }

  public FoldedBlock folded() {
    if (folded == null) {
      folded = new FoldedBlock(this);
    }
    return folded;
  }

  /** Returns true for about one call in so many. Steps of the golden ratio fall into no rhythm. */
  public boolean isOneIn(int interval) {
    dice += 0x9E3779B9;
    return (dice >>> Character.SIZE) * interval < 1 << Character.SIZE;
  }

  /** Copies the chars of a block that is still in its string. */
  public void copyChars() {
    if (form == IN_STRING) {
      text.copyChars(origin, origin + length, chars());
      form = CHARS;
    }
  }

  /** Returns the chars of a block that is not UTF-8, however it was loaded. */
  public char[] widened() {
    copyChars();
    char[] into = chars();
    if (!isWide()) {
      for (int i = 0; i < length; i++) {
        into[i] = (char) (block.codes[i] & 0xFF);
      }
      form = CHARS;
    }
    return into;
  }

  /** Returns a byte for each position, for a filter. */
  public byte[] codes(CharCodes codes) {
    if (form == IN_STRING && codes.table() == null) {
      text.copyLowBytes(origin, origin + length, block.codes);
    } else if (isWide() && form != FOLDED) {
      copyChars();
      if (length >= SHORT) {
        narrower().encodeBelow(codes.plainBelow, codes, length);
      } else {
        codes.codes(chars(), block.codes, 0, length);
      }
    }
    return block.codes;
  }

  /** Makes the block ready for an engine, whose lanes are quickest on codes. */
  public void encode(Alphabet alphabet) {
    decodeIfNeeded(alphabet);
    copyChars();
    boolean narrows = isWide() && length >= SHORT && alphabet.hasAsciiLetters();
    if (narrows) {
      narrower().encode(alphabet, length);
    }
    block.readAs(!isWide() || narrows, alphabet.symbols());
  }

  private Narrower narrower() {
    if (narrower == null) {
      narrower = new Narrower(chars(), block.codes);
    }
    return narrower;
  }

  /** Decodes UTF-8, unless its ASCII is all that can match. */
  public void decodeIfNeeded(Alphabet alphabet) {
    if (form == UTF_8 && alphabet.hasAsciiLetters() && !hasOddCase(alphabet)) {
      form = BYTES;
    } else if (form == UTF_8) {
      if (offsets.length == 0) {
        offsets = new int[block.codes.length];
      }
      accept(DECODED, origin, Utf8Decoder.decode(block.codes, length, chars(), offsets));
      if (alphabet.foldsSupplementary()) {
        CaseFolding.foldSupplementary((char) 0, chars(), length);
      }
    }
  }

  /** Returns whether UTF-8 has a case of some letter that only its char can be known by. */
  public boolean hasOddCase(Alphabet alphabet) {
    for (int i = 0, end = alphabet.hasOddCases() ? length : 0; i < end; i += Long.BYTES) {
      long eight = Bytes.longAt(block.codes, i);
      for (long leads = eight & (eight << 1) & Bytes.TOP_BITS; leads != 0; leads &= leads - 1) {
        int at = i + Long.numberOfTrailingZeros(leads) / Byte.SIZE;
        if (alphabet.isOddCase(Utf8.decode((int) Bytes.longAt(block.codes, at)))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Reverses an encoded block. */
  public void reverse() {
    if (block.isCoded()) {
      Bytes.reverse(block.codes, length);
      return;
    }
    char[] chars = chars();
    for (int low = 0, high = length - 1; low < high; low++, high--) {
      char first = chars[low];
      chars[low] = chars[high];
      chars[high] = first;
    }
  }
}
