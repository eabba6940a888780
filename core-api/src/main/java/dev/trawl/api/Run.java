package dev.trawl.api;

/**
 * A stretch of text that is covered by occurrences which overlap or touch.
 *
 * @param start where it begins, in UTF-16 units
 * @param end where it ends, exclusive
 */
public record Run(int start, int end) {
  /** Returns the stretch, given the text that was searched. */
  public String textIn(CharSequence text) {
    return text.subSequence(start, end).toString();
  }
}
