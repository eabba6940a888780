package dev.trawl.text;

import java.util.BitSet;
import java.util.HexFormat;

/**
 * The test of the prose and hosts rules: an occurrence must not cut a word. What is inside it is
 * known from its pattern, as a few bits. What is outside is read through marks and format
 * characters.
 */
public final class ProseRule {
  private static final int STARTS_WORD = 1;
  private static final int ENDS_WORD = 2;
  private static final int ADDRESS = 4;
  private static final int TAKES_PORT = 8;

  /** The shorter patterns that end where this one does may be judged otherwise there. */
  private static final int ODD_END = 16;

  private static final int VERSION_6 = 32;

  /** A dot and one label, which must come after another label. */
  private static final int TOP_LEVEL = 64;

  private static final int LONGEST_PORT = 5;
  private static final int LONGEST_GROUP = 4;

  private static final byte OTHER = 1;
  private static final byte WORD = 2;
  private static final byte TRANSPARENT = 3;

  /** The kind of each char that has been met, since the JDK is slow to name a script. */
  private static final byte[] KINDS = new byte[Character.MAX_VALUE + 1];

  private final BitSet joiners;
  private final boolean hosts;
  private final boolean underscoreIsWord;

  ProseRule(BitSet joiners, boolean hosts, boolean underscoreIsWord) {
    this.joiners = joiners;
    this.hosts = hosts;
    this.underscoreIsWord = underscoreIsWord;
  }

  /** Returns the rule for folded text, in which an underscore that is skipped is no letter. */
  public ProseRule after(Folder folder) {
    return new ProseRule(joiners, hosts, !folder.drops('_'));
  }

  /** Returns what the tests need to know of the pattern at {@code [start, end)}. */
  public byte edgesOf(CodePoints pool, int start, int end) {
    int first = CodePoints.NOTHING;
    int last = CodePoints.NOTHING;
    boolean address = hosts;
    boolean topLevel = hosts && end - start > 1;
    boolean hasColon = false;
    for (int at = start; at < end; at += pool.unitsOf(pool.codePointAt(at))) {
      int c = pool.codePointAt(at);
      first = first == CodePoints.NOTHING && !isFormat(c) ? c : first;
      last = isTransparent(c) ? last : c;
      address &= c == '.' || Character.isDigit(c);
      topLevel &= at == start ? c == '.' : isWord(c) || Characters.isMark(c);
      hasColon |= c == ':';
    }
    // A leading mark counts as its base, which is the character outside.
    boolean startsWord =
        isWord(first) || (Characters.isMark(first) && !Characters.isVariationSelector(first));
    String written =
        hosts && (address || hasColon) && Addresses.fits(end - start)
            ? textOf(pool, start, end)
            : "";
    boolean version6 = !written.isEmpty() && Addresses.isVersion6(written);
    boolean takesPort = version6 || (!written.isEmpty() && Addresses.isVersion4(written));
    return (byte)
        ((startsWord || version6 ? STARTS_WORD : 0)
            | (isWord(last) || version6 ? ENDS_WORD : 0)
            | (address || version6 ? ADDRESS : 0)
            | (version6 ? VERSION_6 : 0)
            | (topLevel && !address ? TOP_LEVEL : 0)
            | (takesPort ? TAKES_PORT : 0)
            | (takesPort || isTransparent(pool.codePointBefore(end)) ? ODD_END : 0));
  }

  private static String textOf(CodePoints pool, int start, int end) {
    StringBuilder text = new StringBuilder();
    for (int at = start; at < end; at += pool.unitsOf(pool.codePointAt(at))) {
      text.appendCodePoint(pool.codePointAt(at));
    }
    return text.toString();
  }

  /** Returns whether an end that fails for one pattern with such edges fails for all. */
  public static boolean endsAsOthers(int edges) {
    return (edges & ODD_END) == 0;
  }

  /** Tests the end of an occurrence of a pattern with some edges. An open one may cut a word. */
  public boolean canEndAt(CodePoints text, int end, int edges, boolean open) {
    int next = text.codePointAt(end);
    if (decidesAlone(next)) {
      return open || !isWord(next) || (edges & ENDS_WORD) == 0;
    }
    int after = skipForward(text, end);
    return !hasMark(text, end, after)
        && (open
            || !(runsOn(text, after, (edges & ENDS_WORD) != 0)
                || ((edges & VERSION_6) != 0 && hasGroupAt(text, after)))
            || ((edges & TAKES_PORT) != 0 && isPort(text, after)));
  }

  /** Tests its start. */
  public boolean canStartAt(CodePoints text, int start, int edges) {
    int previous = text.codePointBefore(start);
    if (decidesAlone(previous)) {
      return (edges & STARTS_WORD) == 0 || !isWordBefore(text, start);
    }
    int before = skipBack(text, start);
    if ((edges & TOP_LEVEL) != 0) {
      return isWordBefore(text, before) && !followsEscape(text, before);
    }
    boolean cuts =
        runsBack(text, before, edges) || ((edges & VERSION_6) != 0 && hasGroupBefore(text, before));
    return !cuts || (hosts && followsEscape(text, start));
  }

