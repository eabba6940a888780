package dev.trawl.cli.command;

import dev.trawl.Internals;
import dev.trawl.api.MatchKind;
import dev.trawl.cli.console.Console;
import dev.trawl.cli.console.Subcommand;
import dev.trawl.cli.console.Warnings;
import dev.trawl.cli.lists.Entry;
import dev.trawl.cli.lists.Purpose;
import dev.trawl.cli.load.Loaded;
import dev.trawl.cli.load.Loader;
import dev.trawl.cli.request.SearcherFlags;
import dev.trawl.cli.sequence.SequenceFlags;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
    List<String> said = new ArrayList<>();
    Warnings warnings = new Warnings(said::add, true, false);
    boolean ofSequences = sequence.readsRecords() || sequence.namesBases();
    try {
      Loaded loaded = Loader.load(flags.request(Purpose.SEARCH, ofSequences), console, warnings);
      warnOfHidden(loaded, warnings);
      if (ofSequences) {
        sequence.probes(loaded);
      }
    } finally {
      said.forEach(warning -> console.out.print(warning + "\n"));
    }
    return said.isEmpty() ? 0 : 1;
  }

  /** A leftmost kind reports only the first of some patterns that match alike. */
  private static void warnOfHidden(Loaded loaded, Warnings warnings) {
    int[] firsts = Internals.firstOfEqual(loaded.searcher());
    for (int at = 0;
        loaded.request().kind() != MatchKind.OVERLAPPING && at < loaded.entries().size();
        at++) {
      Entry first = loaded.entries().get(firsts[at]);
      Entry again = loaded.entries().get(at);
      if (!first.text().equals(again.text()) || !Objects.equals(first.name(), again.name())) {
        warnings.at(
            again.place(),
            "never reported, since "
                + first.place()
                + " matches the same text and comes first; remove one, or tell them apart with --terms");
      }
    }
  }
}
