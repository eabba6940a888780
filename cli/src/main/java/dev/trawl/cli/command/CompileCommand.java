package dev.trawl.cli.command;

import dev.trawl.ByteSearcher;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Terminal;
import dev.trawl.cli.options.SearcherOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code trawl compile}. */
@Command(
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Build an automaton once, and save it with its options and patterns.",
    footer = {
      "",
      "Examples:",
      "  trawl compile -i -f hosts.txt -o hosts.trawl",
      "  trawl find -a hosts.trawl access.log"
    })
public final class CompileCommand implements Callable<Integer> {
  @Mixin private final SearcherOptions options = new SearcherOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "SAVED",
      required = true,
      description = "The file to write.")
  private Path output = Path.of("");

  @Override
  public Integer call() {
    if (options.reads(output)) {
      throw new Failure(output + " is one of the lists: save to another file");
    }
    ByteSearcher searcher = options.searcher(true);
    try {
      searcher.save(output);
    } catch (IOException e) {
      throw new Failure(output, e);
    }
    if (Terminal.isTerminal("err")) {
      Terminal.note(output + ": " + searcher);
    }
    return 0;
  }
}
