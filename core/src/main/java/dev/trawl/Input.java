package dev.trawl;

/** Something to search, with random access. Positions count its own units: chars or bytes. */
abstract class Input {
  /** In place of a code point: past either end, an unpaired surrogate, or malformed UTF-8. */
  static final int NOTHING = -1;

  abstract int length();

  /** Fills the workspace with {@code [from, to)}. */
  abstract void load(Workspace workspace, Alphabet alphabet, int from, int to);

  abstract int codePointAt(int at);

  abstract int codePointBefore(int at);

  int maxUnitsPerSymbol() {
    return 1;
  }

  /** Returns the length without a last character that more input could yet complete. */
  int completeLength() {
    return length();
  }

  /** Returns a position at least {@code symbols} before another, and negative if need be. */
  int stepBack(int at, int symbols) {
    return at - symbols;
  }
}
