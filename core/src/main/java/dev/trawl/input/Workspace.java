package dev.trawl.input;

import dev.trawl.spi.Block;
import dev.trawl.text.CaseFolding;
import dev.trawl.text.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * One block of input, the means to turn it into what a filter or an engine reads, and the way back
 * from a position in it to the caller's offset.
 */
public final class Workspace {
  /** Below this length, a plain loop is done before the JDK's encoders have started. */
  private static final int SHORT = 160;

  public final Block block;

  /** Keeps the JIT compiler from removing a loop that only prefetches. */
  public int prefetchSink;

  private final Candidates candidates;

  /** After decoding: where each char began in the block's bytes. */
  private int[] offsets = {};

  private @Nullable Narrower narrower;
  private @Nullable FoldedBlock folded;
  private int origin;
  private int length;
  private boolean wide;
  private boolean utf8;
  private boolean latin1;
  private boolean decoded;

  /** Whether only the low bytes of the chars have been loaded. */
  private boolean lacksChars;

  /** Whether the block has the codes of its chars, for a filter. */
  private boolean narrowed;

  public Workspace(int capacity) {
    block = new Block(capacity);
    candidates = new Candidates(Math.min(capacity, Block.UNIT) + Block.PADDING);
  }

  /** Returns whether the block is held in {@link #chars}, and not in {@link Block#codes}. */
  public boolean isWide() {
    return wide;
  }

  /** Returns whether the block is bytes that must be decoded, and do not stand for themselves. */
  public boolean isUtf8() {
    return utf8;
  }

  /** Returns whether the block is bytes that are each a char of Latin-1. */
  public boolean isLatin1() {
    return latin1;
  }

  /** Returns the char at a position of a block that is not UTF-8. */
  public char charAt(int position) {
    return wide ? chars()[position] : (char) (block.codes[position] & 0xFF);
  }

  /** Returns the number of positions: chars if the block is wide, and otherwise bytes. */
  public int length() {
    return length;
  }

  public char[] chars() {
    return block.chars();
  }

  public Candidates candidates() {
    return candidates;
  }

  public FoldedBlock folded() {
    FoldedBlock made = folded;
    if (made == null) {
      made = new FoldedBlock(this);
      folded = made;
    }
    return made;
  }

  /** Takes the bytes that were copied into the block from {@code origin}. */
  void acceptBytes(int origin, int length, boolean mayBeUtf8) {
    accept(origin, length, false);
    utf8 = mayBeUtf8 && !Bytes.isAscii(block.codes, length);
  }

  /** Takes the chars that were copied into the block as a byte each. */
  void acceptLatin1(int origin, int length) {
    accept(origin, length, false);
    latin1 = true;
  }

  /** Takes the codes that were written into the block. Its chars are filled in as need be. */
  void acceptCodes(int length) {
    accept(0, length, true);
    narrowed = true;
  }

  private void accept(int origin, int length, boolean wide) {
    this.origin = origin;
    this.length = length;
    this.wide = wide;
    utf8 = false;
    latin1 = false;
    decoded = false;
    lacksChars = false;
    narrowed = false;
    block.clearHits();
  }

  /** Copies {@code [from, to)} of a text. */
  void load(CharSequence text, int from, int to, Alphabet alphabet) {
    accept(from, to - from, true);
    CharInput.copy(text, from, to, chars(), 0);
    if (alphabet.foldsSupplementary()) {
      CaseFolding.foldSupplementary(from == 0 ? 0 : text.charAt(from - 1), chars(), length);
    }
  }

  /** Takes only the low bytes of a string, as its codes. */
  void loadLowBytes(String text, int from, int to) {
    accept(from, to - from, true);
    Latin1.copyLowBytes(text, from, to, block.codes);
    narrowed = true;
    lacksChars = true;
  }

  void loadCharsIfLacking(CharSequence text) {
    if (lacksChars) {
      CharInput.copy(text, origin, origin + length, chars(), 0);
      lacksChars = false;
    }
  }

  /** Returns a byte for each position, for a filter. */
  public byte[] codes(CharCodes codes) {
    if (wide && !narrowed && length >= SHORT) {
      narrower().encodeBelow(codes.plainBelow, codes, length);
    } else if (wide && !narrowed) {
      codes.codes(chars(), block.codes, 0, length);
    }
    narrowed = true;
    return block.codes;
  }

  /** Decodes UTF-8 if it has a case of some letter that only its char can be known by. */
  public void decodeOddCases(Alphabet alphabet) {
    if (utf8 && alphabet.hasOddCases() && hasOddCase(alphabet)) {
      decode(alphabet);
    }
    utf8 &= !alphabet.hasAsciiLetters();
  }

  /** Decodes UTF-8, unless its ASCII is all that can match. */
  public void decodeIfNeeded(Alphabet alphabet) {
    if (alphabet.hasAsciiLetters()) {
      decodeOddCases(alphabet);
    } else if (utf8) {
      decode(alphabet);
    }
  }

  private void decode(Alphabet alphabet) {
    if (offsets.length == 0) {
      offsets = new int[block.capacity() + Block.PADDING];
    }
    accept(origin, Utf8Decoder.decode(block.codes, length, chars(), offsets), true);
    decoded = true;
    if (alphabet.foldsSupplementary()) {
      CaseFolding.foldSupplementary((char) 0, chars(), length);
    }
  }

  private boolean hasOddCase(Alphabet alphabet) {
    for (int i = 0; i < length; i += Long.BYTES) {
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

  /** Makes the block ready for an engine. Its lanes are quickest on codes. */
  public void encode(Alphabet alphabet) {
    decodeIfNeeded(alphabet);
    boolean narrows = wide && length >= SHORT && alphabet.hasAsciiLetters();
    if (narrows) {
      narrower().encode(alphabet, length);
    }
    block.readAs(!wide || narrows, alphabet.symbols());
  }

  /** Returns the chars of a block that is not UTF-8, however it was loaded. */
  public char[] widened() {
    char[] into = chars();
    if (!wide) {
      for (int i = 0; i < length; i++) {
        into[i] = (char) (block.codes[i] & 0xFF);
      }
      accept(origin, length, true);
    }
    return into;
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
    char[] chars = chars();
    for (int low = 0, high = length - 1; low < high; low++, high--) {
      char first = chars[low];
      chars[low] = chars[high];
      chars[high] = first;
    }
  }

  /** Returns the input offset of a position. */
  public int inputOffset(int position) {
    return origin + (decoded ? offsets[position] : position);
  }
}
