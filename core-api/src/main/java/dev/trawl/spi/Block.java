package dev.trawl.spi;

import java.util.Arrays;
import java.util.function.Function;

/**
 * A stretch of input on its way through an automaton, and the hits found in it. Arrays are made as
 * they are needed, so that a search holds little more than it uses.
 *
 * <p>The input is held as one-byte <em>codes</em> where it can be, since ASCII and Latin-1 are
 * copied into those as they are. Otherwise it is held as chars.
 */
public final class Block {
  /** A block of this size fills the lanes of every engine. */
  public static final int UNIT = 8192;

  /** Prefilters read whole vectors, so they may read this many codes past the end. */
  public static final int PADDING = 64;

  private static final int[] NONE = {};
  private static final SymbolTable NO_LETTERS = new SymbolTable(false, 0);

  /** The input, when {@link #isCoded}. */
  public final byte[] codes;

  private final int capacity;
  private char[] chars = {};
  private boolean coded;
  private SymbolTable table = NO_LETTERS;
  private int[] symbols = NONE;
  private int[] hitEnds = NONE;
  private int[] hitWords = NONE;
  private int hitCount;
  private Object[] scratch = {};

  /** Makes a block for up to {@code capacity} positions. */
  public Block(int capacity) {
    this.capacity = capacity;
    codes = new byte[capacity + PADDING];
  }

  /** Returns the most positions that the block can hold. */
  public int capacity() {
    return capacity;
  }

  /** Returns the input, when not {@link #isCoded}. */
  public char[] chars() {
    if (chars.length == 0) {
      chars = new char[codes.length];
    }
    return chars;
  }

  /** Says whether the input is the codes or the chars, and what their symbols are. */
  public void readAs(boolean coded, SymbolTable table) {
    this.coded = coded;
    // Blocks are long-lived, so even storing the same reference costs a garbage-collector barrier.
    if (this.table != table) {
      this.table = table;
    }
  }

  /** Returns whether the input is held as codes. */
  public boolean isCoded() {
    return coded;
  }

  /** Returns the symbol at a position. */
  public int symbolAt(int position) {
    return coded ? table.ofCode(codes[position]) : table.ofChar(chars[position]);
  }

  /** Returns room for a symbol at each position, for an engine that looks them up in advance. */
  public int[] symbols() {
    if (symbols.length == 0) {
      symbols = new int[capacity];
    }
    return symbols;
  }

  /** Returns the block's one object of a class: working memory that an engine or filter reuses. */
  public <T> T scratch(Class<T> type, Function<Block, T> maker) {
    for (Object kept : scratch) {
      if (type.isInstance(kept)) {
        return type.cast(kept);
      }
    }
    T made = maker.apply(this);
    scratch = Arrays.copyOf(scratch, scratch.length + 1);
    scratch[scratch.length - 1] = made;
    return made;
  }

  /** Forgets the hits. They stay readable until new ones take their places. */
  public void clearHits() {
    hitCount = 0;
  }

  /** Records that a word ends just before position {@code end}. */
  public void addHit(int end, int word) {
    if (hitCount == hitEnds.length) {
      growHits(4 * hitCount + 16);
    }
    hitEnds[hitCount] = end;
    hitWords[hitCount++] = word;
  }

  /** Adds as hits those of some ends and outputs whose output is a word, without a branch. */
  public void addHits(int[] ends, int[] outputs, int length) {
    if (hitEnds.length <= length) {
      growHits(Integer.MAX_VALUE);
    }
    int count = hitCount;
    for (int i = 0; i < length; i++) {
      hitEnds[count] = ends[i];
      hitWords[count] = outputs[i];
      count += ~outputs[i] >>> 31;
    }
    hitCount = count;
  }

  private void growHits(int wanted) {
    hitEnds = Arrays.copyOf(hitEnds, Math.min(wanted, capacity() + 1));
    hitWords = Arrays.copyOf(hitWords, hitEnds.length);
  }

  /** Returns the number of hits. */
  public int hitCount() {
    return hitCount;
  }

  /** Returns the position after the last symbol of a hit. */
  public int hitEnd(int hit) {
    return hitEnds[hit];
  }

  /** Returns the longest word that ends at a hit. */
  public int hitWord(int hit) {
    return hitWords[hit];
  }
}
