package dev.trawl.cli.lists;

import dev.trawl.cli.console.Terminal;
import dev.trawl.lists.Blocklist;
import java.util.List;

/** The names that a blocklist blocks and allows, with their lines. */
record HostsList(List<Entry> blocked, List<Entry> allowed) {
  static HostsList parse(String file, String text) {
    Blocklist list = Blocklist.read(text);
    warn(
        file,
        list,
        false,
        "has something that is not known to block a whole name, and that is left out");
    warn(file, list, true, "is left out, since ranges of addresses are not searched");
    return new HostsList(entries(file, list.blocked()), entries(file, list.allowed()));
  }

  private static void warn(String file, Blocklist list, boolean ofRanges, String problem) {
    Terminal.warnOfEach(
        list.leftOut().stream().filter(line -> line.isRange() == ofRanges).toList(),
        line -> file + ":" + line.line() + ": " + Terminal.quote(line.start()) + " " + problem);
  }

  private static List<Entry> entries(String file, List<Blocklist.Name> names) {
    return names.stream().map(name -> new Entry(file, name.line(), name.text())).toList();
  }
}
