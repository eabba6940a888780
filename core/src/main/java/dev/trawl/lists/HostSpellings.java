package dev.trawl.lists;

import dev.trawl.text.Addresses;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways in which a log may write a name or an address. Nothing is ever looked up. */
public final class HostSpellings {
  private static final int GROUPS = 8;
  private static final int LONGEST_RANGE = 100;

  private HostSpellings() {}

  /** Returns the spelling that was given, and then any others. Some may be the same. */
  static List<String> of(String name) {
    if (Addresses.isVersion4(name)) {
      return List.of(name, unpadded(name));
    }
    if (name.indexOf(':') >= 0) {
      return ofVersion6(name);
    }
    for (int at = 0; at < name.length(); at++) {
      if (name.charAt(at) >= 0x80) {
        return withAscii(name);
      }
    }
    return List.of(name);
  }

  /** The zeros are padding, and do not make a number octal. */
  private static String unpadded(String version4) {
    return Stream.of(version4.split("\\.", -1))
        .map(number -> String.valueOf(Integer.parseInt(number)))
        .collect(Collectors.joining("."));
  }

  private static List<String> withAscii(String name) {
    try {
      return List.of(name, Punycode.ofName(name));
    } catch (IllegalArgumentException e) {
      return List.of(name); // The DNS cannot hold this name, so it has no other spelling.
    }
  }

  private static List<String> ofVersion6(String written) {
    String literal = written.split("%", -1)[0];
    int tail = literal.lastIndexOf(':') + 1;
    literal =
        literal.indexOf('.') < 0
            ? literal
            : literal.substring(0, tail) + unpadded(literal.substring(tail));
    InetAddress address;
    try {
      address = InetAddress.getByName("[" + literal + "]"); // In brackets, it can only be parsed.
    } catch (UnknownHostException e) {
      return List.of(written);
    }
    String digits = HexFormat.of().formatHex(address.getAddress());
    // Java takes an address such as ::ffff:192.0.2.4 for that of version 4.
    String all =
        address.getAddress().length == Integer.BYTES ? "0".repeat(20) + "ffff" + digits : digits;
    List<String> groups =
        IntStream.range(0, GROUPS).mapToObj(at -> all.substring(4 * at, 4 * at + 4)).toList();
    return List.of(written, shortest(groups), address.getHostAddress(), String.join(":", groups));
  }

  /** As RFC 5952 has it, the first of the longest runs of two or more zeros becomes "::". */
  private static String shortest(List<String> groups) {
    String text =
        groups.stream()
            .map(group -> Integer.toHexString(HexFormat.fromHexDigits(group)))
            .collect(Collectors.joining(":", ":", ":"));
    for (int zeros = GROUPS; zeros > 1; zeros--) {
      int at = text.indexOf(":0".repeat(zeros) + ":");
      if (at >= 0) {
        String after = text.substring(at + 2 * zeros + 1);
        return text.substring(Math.min(1, at), at)
            + "::"
            + after.substring(0, Math.max(0, after.length() - 1));
      }
    }
    return text.substring(1, text.length() - 1);
  }

  /** Returns whether a line begins with a range of addresses, or sends one to a sinkhole. */
  public static boolean hasRange(String line) {
    if (line.indexOf('/') < 0 && (line.indexOf('-') < 0 || !HexFormat.isHexDigit(line.charAt(0)))) {
      return false;
    }
    String start = line.substring(0, Math.min(line.length(), LONGEST_RANGE)).replace(" - ", "-");
    return HostNames.words(start).stream().limit(2).anyMatch(HostSpellings::isRange);
  }

  private static boolean isRange(String word) {
    int cut = Math.max(word.indexOf('/'), word.indexOf('-'));
    if (cut < 0 || !HostNames.isAddress(word.substring(0, cut))) {
      return false;
    }
    String rest = word.substring(cut + 1);
    return rest.matches("\\d{1,3}([,;].*)?") || HostNames.isAddress(rest);
  }
}
