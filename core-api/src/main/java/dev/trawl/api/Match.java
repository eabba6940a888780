package dev.trawl.api;

/**
 * One occurrence of a pattern. Offsets count UTF-16 units in text, and bytes in bytes.
 *
 * @param patternIndex the pattern's position in the list that the searcher was built from
 * @param start where the occurrence begins
 * @param end where it ends, exclusive
 */
public record Match(int patternIndex, int start, int end) {
  /** Returns the length of what matched. With folding, that may differ from the pattern's. */
  public int length() {
    return end - start;
  }

  /** Returns what matched, given the text that was searched. */
  public String textIn(CharSequence text) {
    return text.subSequence(start, end).toString();
  }
}
