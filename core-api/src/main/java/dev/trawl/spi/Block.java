package dev.trawl.spi;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of input on its way through an automaton, and the hits found in it. Arrays are made as
 * they are needed, so that a search holds little more than it uses.
 *
 * <p>Over a small alphabet the input is held as one-byte <em>codes</em>, since ASCII text can be
 * copied into those as it is. Otherwise it is held as symbols.
 */
public final class Block {
  /** A block of this size fills the lanes of every engine. */
  public static final int UNIT = 8192;

  /** Prefilters read whole vectors, so they may read this many codes past the end. */
  public static final int PADDING = 64;

  private static final int[] NONE = {};

  /** The input, when {@link #isCoded}. */
  public final byte[] codes;

  private final int capacity;
  private int[] symbols = NONE;
  private int @Nullable [] symbolOfCode;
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

  /** Says what the codes stand for: null if the input is held as symbols. */
  public void setCoding(int @Nullable [] symbolOfCode) {
    // Blocks are long-lived, so even storing the same reference costs a garbage-collector barrier.
    if (this.symbolOfCode != symbolOfCode) {
      this.symbolOfCode = symbolOfCode;
    }
  }

  /** Returns whether the input is held as codes. */
  public boolean isCoded() {
    return symbolOfCode != null;
  }

  /** Returns the input, when not {@link #isCoded}. */
  public int[] symbols() {
    if (symbols.length == 0) {
      symbols = new int[capacity()];
    }
    return symbols;
  }

  /** Returns the first {@code length} positions as symbols, however they are held. */
  public int[] decode(int length) {
    int[] decoded = symbols();
    int[] table = symbolOfCode;
    for (int i = 0; table != null && i < length; i++) {
      decoded[i] = table[codes[i] & 0xFF];
    }
    return decoded;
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

  /** Adds a hit for each of the first positions whose output is a word, without a branch. */
  public void addHits(int[] outputs, int length) {
    if (hitEnds.length <= length) {
      growHits(Integer.MAX_VALUE);
    }
    int[] ends = hitEnds;
    int[] words = hitWords;
    int count = hitCount;
    for (int i = 0; i < length; i++) {
      ends[count] = i + 1;
      words[count] = outputs[i];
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
