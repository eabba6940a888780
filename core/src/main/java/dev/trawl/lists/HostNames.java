package dev.trawl.lists;

import dev.trawl.text.Addresses;
import java.util.List;
import java.util.regex.Pattern;

/** The words of a blocklist: names, addresses and the entries that every hosts file has. */
final class HostNames {
  private static final String LABEL = "[\\p{L}\\p{M}\\p{N}_-]++";
  private static final Pattern NAME = Pattern.compile(LABEL + "(?:\\." + LABEL + ")*+");

  /** A name's last label has a letter, so a number is never a name. */
  private static final Pattern ENDS_IN_LETTERS = Pattern.compile("\\p{L}[^.]*+$");

  private static final Pattern OWN_MACHINE =
      Pattern.compile(
          "(?i)localhost[46]?(\\.localdomain[46]?)?|local|broadcasthost|ip6-(localhost|loopback|localnet|mcastprefix|all(nodes|routers|hosts))");
  private static final Pattern NOWHERE =
      Pattern.compile("0|0\\.0\\.0\\.0|127\\.\\d+\\.\\d+\\.\\d+|[0:]*:[0:]*1?");
  private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");
  private static final List<String> REMARK_SIGNS = List.of("#", ";", " !", "\t!");
  private static final int LONGEST_NAME = 1_000;

  private HostNames() {}

  static boolean isName(String word) {
    return word.length() <= LONGEST_NAME
        && NAME.matcher(word).matches()
        && ENDS_IN_LETTERS.matcher(word).find();
  }

  /** Returns whether a word is a name with a dot, and with no hyphen or underscore at its ends. */
  static boolean isDomain(String word) {
    return word.contains(".")
        && isName(word)
        && "-_".indexOf(word.charAt(0)) < 0
        && "-_".indexOf(word.charAt(word.length() - 1)) < 0;
  }

  static boolean isAddress(String word) {
    int zone = word.indexOf('%');
    return Addresses.isVersion4(word)
        || Addresses.isVersion6(zone < 0 ? word : word.substring(0, zone));
  }

  /** Returns whether a name that is sent to this address cannot be reached. */
  static boolean leadsNowhere(String address) {
    return address.length() <= LONGEST_NAME
        && NOWHERE.matcher(address).matches()
        && (address.equals("0") || isAddress(address));
  }

  static boolean isOwnMachine(String word) {
    return OWN_MACHINE.matcher(word).matches()
        || List.of("0", "0.0.0.0", "127.0.0.1", "::", "::1").contains(word);
  }

  /** Drops a wildcard, and the dots at the ends. */
  static String bare(String word) {
    int start = word.startsWith("*.") ? 2 : word.startsWith(".") ? 1 : 0;
    return word.substring(start, Math.max(start, word.length() - (word.endsWith(".") ? 1 : 0)));
  }

  /** Returns the words of a line, up to any remark. There is at least one, which may be empty. */
  static List<String> words(String line) {
    int end = line.length();
    for (String sign : REMARK_SIGNS) {
      int at = line.indexOf(sign);
      end = at < 0 ? end : Math.min(end, at);
    }
    return List.of(SPACES.split(line.substring(0, end).strip(), -1));
  }
}
