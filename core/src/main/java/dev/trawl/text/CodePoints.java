package dev.trawl.text;

/** A text that can be asked about the character on either side of a position. */
public interface CodePoints {
  /** In place of a code point: past either end, an unpaired surrogate, or malformed UTF-8. */
  int NOTHING = -1;

  int codePointAt(int at);

  int codePointBefore(int at);

  /** Returns what a pattern must have to match at a position, or {@link #NOTHING}. */
  default int characterAt(int at) {
    return codePointAt(at);
  }

  /** Returns how many units a code point takes here, and 1 for {@link #NOTHING}. */
  int unitsOf(int c);
}