  /** Returns whether a neighbour of an occurrence is all that counts on its side, as most are. */
  private boolean decidesAlone(int c) {
    return !hosts && !isTransparent(c) && !isJoiner(c);
  }

  private boolean runsOn(CodePoints text, int after, boolean endsWord) {
    int c = text.codePointAt(after);
    if (isWordAt(text, after)) {
      return endsWord;
    }
    boolean joins = hosts ? c == '.' : endsWord && isJoiner(c);
    return joins && isWordAt(text, skipForward(text, after + text.unitsOf(c)));
  }

  /** In a log, the hyphen of an arrow is no part of a name. */
  private boolean isWordAt(CodePoints text, int at) {
    int c = text.codePointAt(at);
    return isWord(c) && !(c == '-' && text.codePointAt(at + 1) == '>');
  }

  /** Returns whether an address of version 6 goes on at a position. */
  private static boolean hasGroupAt(CodePoints text, int at) {
    return text.codePointAt(at) == ':'
        && (text.codePointAt(at + 1) == ':' || HexFormat.isHexDigit(text.codePointAt(at + 1)));
  }

  /** The same before a position. A label such as "src:" is no group. */
  private boolean hasGroupBefore(CodePoints text, int at) {
    if (text.codePointBefore(at) != ':') {
      return false;
    }
    int group = at - 1;
    while (at - 1 - group < LONGEST_GROUP && HexFormat.isHexDigit(text.codePointBefore(group))) {
      group--;
    }
    return group == at - 1
        ? text.codePointBefore(group) == ':'
        : !isWord(text.codePointBefore(group));
  }

  private boolean runsBack(CodePoints text, int before, int edges) {
    int c = text.codePointBefore(before);
    if (isWordBefore(text, before)) {
      return (edges & STARTS_WORD) != 0;
    }
    boolean joins =
        hosts ? c == '.' && (edges & ADDRESS) != 0 : (edges & STARTS_WORD) != 0 && isJoiner(c);
    return joins && isWordBefore(text, skipBack(text, before - text.unitsOf(c)));
  }

  /** The letter that ends a terminal's control sequence is no part of a word. */
  private boolean isWordBefore(CodePoints text, int at) {
    return isWord(text.codePointBefore(at)) && !LogEscapes.endsControlSequence(text, at, false);
  }

  /** Packet logs put the port after an address, behind a dot. */
  private boolean isPort(CodePoints text, int dot) {
    int digits = 0;
    while (digits < LONGEST_PORT && isAsciiDigit(text.codePointAt(dot + 1 + digits))) {
      digits++;
    }
    return text.codePointAt(dot) == '.'
        && digits >= 2
        && !runsOn(text, skipForward(text, dot + 1 + digits), true);
  }

  private boolean followsEscape(CodePoints text, int start) {
    int escaped = LogEscapes.before(text, start);
    return escaped != CodePoints.NOTHING
        && escaped != '.'
        && !isWord(escaped)
        && !isTransparent(escaped);
  }

  private static boolean isAsciiDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean hasMark(CodePoints text, int at, int limit) {
    while (at < limit && Characters.isVariationSelector(text.codePointAt(at))) {
      at += text.unitsOf(text.codePointAt(at));
    }
    return at < limit && Characters.isMark(text.codePointAt(at));
  }

  /** Returns the earliest position that the test of a start looks at. */
  int contextBefore(CodePoints text, int start) {
    return LogEscapes.earliestStart(text, stepBack(text, stepBack(text, start)));
  }

  /** An end is decided by the next character, and after a joiner by one more, or by a port. */
  int lastDecidableEnd(CodePoints text, int length) {
    int last = stepBack(text, length);
    // These may begin an arrow or a group, so they decide nothing yet.
    last =
        hosts && (text.codePointAt(last) == '-' || text.codePointAt(last) == ':')
            ? stepBack(text, last)
            : last;
    int c = text.codePointAt(last);
    last = (hosts ? c == '.' : isJoiner(c)) ? stepBack(text, last) : last;
    if (!hosts || !isAsciiDigit(text.codePointAt(last))) {
      return last;
    }
    int port = last;
    while (last - port < LONGEST_PORT && isAsciiDigit(text.codePointBefore(port))) {
      port--;
    }
    return text.codePointBefore(port) == '.' ? stepBack(text, port - 1) : last;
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

  public boolean isWord(int c) {
    return c >= 0 && (c != '_' || underscoreIsWord) && (kindOf(c) == WORD || (hosts && c == '-'));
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
