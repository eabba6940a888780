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
      at = Character.codePointCount(text, at, past - at) < Folder.LONGEST_RUN ? past : limit;
    }
    return at < limit && Characters.isMark(Character.codePointAt(text, at, limit)) ? at : -1;
  }

  private int pastInvisibles(char[] text, int at, int limit, int most) {
    for (; most > 0 && at < limit && looksThrough(Character.codePointAt(text, at, limit)); most--) {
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
    int start = cut;
    while (start > floor && (start >= unknownFrom || mayContinue(text.codePointAt(start)))) {
      start = Math.max(floor, start - text.unitsOf(text.codePointBefore(start)));
    }
    for (int end; start < cut && (end = knownEnd(text, start, unknownFrom)) <= cut; ) {
      start = end;
    }
    return start;
  }

  private boolean mayContinue(int c) {
    return Characters.isMark(c) || looksThrough(c);
  }

  /**
   * Like {@link #end}, but it stops once the cluster is too long to match. It returns more than any
   * position if input that has yet to come decides.
   */
  private int knownEnd(CodePoints text, int start, int unknownFrom) {
    boolean allInvisible = looksThrough(text.codePointAt(start));
    int end = start + text.unitsOf(text.codePointAt(start));
    // The invisibles after the end so far, which a mark may yet bring in.
    int pending = 0;
    for (int at = end, length = 1; length <= Folder.LONGEST_RUN; ) {
      if (at >= unknownFrom) {
        return Integer.MAX_VALUE;
      }
      int c = text.codePointAt(at);
      at += text.unitsOf(c);
      allInvisible &= looksThrough(c);
      if (allInvisible || (Characters.isMark(c) && (pending == 0 || !looksThrough(c)))) {
        length += pending + 1;
        pending = 0;
        end = at;
      } else if (!looksThrough(c) || ++pending == Folder.LONGEST_RUN) {
        break;
      }
    }
    return end;
  }
}
