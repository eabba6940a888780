package dev.trawl.lists;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The local zones and local data of Unbound. */
final class UnboundForm implements Form {
  static final Pattern RULE = Pattern.compile("local-(zone|data):(.*)");

  private static final Set<String> REFUSING =
      Set.of(
          "deny",
          "refuse",
          "inform_deny",
          "always_deny",
          "always_refuse",
          "always_nxdomain",
          "always_nodata",
          "always_null");

  /** These answer from the local data, so they block unless that has a real address. */
  private static final Set<String> ANSWERING = Set.of("static", "redirect", "inform_redirect");

  private final Sinkholes sinkholes;
  private final Set<String> resolving = new HashSet<>();

  UnboundForm(List<String> lines, Sinkholes sinkholes) {
    this.sinkholes = sinkholes;
    for (String line : lines) {
      Matcher rule = RULE.matcher(line.strip());
      if (rule.matches() && rule.group(1).equals("data") && !isSunk(wordsOf(rule))) {
        resolving.add(HostNames.bare(wordsOf(rule).get(0)));
      }
    }
  }

  @Override
  public Blocklist.@Nullable Line read(String line) {
    Matcher rule = RULE.matcher(line.strip());
    if (!rule.matches()) {
      return line.strip().equals("server:") ? Blocklist.Line.REMARK : null;
    }
    List<String> words = wordsOf(rule);
    String name = HostNames.bare(words.get(0));
    String last = words.get(words.size() - 1);
    boolean blocks =
        rule.group(1).equals("data")
            ? isSunk(words)
            : REFUSING.contains(last) || (ANSWERING.contains(last) && !resolving.contains(name));
    return blocks && words.size() > 1 && HostNames.isName(name)
        ? Blocklist.Line.blocking(List.of(name))
        : Blocklist.Line.LEFT_OUT;
  }

  private boolean isSunk(List<String> record) {
    return record.size() > 2
        && record.get(record.size() - 2).matches("(?i)A|AAAA")
        && sinkholes.has(record.get(record.size() - 1));
  }

  private static List<String> wordsOf(Matcher rule) {
    return HostNames.words(rule.group(2).replace('"', ' ').replace('\'', ' '));
  }
}
