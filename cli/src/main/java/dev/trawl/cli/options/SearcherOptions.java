package dev.trawl.cli.options;

import dev.trawl.ByteSearcher;
import dev.trawl.Internals;
import dev.trawl.Trawl;
import dev.trawl.api.MatchKind;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.FileNames;
import dev.trawl.cli.console.Names;
import dev.trawl.cli.console.Terminal;
import dev.trawl.cli.lists.Entry;
import dev.trawl.cli.lists.PatternOptions;
import dev.trawl.compile.Plan;
import dev.trawl.terms.EqualKeys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Everything that says what {@code find}, {@code replace} and {@code compile} search for. */
public final class SearcherOptions {
  @Mixin public final PatternOptions patterns = new PatternOptions();
  @Mixin public final MatchOptions matching = new MatchOptions();

  @Option(
      names = {"-a", "--automaton"},
      paramLabel = "SAVED",
      description = "Use a file from trawl compile.")
  public @Nullable Path saved;

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      converter = Names.KindConverter.class,
      description =
          "Which matches to report: overlapping (the default), leftmost-longest or leftmost-first.")
  public @Nullable MatchKind kind;

  @Option(
      names = "--hex",
      description = "Read the patterns as binary signatures, such as '4d 5a 90'.")
  public boolean hex;

  private final Map<Integer, String> names = new HashMap<>();
  private List<Entry> entries = List.of();

  public ByteSearcher searcher(boolean prefilter) {
    if (saved == null) {
      entries = patterns.entries(false);
      for (int index = 0; index < entries.size(); index++) {
        String name = entries.get(index).name();
        if (name != null) {
          names.put(index, name);
        }
      }
      ByteSearcher built = build(entries, MatchKind.OVERLAPPING, prefilter);
      if (built.matchKind() == MatchKind.OVERLAPPING
          && !patterns.lists.replaces
          && !patterns.files().isEmpty()) {
        forEachDuplicate(
            built,
            (first, again) ->
                Terminal.warnOnce(
                    "duplicates",
                    entries.get(again).place()
                        + ": a duplicate of "
                        + entries.get(first).place()
                        + ", so each match is counted twice; remove one. A leftmost kind would report only the first"));
      }
      return built;
    }
    ByteSearcher loaded = matching.load(saved, patterns);
    MatchOptions.requireSavedWith(kind == null || kind == loaded.matchKind(), saved, "that --kind");
    MatchOptions.requireSavedWith(!hex || loaded.isBinary(), saved, "--hex");
    return loaded;
  }

  /** Warns of each pattern that a leftmost kind never reports, though it is not the same text. */
  public void warnOfHiddenPatterns(ByteSearcher searcher) {
    if (saved == null && searcher.matchKind() != MatchKind.OVERLAPPING) {
      forEachDuplicate(
          searcher,
          (first, again) -> {
            if (!entries.get(first).text().equals(entries.get(again).text())
                || !Objects.equals(names.get(first), names.get(again))) {
              Terminal.warnOnce(
                  "hidden",
                  placeOf(again)
                      + ": never reported, since "
                      + placeOf(first)
                      + " matches the same text and comes first; remove one, or tell them apart with --terms");
            }
          });
    }
  }

  /** Says where a pattern of the {@link #searcher} was given. */
  public String placeOf(int index) {
    return saved == null ? entries.get(index).place() : saved + ": pattern " + (index + 1);
  }

  /** Returns the names that the lists gave to patterns of the {@link #searcher}, by index. */
  public Map<Integer, String> names() {
    return names;
  }

  public ByteSearcher build(List<Entry> lines, MatchKind defaultKind, boolean prefilter) {
    Trawl.Builder builder =
        matching
            .builder(Objects.requireNonNullElse(kind, defaultKind), patterns.lists)
            .prefilter(prefilter);
    if (hex) {
      Writing writing = matching.writing.read(patterns.lists);
      if (writing.isFolded() || writing.terms() || !writing.exceptions().isEmpty()) {
        throw new Failure(
            "--fold, --equate, --skip, --except and --terms are for text: leave them out, or --hex");
      }
      List<byte[]> signatures =
          lines.stream().map(line -> PatternOptions.hexPattern(line.text(), line)).toList();
      return Terminal.withProgress("Building the automaton", () -> builder.buildBytes(signatures));
    }
    return matching.buildText(builder, lines, patterns.lists).utf8();
  }

  /** Gives the index of each pattern that matches as an earlier one does, after that one's. */
  public void forEachDuplicate(ByteSearcher searcher, BiConsumer<Integer, Integer> action) {
    Plan plan = Internals.planOf(searcher);
    int[] firsts = EqualKeys.firsts(plan.sought(), plan.options());
    for (int index = 0; index < firsts.length; index++) {
      if (firsts[index] != index) {
        action.accept(firsts[index], index);
      }
    }
  }

  /** Returns whether a file is one of the lists. */
  public boolean reads(Path file) {
    return Stream.concat(patterns.files().stream(), matching.writing.lists().stream())
        .anyMatch(list -> isSameFile(FileNames.path(list), file));
  }

  private static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      return false; // One of them does not exist.
    }
  }
}
