package dev.trawl.cli.lists;

import dev.trawl.cli.console.Warnings;
import dev.trawl.lists.Blocklist;
import java.util.List;

/** The names that a blocklist blocks and allows, with their lines. */
final class HostsList {
  private HostsList() {}

  static ListReader.Contents parse(String file, String text, Warnings warnings) {
    Blocklist list = Blocklist.read(List.of(text)).get(0);
    for (boolean ofRanges : List.of(false, true)) {
      String problem =
          ofRanges
              ? " is left out, since ranges of addresses are not searched"
              : " has something that is not known to block a whole name, and that is left out";
      warnings.ofEach(
          list.leftOut().stream().filter(line -> line.isRange() == ofRanges).toList(),
          line -> file + ":" + line.line() + ": " + warnings.quote(line.start()) + problem);
    }
    return new ListReader.Contents(entries(file, list.blocked()), entries(file, list.allowed()));
  }

  private static List<Entry> entries(String file, List<Blocklist.Name> names) {
    return names.stream().map(name -> new Entry(file, name.line(), name.text())).toList();
  }
}
