package dev.trawl.cli.lists;

import dev.trawl.cli.console.Terminal;
import dev.trawl.lists.Blocklist;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The names in a blocklist, with their lines. */
final class HostsList {
  private HostsList() {}

  /** A name comes once, though files list it for IPv4 and again for IPv6. */
  static List<Entry> parse(List<Entry> lines) {
    List<Blocklist.Line> read = Blocklist.read(lines.stream().map(Entry::text).toList());
    Map<String, Entry> names = new LinkedHashMap<>();
    List<Entry> leftOut = new ArrayList<>();
    for (int at = 0; at < lines.size(); at++) {
      Entry line = lines.get(at);
      for (String name : read.get(at).names()) {
        names.putIfAbsent(name, new Entry(line.source(), line.number(), name));
      }
      if (read.get(at).leftOut()) {
        leftOut.add(line);
      }
    }
    Terminal.warnOfEach(
        leftOut,
        line ->
            line.place()
                + ": "
                + Terminal.quote(line.text())
                + " has something that is not known to block a whole name, and that is left out");
    return new ArrayList<>(names.values());
  }
}
