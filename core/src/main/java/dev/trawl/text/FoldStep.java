package dev.trawl.text;

/** The folds, under the names that users know them by. */
public enum FoldStep {
  CANONICAL(1),
  COMPATIBILITY(2),
  CASE(4),
  ACCENTS(8),
  INVISIBLES(16),
  WHITESPACE(32),
  PUNCTUATION(64);

  private final int bit;

  FoldStep(int bit) {
    this.bit = bit;
  }

  /** Returns the bit that stands for the fold in a saved searcher. */
  public int bit() {
    return bit;
  }
}
