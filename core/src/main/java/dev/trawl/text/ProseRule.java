package dev.trawl.text;

import java.util.BitSet;

/**
 * The test of the prose and hosts rules: an occurrence must not cut a word. What is inside it is
 * known from its pattern, as a few bits. What is outside is read through marks and format
 * characters.
 */
public final class ProseRule {
  private static final int STARTS_WORD = 1;
  private static final int ENDS_WORD = 2;
  private static final int ADDRESS = 4;

  private static final byte OTHER = 1;
  private static final byte WORD = 2;
  private static final byte TRANSPARENT = 3;

  /** The kind of each char that has been met, since the JDK is slow to name a script. */
  private static final byte[] KINDS = new byte[Character.MAX_VALUE + 1];

  private final BitSet joiners;
  private final boolean hosts;

  ProseRule(BitSet joiners, boolean hosts) {
    this.joiners = joiners;
    this.hosts = hosts;
  }

  /** Returns what {@link #accepts} needs to know of the pattern at {@code [start, end)}. */
  public byte edgesOf(CodePoints pool, int start, int end) {
    int first = CodePoints.NOTHING;
    int last = CodePoints.NOTHING;
    boolean address = hosts;
    for (int at = start; at < end; at += pool.unitsOf(pool.codePointAt(at))) {
      int c = pool.codePointAt(at);
      first = first == CodePoints.NOTHING && !isFormat(c) ? c : first;
      last = isTransparent(c) ? last : c;
      address &= c == '.' || Character.isDigit(c);
    }
    // A leading mark counts as its base, which is the character outside.
    boolean startsWord =
        isWord(first) || (Characters.isMark(first) && !Characters.isVariationSelector(first));
    return (byte)
        ((startsWord ? STARTS_WORD : 0) | (isWord(last) ? ENDS_WORD : 0) | (address ? ADDRESS : 0));
  }

  /** Tests an occurrence of a pattern with some edges. */
  public boolean accepts(CodePoints text, int start, int end, int edges) {
    int after = skipForward(text, end);
    int before = skipBack(text, start);
    return !runsOn(text, after, (edges & ENDS_WORD) != 0)
        && !runsBack(text, before, edges)
        && !hasMark(text, end, after);
  }

  private boolean runsOn(CodePoints text, int after, boolean endsWord) {
    int c = text.codePointAt(after);
    if (isWord(c)) {
      return endsWord;
    }
    boolean joins = hosts ? c == '.' : endsWord && isJoiner(c);
    return joins && isWord(text.codePointAt(skipForward(text, after + text.unitsOf(c))));
  }

  private boolean runsBack(CodePoints text, int before, int edges) {
    int c = text.codePointBefore(before);
    if (isWord(c)) {
      return (edges & STARTS_WORD) != 0;
    }
    boolean joins =
        hosts ? c == '.' && (edges & ADDRESS) != 0 : (edges & STARTS_WORD) != 0 && isJoiner(c);
    return joins && isWord(text.codePointBefore(skipBack(text, before - text.unitsOf(c))));
  }

  private static boolean hasMark(CodePoints text, int at, int limit) {
    while (at < limit && Characters.isVariationSelector(text.codePointAt(at))) {
      at += text.unitsOf(text.codePointAt(at));
    }
    return at < limit && Characters.isMark(text.codePointAt(at));
  }

  /** Returns the earliest position that the test of a start looks at. */
  static int contextBefore(CodePoints text, int start) {
    return stepBack(text, stepBack(text, start));
  }

  /** An end is decided by the next character, and after a joiner by one more. */
  int lastDecidableEnd(CodePoints text, int length) {
    int last = stepBack(text, length);
    int c = text.codePointAt(last);
    return (hosts ? c == '.' : isJoiner(c)) ? stepBack(text, last) : last;
  }

  private static int stepBack(CodePoints text, int at) {
    int seen = skipBack(text, at);
    return Math.max(0, seen - text.unitsOf(text.codePointBefore(seen)));
  }

  private static int skipForward(CodePoints text, int at) {
    for (int left = Folder.LONGEST_RUN; left > 0 && isTransparent(text.codePointAt(at)); left--) {
      at += text.unitsOf(text.codePointAt(at));
    }
    return at;
  }

  private static int skipBack(CodePoints text, int at) {
    for (int left = Folder.LONGEST_RUN;
        left > 0 && isTransparent(text.codePointBefore(at));
        left--) {
      at -= text.unitsOf(text.codePointBefore(at));
    }
    return at;
  }

  private static boolean isTransparent(int c) {
    return c >= 0xAD && kindOf(c) == TRANSPARENT;
  }

  private static boolean isFormat(int c) {
    return c >= 0xAD && c != 0x200B && Character.getType(c) == Character.FORMAT;
  }

  private boolean isJoiner(int c) {
    return c >= 0 && (joiners.get(c) || (c == '’' && joiners.get('\'')));
  }

  boolean isWord(int c) {
    return c >= 0 && (kindOf(c) == WORD || (hosts && c == '-'));
  }

  private static byte kindOf(int c) {
    byte kind = c < KINDS.length ? KINDS[c] : 0;
    if (kind == 0) {
      boolean word = c == '_' || (Character.isLetterOrDigit(c) && !runsTogether(c));
      kind = Characters.isMark(c) || isFormat(c) ? TRANSPARENT : word ? WORD : OTHER;
      if (c < KINDS.length) {
        KINDS[c] = kind;
      }
    }
    return kind;
  }

  private static boolean runsTogether(int c) {
    return c >= 0xE00
        && switch (Character.UnicodeScript.of(c)) {
          case THAI, LAO, KHMER, MYANMAR -> true;
          default -> WordBoundaries.isCjk(c);
        };
  }
}
