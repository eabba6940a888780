package dev.trawl.text;

import java.util.HexFormat;
import java.util.List;

/**
 * The escapes of logs, JSON and URLs, which end in a letter or digit but may stand for a boundary.
 */
final class LogEscapes {
  /** No escape is longer, in chars. The longest are the colour codes of terminals. */
  static final int LONGEST = 48;

  private static final int ESCAPE = 0x1B;

  /** The ways in which a log may write the character that begins a colour code. */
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
    return endsColourCode(text, at) ? ESCAPE : CodePoints.NOTHING;
  }

  /** Grep follows each colour with a code that ends in K. */
  private static boolean endsColourCode(CodePoints text, int at) {
    if (!follows(text, at, "m") && !follows(text, at, "K")) {
      return false;
    }
    int numbers = at - 1;
    while (at - numbers < LONGEST - Long.BYTES
        && "0123456789;:".indexOf(text.codePointBefore(numbers)) >= 0) {
      numbers--;
    }
    if (!follows(text, numbers, "[")) {
      return false;
    }
    for (int way = 0; way < WRITTEN_ESCAPES.size(); way++) {
      if (follows(text, numbers - 1, WRITTEN_ESCAPES.get(way))) {
        return true;
      }
    }
    return text.codePointBefore(numbers - 1) == ESCAPE;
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
