package dev.trawl.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.trawl.patterns.Alphabet;
import dev.trawl.patterns.Patterns;
import dev.trawl.text.CodePoints;
import java.nio.ByteBuffer;

/** Something to search, with random access. Positions count its own units: chars or bytes. */
public abstract class Input implements CodePoints {
  /** Returns the pool of some patterns, as something to test word boundaries in. */
  public static Input of(Patterns patterns) {
    return patterns.isBinary()
        ? new BinaryInput().over(ByteBuffer.wrap(patterns.pool().getBytes(ISO_8859_1)))
        : new CharInput(patterns.pool());
  }

  public abstract int length();

  /** Fills the workspace with {@code [from, to)}. */
  public abstract void load(Workspace workspace, Alphabet alphabet, int from, int to);

  /** Gives {@code [from, to)} of a text to be folded. */
  public void loadToFold(Workspace workspace, int from, int to) {
    throw new UnsupportedOperationException("Only text is folded");
  }

  /** Returns the most units that a symbol of a match can take. */
  public int maxUnitsPerSymbol() {
    return 1;
  }

  /** Returns the nearest position, at or just before another, at which a block may end. */
  public int cutAt(int at) {
    return at;
  }

  /** Returns the length without a last character that more input could yet complete. */
  public int completeLength() {
    return length();
  }

  /**
   * Returns where a match of some symbols would start if it ended at a position. No match of fewer
   * symbols starts earlier. It may be negative.
   */
  public int stepBack(int at, int symbols) {
    return at - symbols;
  }

  /** Lets go of what it views. */
  public abstract void clear();

  /** Returns a view of the same input that another thread may use. */
  public Input copy() {
    return this;
  }
}
