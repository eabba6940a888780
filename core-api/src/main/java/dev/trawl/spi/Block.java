package dev.trawl.spi;

import org.jspecify.annotations.Nullable;

/**
 * A stretch of input on its way through an automaton, and the hits found in it.
 *
 * <p>Over a small alphabet the input is held as one-byte <em>codes</em>, since ASCII text can be
 * copied into those as it is. Otherwise it is held as symbols.
 */
public final class Block {
  /** Blocks of this size, or a multiple, fill the lanes of every engine. */
  public static final int UNIT = 8192;

  /** Prefilters read whole vectors, so they may read this many codes past the end. */
  public static final int PADDING = 128;

  /** The most lanes that an engine may use. */
  public static final int MAX_LANES = 32;

  /** The input, when {@link #isCoded}. */
  public final byte[] codes;

  /** The input, when not {@link #isCoded}, or after {@link #decode}. */
  public final int[] symbols;

  /** For an engine's own use: a quarter longer than the block, and then some. */
  public final int[] trail;

  /** For an engine's own use: the state of each lane. */
  public final int[] laneStates = new int[MAX_LANES];

  /** For an engine's own use: the position of each lane. */
  public final int[] lanePositions = new int[MAX_LANES];

  /** For an engine's own use: a pending edge for each lane. */
  public final long[] laneEdges = new long[MAX_LANES];

  private final byte[] shifted;
  private final int[] hitEnds;
  private final int[] hitWords;
  private int hitCount;
  private int @Nullable [] symbolOfCode;

  /** Makes a block for up to {@code capacity} positions. */
  public Block(int capacity) {
    codes = new byte[capacity + PADDING];
    symbols = new int[capacity];
    trail = new int[capacity + capacity / 4 + MAX_LANES];
    shifted = new byte[Math.min(capacity, UNIT)];
    hitEnds = new int[capacity + 1];
    hitWords = new int[capacity + 1];
  }

  /** Forgets the hits, and says what the codes stand for: null if the input will be symbols. */
  public void reset(int @Nullable [] symbolOfCode) {
    hitCount = 0;
    // Blocks are long-lived, so even storing the same reference costs a garbage-collector barrier.
    if (this.symbolOfCode != symbolOfCode) {
      this.symbolOfCode = symbolOfCode;
    }
  }

  /** Returns whether the input is held as codes. */
  public boolean isCoded() {
    return symbolOfCode != null;
  }

  /** Returns an array that begins with up to {@link #UNIT} codes from a position. */
  public byte[] codesFrom(int position) {
    if (position == 0) {
      return codes;
    }
    System.arraycopy(
        codes, position, shifted, 0, Math.min(shifted.length, codes.length - position));
    return shifted;
  }

  /** Makes {@link #symbols} valid in {@code [from, to)}, and returns it. */
  public int[] decode(int from, int to) {
    int[] table = symbolOfCode;
    if (table != null) {
      for (int i = from; i < to; i++) {
        symbols[i] = table[codes[i] & 0xFF];
      }
    }
    return symbols;
  }

  /** Forgets the hits. They stay readable until new ones take their places. */
  public void clearHits() {
    hitCount = 0;
  }

  /** Records that a word ends just before position {@code end}. */
  public void addHit(int end, int word) {
    hitEnds[hitCount] = end;
    hitWords[hitCount++] = word;
  }

  /** Adds a hit for each position in {@code [from, to)} whose {@link #trail} is a word. */
  public void addHitsFromTrail(int from, int to) {
    int count = hitCount;
    for (int i = from; i < to; i++) {
      hitEnds[count] = i + 1;
      hitWords[count] = trail[i];
      count += ~trail[i] >>> 31;
    }
    hitCount = count;
  }

  /** Returns the number of hits since the last reset. */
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
