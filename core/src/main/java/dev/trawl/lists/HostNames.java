package dev.trawl.lists;

import dev.trawl.text.Addresses;
import dev.trawl.text.Characters;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The words of a blocklist: names, addresses and the entries that every hosts file has. */
public final class HostNames {
  private static final Set<String> OWN_MACHINE =
      Set.of(
          ("0 0.0.0.0 127.0.0.1 :: ::1 local broadcasthost localhost localhost4 localhost6"
                  + " ip6-localhost ip6-loopback ip6-localnet ip6-mcastprefix"
                  + " ip6-allnodes ip6-allrouters ip6-allhosts")
              .split(" ", -1));
  private static final Pattern LOCAL_DOMAIN = Pattern.compile("localhost[46]?\\.localdomain[46]?");
  private static final Pattern NOWHERE_IN_VERSION_6 = Pattern.compile("[0:]++1?");
  private static final int LONGEST_NAME = 1_000;

  private HostNames() {}

  /** A name's last label has a letter, so a number is never a name. */
  static boolean isName(String word) {
    boolean inLabel = false;
    boolean hasLetter = false;
    for (int at = 0, c; at < word.length(); at += Character.charCount(c)) {
      c = word.codePointAt(at);
      if (c == '.' ? !inLabel : !isOfLabel(c)) {
        return false;
      }
      inLabel = c != '.';
      hasLetter = inLabel && (hasLetter || Character.isLetter(c));
    }
    return hasLetter && word.length() <= LONGEST_NAME;
  }

  private static boolean isOfLabel(int c) {
    return Character.isLetterOrDigit(c)
        || c == '-'
        || c == '_'
        || Characters.isMark(c)
        || Character.getType(c) == Character.LETTER_NUMBER
        || Character.getType(c) == Character.OTHER_NUMBER;
  }

  /** Returns whether a word is a name with a dot, and with no hyphen or underscore at its ends. */
  public static boolean isDomain(String word) {
    return word.contains(".")
        && isName(word)
        && "-_".indexOf(word.charAt(0)) < 0
        && "-_".indexOf(word.charAt(word.length() - 1)) < 0;
  }

  public static boolean isAddress(String word) {
    int zone = word.indexOf('%');
    return Addresses.isVersion4(word)
        || Addresses.isVersion6(zone < 0 ? word : word.substring(0, zone));
  }

  /** Returns whether a name that is sent to this address cannot be reached. */
  static boolean leadsNowhere(String address) {
    return address.equals("0.0.0.0")
        || address.equals("0")
        || (isAddress(address)
            && (address.startsWith("127.") || NOWHERE_IN_VERSION_6.matcher(address).matches()));
  }

  static boolean isOwnMachine(String word) {
    return OWN_MACHINE.contains(word)
        || (word.startsWith("localhost") && LOCAL_DOMAIN.matcher(word).matches());
  }

  /** Drops a wildcard and the dots at the ends, or what is around a single address. */
  public static String bare(String word) {
    int slash = word.indexOf('/');
    String host = slash < 0 ? word : word.substring(0, slash);
    host = host.startsWith("[") && host.endsWith("]") ? host.substring(1, host.length() - 1) : host;
    if (host.length() < word.length() && isAddress(host)) {
      List<String> masks = host.contains(":") ? List.of("128") : List.of("32", "255.255.255.255");
      return slash < 0 || masks.contains(word.substring(slash + 1)) ? host : word;
    }
    int start = word.startsWith("*.") ? 2 : word.startsWith(".") ? 1 : 0;
    return word.substring(start, Math.max(start, word.length() - (word.endsWith(".") ? 1 : 0)));
  }

  /** Returns the pattern for a domain. A top-level one keeps its dot, or it would be a word. */
  static String asDomain(String name) {
    return name.indexOf('.') < 0 && name.indexOf(':') < 0 ? "." + name : name;
  }

  /** Returns the words of a line, up to any remark. There is at least one, which may be empty. */
  public static List<String> words(String line) {
    List<String> words = new ArrayList<>(2);
    int start = 0;
    for (int at = 0; at <= line.length(); at++) {
      char c = at < line.length() ? line.charAt(at) : '#';
      boolean endsLine = c == '#' || c == ';' || (c == '!' && at == start && at > 0);
      if (endsLine || ((c <= ' ' || c >= 0x80) && ListText.isSpace(c))) {
        if (at > start) {
          words.add(line.substring(start, at));
        }
        start = at + 1;
      }
      if (endsLine) {
        break;
      }
    }
    return words.isEmpty() ? List.of("") : words;
  }
}
