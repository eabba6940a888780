package dev.trawl.cli.command;

import dev.trawl.ByteSearcher;
import dev.trawl.cli.console.Output;
import dev.trawl.cli.console.Terminal;
import dev.trawl.cli.options.ListWarnings;
import dev.trawl.cli.options.SearcherOptions;
import dev.trawl.cli.sequence.SequenceOptions;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code trawl check}. */
@Command(
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Print every warning about a list. Give it the options that you will search with.",
    footer = {
      "",
      "Example:",
      "  trawl check --fold all --skip '-.' --word-rule prose -f banned.txt",
      "",
      "Exit status: 0 no warnings, 1 some, 2 error."
    })
public final class CheckCommand implements Callable<Integer> {
  @Mixin private final SearcherOptions options = new SearcherOptions();

  @Mixin private final SequenceOptions sequence = new SequenceOptions();

  private boolean warned;

  @Override
  public Integer call() {
    Output out = new Output();
    Terminal.listWarnings(
        warning -> {
          warned = true;
          out.print(warning + "\n");
        });
    try {
      ByteSearcher searcher = options.searcher(false);
      options.warnOfHiddenPatterns(searcher);
      if (options.saved != null) {
        ListWarnings.ofFolding(searcher, options::placeOf);
      }
      if (sequence.readsRecords() || sequence.namesBases()) {
        var unused = sequence.probes(searcher, options);
      }
    } finally {
      out.flush();
    }
    return warned ? 1 : 0;
  }
}
