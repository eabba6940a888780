package dev.trawl.lists;

import java.util.List;
import java.util.regex.Pattern;

/** The lines of a hosts file, and names or addresses that stand alone or with a count. */
final class HostsForm implements Form {
  private static final Pattern COUNT =
      Pattern.compile("\\p{Nd}++([.,]\\p{Nd}++)?([eE][+-]?\\d++)?");

  private final Sinkholes sinkholes;
  private final boolean amongAdblock;
  private final boolean mostlyLabels;

  HostsForm(List<String> lines, Sinkholes sinkholes, boolean amongAdblock) {
    this.sinkholes = sinkholes;
    this.amongAdblock = amongAdblock;
    long labels =
        lines.stream()
            .filter(
                line ->
                    !line.contains(".")
                        && HostNames.isName(HostNames.words(line).get(0))
                        && HostNames.words(line).size() == 1)
            .count();
    mostlyLabels =
        labels > 0
            && labels
                > lines.stream()
                    .filter(
                        line -> HostNames.words(line).stream().anyMatch(word -> word.contains(".")))
                    .count();
  }

  @Override
  public Blocklist.Line read(String line) {
    List<String> words = HostNames.words(line);
    String first = words.get(0);
    List<String> rest = words.subList(1, words.size());
    if (words.stream()
            .skip(rest.isEmpty() ? 0 : 1)
            .allMatch(word -> HostNames.isOwnMachine(HostNames.bare(word)))
        && (rest.isEmpty() || isTarget(first))) {
      return Blocklist.Line.REMARK;
    }
    if (rest.isEmpty()
        || (rest.size() == 1
            && COUNT.matcher(rest.get(0)).matches()
            && !HostNames.isOwnMachine(first))) {
      return alone(first, rest.isEmpty());
    }
    if (isTarget(first)) {
      return sinkholes.has(first) ? sent(rest) : Blocklist.Line.LEFT_OUT;
    }
    List<String> names = words.stream().map(HostNames::bare).toList();
    return !amongAdblock && names.stream().allMatch(HostNames::isDomain)
        ? Blocklist.Line.blocking(names)
        : Blocklist.Line.LEFT_OUT;
  }

  private static boolean isTarget(String word) {
    return word.equals("0") || HostNames.isAddress(word);
  }

  /**
   * A word with no dot is more likely a heading than a name, unless it has a wildcard or the list
   * is made of such. Among Adblock's rules, anything but a domain is part of a URL.
   */
  private Blocklist.Line alone(String word, boolean isWholeLine) {
    String name = HostNames.bare(word);
    boolean meantAsName =
        name.contains(".") || (isWholeLine && (mostlyLabels || !word.startsWith(name)));
    boolean blocks =
        amongAdblock
            ? HostNames.isDomain(word) || HostNames.isAddress(word)
            : HostNames.isAddress(name) || (HostNames.isName(name) && meantAsName);
    return blocks ? Blocklist.Line.blocking(List.of(name)) : Blocklist.Line.LEFT_OUT;
  }

  /**
   * Beside something that is no name, a word with no dot is part of a remark that lacks its sign.
   */
  private static Blocklist.Line sent(List<String> words) {
    List<String> given =
        words.stream().map(HostNames::bare).filter(word -> !HostNames.isOwnMachine(word)).toList();
    List<String> names =
        given.stream().filter(word -> HostNames.isName(word) || HostNames.isAddress(word)).toList();
    return names.size() == given.size()
        ? Blocklist.Line.blocking(names)
        : new Blocklist.Line(
            names.stream().filter(name -> name.contains(".") || name.contains(":")).toList(), true);
  }
}
