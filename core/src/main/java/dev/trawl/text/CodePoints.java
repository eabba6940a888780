package dev.trawl.text;

/** A text that can be asked about the character on either side of a position. */
public interface CodePoints {
  /** In place of a code point: past either end, an unpaired surrogate, or malformed UTF-8. */
  int NOTHING = -1;

  public int codePointAt(int at);

  public int codePointBefore(int at);
}
