package dev.trawl.spi;

/**
 * The patterns as an automaton sees them: strings over the symbols {@code 0 .. symbolCount - 1}.
 * The last symbol occurs in no word, and stands for every other character of a text.
 */
public final class Words {
  private final char[] symbols;
  private final int[] offsets;
  private final int symbolCount;

  /** Word {@code w} is {@code symbols[offsets[w] .. offsets[w + 1])}. Neither array is copied. */
  public Words(char[] symbols, int[] offsets, int symbolCount) {
    this.symbols = symbols;
    this.offsets = offsets;
    this.symbolCount = symbolCount;
  }

  int count() {
    return offsets.length - 1;
  }

  int symbolCount() {
    return symbolCount;
  }

  int length(int word) {
    return offsets[word + 1] - offsets[word];
  }

  char symbol(int word, int position) {
    return symbols[offsets[word] + position];
  }

  int commonPrefix(int a, int b) {
    int limit = Math.min(length(a), length(b));
    int shared = 0;
    while (shared < limit && symbol(a, shared) == symbol(b, shared)) {
      shared++;
    }
    return shared;
  }
}
