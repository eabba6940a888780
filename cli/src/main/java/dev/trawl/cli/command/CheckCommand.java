package dev.trawl.cli.command;

import dev.trawl.cli.console.Console;
import dev.trawl.cli.console.Subcommand;
import dev.trawl.cli.console.Warnings;
import dev.trawl.cli.lists.Purpose;
import dev.trawl.cli.load.Loaded;
import dev.trawl.cli.load.Loader;
import dev.trawl.cli.request.SearcherFlags;
import dev.trawl.cli.sequence.SequenceFlags;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code trawl check}. */
@Command(
    mixinStandardHelpOptions = true,
    description =
        "Print every warning about a list. Give it the options that you will search with.",
    footer = {
      "",
      "Example:",
      "  trawl check --fold all --skip '-.' --word-rule prose -f banned.txt",
      "",
      "Exit status: 0 no warnings, 1 some, 2 error."
    })
public final class CheckCommand implements Subcommand {
  @Mixin private final SearcherFlags flags = new SearcherFlags();

  @Mixin private final SequenceFlags sequence = new SequenceFlags();

  @Override
  public int run(Console console) {
    Loaded loaded = Loader.load(flags.request(Purpose.CHECK), console);
    List<String> warnings = new ArrayList<>(loaded.warnings());
    try {
      if (sequence.readsRecords() || sequence.namesBases()) {
        sequence.probes(loaded, new Warnings(warnings::add, true, false));
      }
    } finally {
      warnings.forEach(warning -> console.out.print(warning + "\n"));
    }
    return warnings.isEmpty() ? 0 : 1;
  }
}
