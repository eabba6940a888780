package dev.trawl.cli.console;

/** Users' text as a message shows it. */
public final class Quotes {
  private Quotes() {}

  /** Returns a user's text for a message: in quotes, on one line, and short. */
  public static String of(String text) {
    return "'"
        + escaped(
            text.length() > 60 ? text.substring(0, text.offsetByCodePoints(0, 30)) + "..." : text)
        + "'";
  }

  /** Returns a text that cannot control a terminal. */
  public static String escaped(String text) {
    StringBuilder shown = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      boolean reorders = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
      shown.append(
          Character.isISOControl(c) || reorders
              ? String.format("\\u%04x", c)
              : Character.toString(c));
    }
    return shown.toString();
  }
}
