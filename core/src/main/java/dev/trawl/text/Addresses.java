package dev.trawl.text;

import java.util.regex.Pattern;

/** The written forms of IP addresses. */
public final class Addresses {
  private static final int LONGEST = 45;
  private static final int GROUPS = 8;
  private static final String OCTET = "(?:25[0-5]|2[0-4]\\d|[01]?\\d?\\d)";
  private static final Pattern VERSION_4 = Pattern.compile(OCTET + "(?:\\." + OCTET + "){3}");
  private static final Pattern GROUP_LIST =
      Pattern.compile("(?:\\p{XDigit}{1,4}(?::\\p{XDigit}{1,4})*)?");

  private Addresses() {}

  /** Returns whether a text of some length is short enough to be an address. */
  static boolean fits(int length) {
    return length <= LONGEST;
  }

  public static boolean isVersion4(String text) {
    return VERSION_4.matcher(text).matches();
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
