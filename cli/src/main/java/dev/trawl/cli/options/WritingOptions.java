package dev.trawl.cli.options;

import dev.trawl.Fold;
import dev.trawl.Term;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Names;
import dev.trawl.cli.console.Terminal;
import dev.trawl.cli.lists.Entry;
import dev.trawl.cli.lists.ListReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for text as people write it. */
public final class WritingOptions {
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

  private @Nullable Writing read;

  /** Returns what the flags ask for, and what the blocklists allow. Each list is read once. */
  public Writing read(ListReader lists) {
    if (read == null) {
      if (!joiners.isEmpty() && rule != null && rule != Writing.Rule.PROSE) {
        throw new Failure("--joiners goes with --word-rule prose only");
      }
      lists.folds = !folds.isEmpty() || !groups.isEmpty() || !noise.isEmpty();
      Writing flags =
          new Writing(
              folds.stream()
                  .flatMap(names -> Stream.of(names.split(",", -1)))
                  .flatMap(WritingOptions::named)
                  .distinct()
                  .toList(),
              List.copyOf(groups),
              String.join("", noise),
              List.of(),
              joiners.isEmpty() ? rule : Writing.Rule.PROSE,
              String.join("", joiners),
              terms);
      lists.folding = text -> flags.spelling(false).apply(text);
      read =
          flags.excepting(
              exceptions.stream()
                  .flatMap(file -> lists.exceptions(file).stream())
                  .map(entry -> pattern(entry, lists))
                  .toList());
    }
    return read.excepting(lists.allowed());
  }

  /** Returns an entry's pattern. A term that cannot be read is refused here, with its line. */
  public String pattern(Entry entry, ListReader lists) {
    String pattern = lists.pattern(entry);
    if (terms) {
      try {
        Term.parse(pattern);
      } catch (IllegalArgumentException e) {
        throw new Failure(
            entry.place()
                + ": the term "
                + Terminal.quote(pattern)
                + " has no text; a backslash makes a sign an ordinary character");
      }
    }
    return pattern;
  }

  public List<String> lists() {
    return exceptions;
  }

  private static Stream<Fold> named(String given) {
    String name = given.strip();
    List<Fold> folds =
        Stream.of(Fold.values())
            .filter(fold -> name.equalsIgnoreCase("all") || name.equalsIgnoreCase(fold.name()))
            .toList();
    if (folds.isEmpty()) {
      throw new Failure(
          Terminal.quoteOption(name)
              + " is not one of "
              + Stream.concat(Stream.of("all"), Stream.of(Fold.values()).map(Names::of)).toList());
    }
    return folds.stream();
  }
}
