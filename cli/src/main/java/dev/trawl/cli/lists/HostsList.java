package dev.trawl.cli.lists;

import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Warnings;
import dev.trawl.lists.Blocklist;
import java.io.IOException;
import java.util.List;

/** The names that a blocklist blocks and allows, with their lines. */
final class HostsList {
  private HostsList() {}

  static ListReader.Contents of(String file, Blocklist list, Warnings warnings) {
    try {
      list.requireNoRange(file);
      list.requireNames(file);
    } catch (IOException e) {
      throw new Failure(Failure.reason(e));
    }
    warnings.ofEach(
        list.leftOut(),
        line ->
            "%s:%s: %s has something that is not known to block a whole name, and that is left out"
                .formatted(file, line.line(), warnings.quote(line.start())));
    return new ListReader.Contents(
        entries(file, list.blocked()), entries(file, list.allowed()), true);
  }

  private static List<Entry> entries(String file, List<Blocklist.Name> names) {
    return names.stream().map(name -> new Entry(file, name.line(), name.text())).toList();
  }
}
