package dev.trawl.cli.lists;

import dev.trawl.cli.console.Terminal;
import dev.trawl.lists.HostRules;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The names in a blocklist, with their lines. */
final class HostsList {
  private HostsList() {}

  /** A name comes once, though files list it for IPv4 and again for IPv6. */
  static List<Entry> parse(List<Entry> lines) {
    HostRules rules = new HostRules(lines.stream().map(Entry::text));
    Map<String, Entry> names = new LinkedHashMap<>();
    List<Entry> leftOut = new ArrayList<>();
    for (Entry line : lines) {
      List<String> found = rules.namesIn(line.text());
      if (found == null) {
        leftOut.add(line);
        continue;
      }
      for (String name : found) {
        if (!HostRules.isName(name)) {
          Terminal.warnOnce(
              "host " + line.source(),
              line.place()
                  + ": "
                  + Terminal.quote(name)
                  + " is not a host name, and is searched for as it is");
        }
        names.putIfAbsent(name, new Entry(line.source(), line.number(), name));
      }
    }
    Terminal.warnOfEach(
        leftOut,
        line ->
            line.place()
                + ": "
                + Terminal.quote(line.text())
                + " blocks no whole domain, and is left out");
    return new ArrayList<>(names.values());
  }
}
