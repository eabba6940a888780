package dev.trawl.cli.request;

import dev.trawl.api.MatchKind;
import dev.trawl.cli.lists.Purpose;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of the commands that can also use a saved searcher, any kind or binary patterns. */
public final class SearcherFlags {
  @Mixin private final SearchFlags search = new SearchFlags();

  @Option(
      names = {"-a", "--automaton"},
      paramLabel = "SAVED",
      description = "Use a file from trawl compile.")
  private @Nullable Path saved;

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description =
          "Which matches to report: overlapping (the default), leftmost-longest or leftmost-first.")
  private @Nullable MatchKind kind;

  @Option(
      names = "--hex",
      description = "Read the patterns as binary signatures, such as '4d 5a 90'.")
  private boolean hex;

  public Request request(Purpose purpose) {
    return search.request(purpose, search.sources(), saved, search.matching(kind, hex));
  }
}
