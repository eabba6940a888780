package dev.trawl.cli.command;

import dev.trawl.ByteSearcher;
import dev.trawl.cli.console.Console;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Subcommand;
import dev.trawl.cli.lists.Purpose;
import dev.trawl.cli.load.Loader;
import dev.trawl.cli.request.Request;
import dev.trawl.cli.request.SearcherFlags;
import dev.trawl.format.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code trawl compile}. */
@Command(
    mixinStandardHelpOptions = true,
    description = "Build an automaton once, and save it with its options and patterns.",
    footer = {
      "",
      "Examples:",
      "  trawl compile -i -f hosts.txt -o hosts.trawl",
      "  trawl find -a hosts.trawl access.log"
    })
public final class CompileCommand implements Subcommand {
  @Mixin private final SearcherFlags flags = new SearcherFlags();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "SAVED",
      required = true,
      description = "The file to write.")
  private Path output = Path.of("");

  @Override
  public int run(Console console) {
    Request request = flags.request(Purpose.SEARCH, false);
    Failure.refuseIf(
        request.reading().columns.size() > 1, "a saved automaton has no names: give --column once");
    List<Path> sources =
        Stream.concat(
                request.lists().stream()
                    .map(list -> Path.of(list.equals("-") ? "/dev/stdin" : list)),
                Stream.ofNullable(request.saved()))
            .filter(Files::exists)
            .toList();
    Failure.refuseIf(
        request.saved() == null && sources.stream().anyMatch(list -> isSameFile(list, output)),
        output + " is one of the lists: save to another file");
    ByteSearcher searcher = Loader.load(request, console).searcher();
    save(searcher, sources);
    if (console.errIsTerminal) {
      console.note(output + ": " + searcher);
    }
    return 0;
  }

  /** On Ctrl-C the save is interrupted and waited for, so that it removes its draft. */
  private void save(ByteSearcher searcher, List<Path> sources) {
    Thread saver = Thread.currentThread();
    CompletableFuture<Void> ended = new CompletableFuture<>();
    Thread hook =
        new Thread(
            () -> {
              if (!ended.isDone()) {
                saver.interrupt();
                ended.join();
              }
            });
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      AtomicFile.write(output, sources, searcher::save);
    } catch (IOException e) {
      throw saver.isInterrupted() ? new Failure(output + ": interrupted") : new Failure(output, e);
    } finally {
      ended.complete(null);
    }
  }

  private static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      return false; // One of them does not exist.
    }
  }
}
