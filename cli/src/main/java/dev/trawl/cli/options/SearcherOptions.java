package dev.trawl.cli.options;

import dev.trawl.ByteSearcher;
import dev.trawl.Trawl;
import dev.trawl.api.MatchKind;
import dev.trawl.cli.console.Names;
import dev.trawl.cli.console.Terminal;
import dev.trawl.cli.lists.ListReader;
import dev.trawl.cli.lists.PatternOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Everything that says what {@code find}, {@code replace} and {@code compile} search for. */
public final class SearcherOptions {
  @Mixin public final PatternOptions patterns = new PatternOptions();
  @Mixin final MatchOptions matching = new MatchOptions();

  @Option(
      names = {"-a", "--automaton"},
      paramLabel = "SAVED",
      description = "Use a file from trawl compile.")
  public @Nullable Path saved;

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      converter = Names.KindConverter.class,
      description = "overlapping (the default), leftmost-longest or leftmost-first.")
  public @Nullable MatchKind kind;

  @Option(
      names = "--hex",
      description = "Read the patterns as binary signatures, such as '4d 5a 90'.")
  public boolean hex;

  public ByteSearcher searcher(boolean prefilter) {
    if (saved == null) {
      return build(patterns.lines(), MatchKind.OVERLAPPING, prefilter);
    }
    ByteSearcher loaded = matching.load(saved, patterns);
    MatchOptions.requireSavedWith(kind == null || kind == loaded.matchKind(), saved, "that --kind");
    MatchOptions.requireSavedWith(!hex || loaded.isBinary(), saved, "--hex");
    return loaded;
  }

  public ByteSearcher build(List<ListReader.Line> lines, MatchKind defaultKind, boolean prefilter) {
    Trawl.Builder builder =
        matching.builder(Objects.requireNonNullElse(kind, defaultKind)).prefilter(prefilter);
    if (hex) {
      List<byte[]> signatures =
          lines.stream().map(line -> PatternOptions.hexPattern(line.text(), line)).toList();
      return Terminal.withProgress("Building the automaton", () -> builder.buildBytes(signatures));
    }
    return MatchOptions.buildText(
        builder, lines.stream().map(line -> patterns.text(line.text(), line)).toList());
  }
}
