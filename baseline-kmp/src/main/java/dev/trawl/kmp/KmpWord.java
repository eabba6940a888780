package dev.trawl.kmp;

/** One pattern, with its Knuth-Morris-Pratt failure function. */
final class KmpWord {
  static final int NOT_FOUND = -1;

  private final char[] word;

  /** The length of the longest proper border of {@code word[0 .. i)}. */
  private final int[] border;

  KmpWord(char[] word) {
    this.word = word;
    border = new int[word.length + 1];
    for (int i = 1; i < word.length; i++) {
      border[i + 1] = extend(border[i], word[i]);
    }
  }

  int length() {
    return word.length;
  }

  /**
   * Returns the end of the next occurrence, or {@link #NOT_FOUND}. The search begins at 0, or goes
   * on from the end of the previous occurrence.
   */
  int nextEnd(char[] text, int previousEnd) {
    int matched = previousEnd == 0 ? 0 : border[word.length];
    char first = word[0];
    for (int i = previousEnd; i < text.length; i++) {
      if (matched == 0) {
        while (i < text.length - 1 && text[i] != first) {
          i++;
        }
      }
      matched = extend(matched, text[i]);
      if (matched == word.length) {
        return i + 1;
      }
    }
    return NOT_FOUND;
  }

  private int extend(int matched, char next) {
    while (matched > 0 && word[matched] != next) {
      matched = border[matched];
    }
    return word[matched] == next ? matched + 1 : 0;
  }
}
