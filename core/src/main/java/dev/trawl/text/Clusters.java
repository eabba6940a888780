package dev.trawl.text;

/** Where clusters end. A cluster is a code point and the marks after it. */
public enum Clusters {
  PLAIN,

  /** Invisible characters vanish, so a mark behind them belongs to the cluster before them. */
  THROUGH_INVISIBLES;

  /** Returns whether a code point may stand between a cluster and more of its marks. */
  public boolean looksThrough(int c) {
    return this == THROUGH_INVISIBLES && Characters.isDefaultIgnorable(c);
  }

  /** Returns the end of the cluster that starts at a position of some chars. */
  public int end(char[] text, int start, int limit) {
    int end = after(text, start, limit);
    // A run of invisibles is taken whole, so that it is not looked through again from each of them.
    if (looksThrough(Character.codePointAt(text, start, limit))) {
      end = pastInvisibles(text, end, limit, Integer.MAX_VALUE);
    }
    for (int mark; (mark = markFrom(text, end, limit)) >= 0; ) {
      end = after(text, mark, limit);
    }
    return end;
  }

  /** Returns whether the chars at a position belong to the cluster before it. */
  public boolean continuesAt(char[] text, int at, int limit) {
    return markFrom(text, at, limit) >= 0;
  }

  private int markFrom(char[] text, int at, int limit) {
    if (at < limit && !Characters.isMark(Character.codePointAt(text, at, limit))) {
      int past = pastInvisibles(text, at, limit, Folder.LONGEST_RUN);
      at = past - at < Folder.LONGEST_RUN ? past : limit;
    }
    return at < limit && Characters.isMark(Character.codePointAt(text, at, limit)) ? at : -1;
  }

  private int pastInvisibles(char[] text, int from, int limit, int most) {
    int at = from;
    while (at < limit && at - from < most && looksThrough(Character.codePointAt(text, at, limit))) {
      at = after(text, at, limit);
    }
    return at;
  }

  private static int after(char[] text, int at, int limit) {
    return at + Character.charCount(Character.codePointAt(text, at, limit));
  }

  /**
   * Returns the last end of a cluster in {@code (floor, cut]}, or else the floor. One that is too
   * long to match is cut.
   *
   * @param unknownFrom where input that has yet to come begins
   */
  public int lastEnd(CodePoints text, int floor, int cut, int unknownFrom) {
    // Counts the chars from a position to the next mark, while only invisibles lie between.
    int toMark = 0;
    int ahead = cut;
    while (toMark < Folder.LONGEST_RUN && looksThrough(text.codePointAt(ahead))) {
      int c = text.codePointAt(ahead);
      ahead += text.unitsOf(c);
      toMark += Character.charCount(c);
    }
    boolean marked = ahead >= unknownFrom || Characters.isMark(text.codePointAt(ahead));
    toMark = marked ? toMark : Folder.LONGEST_RUN;

    int at = cut;
    int afterMarks = cut;
    int length = 0;
    for (int c = text.codePointAt(at);
        at > floor
            && (Characters.isMark(c) || (looksThrough(c) && toMark < Folder.LONGEST_RUN)); ) {
      if (length >= Folder.LONGEST_RUN + 1) {
        return afterMarks;
      }
      c = text.codePointBefore(at);
      afterMarks = length == 0 ? at : afterMarks;
      length += length > 0 || Characters.isMark(c) ? 1 : 0;
      toMark = looksThrough(c) ? toMark + Character.charCount(c) : 0;
      at -= text.unitsOf(c);
    }
    return at;
  }
}
