package dev.trawl.input;

import dev.trawl.text.CodePoints;

/** Something to search, with random access. Positions count its own units: chars or bytes. */
public abstract class Input implements CodePoints {
  public abstract int length();

  /** Fills the workspace with {@code [from, to)}. */
  public abstract void load(Workspace workspace, Alphabet alphabet, int from, int to);

  public int maxUnitsPerSymbol() {
    return 1;
  }

  /** Returns the length without a last character that more input could yet complete. */
  public int completeLength() {
    return length();
  }

  /** Returns a position at least {@code symbols} before another, and negative if need be. */
  public int stepBack(int at, int symbols) {
    return at - symbols;
  }
}
