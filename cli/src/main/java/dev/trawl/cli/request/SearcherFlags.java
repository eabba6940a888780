package dev.trawl.cli.request;

import dev.trawl.api.MatchKind;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.lists.Purpose;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of the patterns, and those that choose a saved searcher, a kind or binary patterns. */
public final class SearcherFlags {
  @Mixin private final PatternFlags search = new PatternFlags();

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

  public Request request(Purpose purpose, boolean alwaysIgnoresCase) {
    Failure.refuseIf(saved == null && search.sources().isEmpty(), PatternFlags.NO_PATTERNS);
    Matching typed = search.matching(kind, hex);
    return search.request(
        purpose,
        search.sources(),
        saved,
        alwaysIgnoresCase && saved == null ? typed.withIgnoreCase(true) : typed);
  }
}
