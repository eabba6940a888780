package dev.trawl.bench.report;

import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.contender.Task;
import dev.trawl.bench.report.Section.Paragraph;
import dev.trawl.bench.report.Section.Part;
import dev.trawl.bench.report.Section.Table;
import java.util.List;
import java.util.stream.Stream;

/** The parts of the full report about other tasks than the plain one. */
final class Variants {
  private Variants() {}

  static List<Part> lines(List<Heat> heats) {
    return heats.isEmpty()
        ? List.of()
        : List.of(
            new Paragraph("Here each line of the text is a message, with a call of its own."),
            Standings.ratios("", heats));
  }

  static List<Part> pages(List<Heat> heats) {
    return heats.isEmpty()
        ? List.of()
        : List.of(
            new Paragraph("Here each call gets a page of about 3,000 chars, the size of a mail."),
            Standings.ratios("", heats));
  }

  static List<Part> cold(List<Heat> heats) {
    Table table = new Table("", "Workload", "Library", "Time", "Against the first");
    for (Heat heat : heats) {
      List<Result> ranked = heat.ranked();
      for (Result result : ranked) {
        boolean first = result.equals(ranked.get(0));
        table.add(
            first ? heat.label() : "",
            result.name(),
            Figures.time(result.data().searchedBytes() / result.speed() / 1e3),
            first
                ? (ranked.stream().skip(1).anyMatch(other -> other.against(result) == Gap.NOISY)
                    ? ""
                    : "fastest")
                : Figures.lead(result, ranked.get(0)));
      }
      heat.results().stream()
          .filter(result -> !result.ran())
          .forEach(result -> table.add("", result.name(), result.problem(), ""));
    }
    String intro =
        "This is the time in which a new JVM builds a searcher, and finds all matches in its first 10 million chars of messages. Each figure is from the mean speed of four JVMs.";
    return heats.isEmpty() ? List.of() : List.of(new Paragraph(intro), table);
  }

  static List<Part> options(List<Heat> heats, List<Heat> races) {
    Table table = new Table("", "Workload", "Search", "MB/s", "Against a plain search");
    List<Result> all =
        Stream.concat(heats.stream(), races.stream())
            .flatMap(heat -> heat.of(Contender.AUTO).stream())
            .toList();
    for (Heat heat : heats) {
      for (Result result : heat.ranked()) {
        Task whole = Task.PLAIN.on(heat.name());
        Task byLine = whole.with(Task.Call.LINES);
        String options = heat.task().describeOn(heat.name());
        Task plain =
            result.task().call().byLine() && !result.task().equals(byLine) ? byLine : whole;
        table.add(
            heat.label(),
            options.isEmpty() ? "plain" : options,
            Figures.speed(result),
            all.stream()
                .filter(
                    other -> other.data().name().equals(heat.name()) && other.task().equals(plain))
                .findFirst()
                .filter(other -> !other.equals(result))
                .map(other -> Figures.lead(result, other))
                .orElse(""));
      }
    }
    String intro =
        "This is what each option and each form of input costs AUTO. A search line by line is compared with a plain search line by line."
            + " The texts of near misses are made to defeat a prefilter.";
    return heats.isEmpty() ? List.of() : List.of(new Paragraph(intro), table);
  }

  static List<Part> nested(List<Heat> heats) {
    Table table =
        new Table(
            "MB/s",
            Stream.concat(Stream.of("Patterns"), Contender.ENGINES.stream().map(Contender::name))
                .toArray(String[]::new));
    for (Heat heat : heats) {
      table
          .rows()
          .add(
              Stream.concat(
                      Stream.of(heat.title()),
                      Contender.ENGINES.stream()
                          .map(engine -> heat.of(engine).map(Figures::speed).orElse("")))
                  .toList());
    }
    String intro =
        "The text is the letter a, a million times. In long-tail:N, one pattern is a, and the other is N letters a and then a b."
            + " In staircase:N, the patterns are a, aa, and so on up to N letters. A search that restarts after each match would slow down in proportion to N.";
    return heats.isEmpty() ? List.of() : List.of(new Paragraph(intro), table);
  }
}
