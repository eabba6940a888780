package dev.trawl.text;

import java.util.regex.Pattern;

/** The written forms of IP addresses. */
public final class Addresses {
  private static final int LONGEST = 45;
  private static final int GROUPS = 8;
  private static final Pattern GROUP_LIST =
      Pattern.compile("(?:\\p{XDigit}{1,4}(?::\\p{XDigit}{1,4})*)?");

  private Addresses() {}

  /** Returns whether a text of some length is short enough to be an address. */
  static boolean fits(int length) {
    return length <= LONGEST;
  }

  public static boolean isVersion4(String text) {
    int dots = 0;
    int digits = 0;
    int value = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '.' && digits > 0) {
        dots++;
        digits = 0;
        value = 0;
      } else if (c < '0' || c > '9' || ++digits > 3 || (value = 10 * value + c - '0') > 255) {
        return false;
      }
    }
    return dots == 3 && digits > 0;
  }

  public static boolean isVersion6(String text) {
    int lastColon = text.lastIndexOf(':');
    if (lastColon < 0 || !fits(text.length())) {
      return false;
    }
    // The last two groups may be written as an address of version 4.
    String groups =
        isVersion4(text.substring(lastColon + 1)) ? text.substring(0, lastColon + 1) + "0:0" : text;
    String[] halves = groups.split("::", -1);
    int count = 0;
    for (String half : halves) {
      if (!GROUP_LIST.matcher(half).matches()) {
        return false;
      }
      count += half.isEmpty() ? 0 : half.split(":", -1).length;
    }
    return halves.length == 1 ? count == GROUPS : halves.length == 2 && count < GROUPS;
  }
}
