package dev.trawl.cli.request;

import dev.trawl.Engine;
import dev.trawl.api.MatchKind;
import dev.trawl.cli.console.Names;
import dev.trawl.cli.lists.ListFlags;
import dev.trawl.cli.lists.Purpose;
import dev.trawl.cli.request.Request.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that give the patterns, and say how they match. */
public final class PatternFlags {
  public static final String NO_PATTERNS = "no patterns: give -e PATTERN or -f LIST";

  private final List<Source> sources = new ArrayList<>();

  @Mixin private final ListFlags lists = new ListFlags();

  @Option(
      names = {"-i", "--ignore-case"},
      description = "Ignore case.")
  private boolean ignoreCase;

  @Option(
      names = {"-w", "--word-regexp", "--whole-words"},
      description = "Match whole words only.")
  private boolean wholeWords;

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      completionCandidates = Names.Engines.class,
      description = "The automaton: ${COMPLETION-CANDIDATES}. The default is auto.")
  private Engine engine = Engine.AUTO;

  @Mixin private final TextRuleFlags rules = new TextRuleFlags();

  @Option(
      names = {"-e", "--pattern", "--regexp"},
      order = -3,
      paramLabel = "PATTERN",
      description = "A pattern. Repeatable.")
  void addPattern(@Nullable String pattern) {
    add(pattern, false);
  }

  @Option(
      names = {"-f", "--file"},
      order = -2,
      paramLabel = "LIST",
      description = "A list of patterns. Repeatable.")
  void addList(@Nullable String file) {
    add(file, true);
  }

  private void add(@Nullable String value, boolean isList) {
    if (value != null) {
      sources.add(new Source(value, isList));
    }
  }

  public List<Source> sources() {
    return List.copyOf(sources);
  }

  public Matching matching(@Nullable MatchKind kind, boolean hex) {
    return new Matching(kind, ignoreCase, wholeWords, engine, hex, rules.rules());
  }

  public Request request(
      Purpose purpose, List<Source> patterns, @Nullable Path saved, Matching matching) {
    return new Request(purpose, patterns, rules.exceptLists(), saved, lists, matching);
  }
}
