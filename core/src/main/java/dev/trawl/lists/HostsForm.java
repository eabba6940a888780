package dev.trawl.lists;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The lines of a hosts file, and names or addresses that stand alone or with a count. */
final class HostsForm implements Form {
  private static final Pattern COUNT = Pattern.compile("\\p{Nd}++([.,]\\p{Nd}++)?(e[+-]?\\d++)?");

  /** Debian gives this address to the machine's own name. */
  private static final String OWN_ADDRESS = "127.0.1.1";

  private final Sinkholes sinkholes;
  private final AdblockForm adblock;

  /** How many more lines are one word with no dot than have a dot. */
  private int leadOfLabels;

  HostsForm(Sinkholes sinkholes, AdblockForm adblock) {
    this.sinkholes = sinkholes;
    this.adblock = adblock;
  }

  @Override
  public void survey(String line) {
    int dot = line.indexOf('.');
    if (dot >= 0) {
      int remark = Math.max(line.lastIndexOf('#', dot), line.lastIndexOf(';', dot));
      leadOfLabels -= remark < 0 ? 1 : 0;
    } else {
      List<String> words = HostNames.words(line);
      leadOfLabels += words.size() == 1 && HostNames.isName(words.get(0)) ? 1 : 0;
    }
  }

  @Override
  public Line read(String line) {
    List<String> words = HostNames.words(line);
    String first = words.get(0);
    List<String> rest = words.subList(1, words.size());
    if (rest.isEmpty() && HostNames.isOwnMachine(HostNames.bare(first)) && !isWildcard(first)) {
      return Line.REMARK;
    }
    if (rest.isEmpty()
        || (rest.size() == 1
            && !HostNames.isOwnMachine(first)
            && COUNT.matcher(rest.get(0)).matches())) {
      return alone(first, rest.isEmpty());
    }
    if (first.equals("0") || HostNames.isAddress(first)) {
      return sent(first, rest);
    }
    List<String> names = words.stream().map(HostNames::bare).toList();
    return !adblock.isInUse() && names.stream().allMatch(HostNames::isDomain)
        ? Line.blocking(names)
        : Line.LEFT_OUT;
  }

  private static boolean isWildcard(String word) {
    return word.startsWith(".") || word.startsWith("*.");
  }

  /**
   * A word with no dot is more likely a heading than a name, unless the list is made of such. Among
   * Adblock's rules, anything but a domain is part of a URL.
   */
  private Line alone(String word, boolean isWholeLine) {
    String name = HostNames.bare(word);
    boolean meantAsName =
        name.contains(".") || isWildcard(word) || (isWholeLine && leadOfLabels > 0);
    boolean blocks =
        adblock.isInUse()
            ? HostNames.isDomain(word)
                || (HostNames.isAddress(name) && !isWildcard(word) && !word.endsWith("."))
            : HostNames.isAddress(name) || (HostNames.isName(name) && meantAsName);
    return blocks
        ? Line.of(isWildcard(word) ? HostNames.asDomain(name) : name, false)
        : Line.LEFT_OUT;
  }

  /** A word with no dot is a machine's own name, or part of a remark that lacks its sign. */
  private Line sent(String address, List<String> words) {
    List<String> names = new ArrayList<>(words.size());
    boolean leftOut = false;
    for (String word : words) {
      String name = HostNames.bare(word);
      if (HostNames.isOwnMachine(name)) {
        continue;
      }
      if (HostNames.isName(name)
          ? name.contains(".") || isWildcard(word)
          : HostNames.isAddress(name)) {
        names.add(HostNames.asDomain(name));
      } else {
        leftOut = true;
      }
    }
    boolean resolves =
        !names.isEmpty() && (!sinkholes.has(address) || (leftOut && address.equals(OWN_ADDRESS)));
    return resolves ? Line.LEFT_OUT : new Line(names, false, leftOut);
  }
}
