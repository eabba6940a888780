package dev.trawl.text;

import java.util.HexFormat;
import java.util.List;

/** The escapes of logs, JSON and URLs, which end in a letter or digit but may be a boundary. */
public final class LogEscapes {
  /** The longest control sequence, in chars. One that sets three colours and every style has 90. */
  private static final int LONGEST_SEQUENCE = 256;

  public static final int ESCAPE = 0x1B;

  /** The ways in which a log may write the character that begins a control sequence. */
  private static final List<String> WRITTEN_ESCAPES =
      List.of("\\x1b", "\\u001b", "\\033", "\\e", "#033");

  private LogEscapes() {}

  /** Returns the character of the escape that ends at a position, or {@link CodePoints#NOTHING}. */
  static int before(CodePoints text, int at) {
    if (follows(text, at, "\\n") || follows(text, at, "\\r") || follows(text, at, "\\t")) {
      return ' ';
    }
    int pair = hexBefore(text, at, 2);
    if (pair >= 0 && pair < 0x80 && (follows(text, at - 2, "%") || follows(text, at - 2, "\\x"))) {
      return pair;
    }
    int four = hexBefore(text, at, 4);
    if (four >= 0 && !Characters.isSurrogate(four) && follows(text, at - 4, "\\u")) {
      return four;
    }
    int octal = octalBefore(text, at);
    // Rsyslog writes only control characters in this way, and # also comes before plain numbers.
    boolean isControl = octal < ' ' || octal == 0x7F;
    if (octal >= 0
        && octal < 0x80
        && (follows(text, at - 3, "\\") || (isControl && follows(text, at - 3, "#")))) {
      return octal;
    }
    return endsControlSequence(text, at, true) ? ESCAPE : CodePoints.NOTHING;
  }

  /**
   * Returns whether a terminal's control sequence ends at a position. It is an escape, then a
   * bracket and parameters or not, then any signs, and one last character, as in ECMA-48.
   *
   * @param written whether the escape may be spelt out, as a log would
   */
  static boolean endsControlSequence(CodePoints text, int at, boolean written) {
    if (!Characters.within(text.codePointBefore(at), '0', '~')) {
      return false;
    }
    int floor = at - (LONGEST_SEQUENCE - 2);
    int signs = skipBack(text, at - 1, floor, ' ', '/');
    int parameters = skipBack(text, signs, floor, '0', '?');
    if (text.codePointBefore(parameters) == '[' && text.codePointBefore(at) >= '@') {
      return endsEscape(text, parameters - 1, written);
    }
    // In a path such as C:\example, the letter after the e ends no sequence.
    return endsEscape(text, signs, written && (signs < at - 1 || !follows(text, signs, "\\e")));
  }

  /** Returns whether a position may be inside a control sequence. */
  public static boolean isOpenAt(CodePoints text, int at) {
    int inner = skipBack(text, at, at - LONGEST_SEQUENCE, ' ', '?');
    return text.codePointBefore(text.codePointBefore(inner) == '[' ? inner - 1 : inner) == ESCAPE;
  }

  /** Returns a position before which no escape begins that ends after another. */
  static int earliestStart(CodePoints text, int at) {
    return skipBack(text, at, at - LONGEST_SEQUENCE, ' ', '?') - Long.BYTES;
  }

  private static int skipBack(CodePoints text, int at, int floor, char first, char last) {
    while (at > floor && Characters.within(text.codePointBefore(at), first, last)) {
      at--;
    }
    return at;
  }

  private static boolean endsEscape(CodePoints text, int at, boolean written) {
    for (int way = 0; written && way < WRITTEN_ESCAPES.size(); way++) {
      if (follows(text, at, WRITTEN_ESCAPES.get(way))) {
        return true;
      }
    }
    return text.codePointBefore(at) == ESCAPE;
  }

  /** Returns the value of three octal digits, or -1 if there are not so many. */
  private static int octalBefore(CodePoints text, int at) {
    int digits = hexBefore(text, at, 3);
    return digits < 0 || (digits & 0x888) != 0
        ? -1
        : (digits >> 8 << 6) | ((digits >> 4 & 7) << 3) | (digits & 7);
  }

  /** Hex digits may be in either case. */
  private static boolean follows(CodePoints text, int at, String ascii) {
    for (int i = ascii.length() - 1; i >= 0; i--, at--) {
      int c = text.codePointBefore(at);
      if (c != ascii.charAt(i) && !(c == 'B' && ascii.charAt(i) == 'b')) {
        return false;
      }
    }
    return true;
  }

  /** Returns the value of some hex digits, or -1 if there are not so many. */
  private static int hexBefore(CodePoints text, int at, int digits) {
    int value = 0;
    for (int i = 0; i < digits; i++) {
      int c = text.codePointBefore(at - i);
      if (!HexFormat.isHexDigit(c)) {
        return -1;
      }
      value |= HexFormat.fromHexDigit(c) << (4 * i);
    }
    return value;
  }
}
