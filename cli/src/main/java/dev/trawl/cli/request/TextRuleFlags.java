package dev.trawl.cli.request;

import dev.trawl.Fold;
import dev.trawl.cli.console.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for text as people write it. */
public final class TextRuleFlags {
  @Option(
      names = "--fold",
      split = ",",
      paramLabel = "FOLDS",
      description =
          "Differences to ignore: all, or some of canonical,compatibility,case,accents,invisibles,whitespace,punctuation.")
  private List<String> folds = new ArrayList<>();

  @Option(
      names = "--equate",
      paramLabel = "CHARS",
      description =
          "Characters that stand for the first of them. With a@4, spam matches sp4m. Repeatable.")
  private List<String> groups = new ArrayList<>();

  @Option(
      names = "--skip",
      paramLabel = "CHARS",
      description = "Characters to skip inside a match. With -, spam matches s-p-a-m.")
  private List<String> noise = new ArrayList<>();

  @Option(
      names = "--except",
      paramLabel = "LIST",
      description = "A list of phrases inside which nothing matches. Repeatable.")
  private List<String> exceptions = new ArrayList<>();

  @Option(
      names = "--word-rule",
      paramLabel = "NAME",
      description =
          "Match whole words, by one of these rules: standard, tokens, cjk, prose or hosts.")
  private TextRules.@Nullable Rule rule;

  @Option(
      names = "--joiners",
      paramLabel = "CHARS",
      description = "Characters that join words, such as ' and -. It implies --word-rule prose.")
  private List<String> joiners = new ArrayList<>();

  @Option(
      names = "--terms",
      description =
          "Let each pattern and exception have options, written as prefix*, *suffix, \"literal\" or =Exact.")
  private boolean terms;

  /** Returns what the flags ask for, without the exceptions that are yet to be read. */
  public TextRules rules() {
    return new TextRules(
        folds.stream().flatMap(TextRuleFlags::named).distinct().toList(),
        List.copyOf(groups),
        String.join("", noise),
        List.of(),
        rule == null && !joiners.isEmpty() ? TextRules.Rule.PROSE : rule,
        String.join("", joiners),
        terms);
  }

  public List<String> exceptLists() {
    return List.copyOf(exceptions);
  }

  private static Stream<Fold> named(String given) {
    return given.strip().equalsIgnoreCase("all")
        ? Stream.of(Fold.values())
        : Stream.of(Names.parse(Fold.values(), given.strip()));
  }
}
