package dev.trawl.cli.request;

import dev.trawl.Fold;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Names;
import dev.trawl.cli.console.Quotes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for text as people write it. */
public final class WritingFlags {
  @Option(
      names = "--fold",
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
  private Writing.@Nullable Rule rule;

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
  public Writing writing() {
    return new Writing(
        folds.stream()
            .flatMap(names -> Stream.of(names.split(",", -1)))
            .flatMap(WritingFlags::named)
            .distinct()
            .toList(),
        List.copyOf(groups),
        String.join("", noise),
        List.of(),
        rule == null && !joiners.isEmpty() ? Writing.Rule.PROSE : rule,
        String.join("", joiners),
        terms);
  }

  public List<String> exceptLists() {
    return List.copyOf(exceptions);
  }

  private static Stream<Fold> named(String given) {
    String name = given.strip();
    List<Fold> folds =
        Stream.of(Fold.values())
            .filter(fold -> name.equalsIgnoreCase("all") || name.equalsIgnoreCase(fold.name()))
            .toList();
    if (folds.isEmpty()) {
      throw new Failure(
          Quotes.of(name)
              + " is not one of "
              + Stream.concat(Stream.of("all"), Stream.of(Fold.values()).map(Names::of)).toList());
    }
    return folds.stream();
  }
}
