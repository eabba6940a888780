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
            new Paragraph("One call for each line of the text."), Standings.ratios("", heats));
  }

  static List<Part> options(List<Heat> heats, List<Heat> races) {
    Table table = new Table("", "Workload", "Search", "MB/s", "Of plain");
    List<Result> all =
        Stream.concat(heats.stream(), races.stream())
            .flatMap(heat -> heat.of(Contender.AUTO).stream())
            .toList();
    for (Heat heat : heats) {
      for (Result result : heat.ranked()) {
        Task byLine = Task.PLAIN.with(Task.Call.LINES);
        Task plain =
            result.task().call().byLine() && !result.task().equals(byLine) ? byLine : Task.PLAIN;
        table.add(
            heat.name(),
            heat.task().describe(),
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
        "AUTO with each option and input, beside a plain search that is also whole, or also line by line."
            + " The near-miss texts consist of the patterns with their last letters changed, to defeat a prefilter.";
    return heats.isEmpty() ? List.of() : List.of(new Paragraph(intro), table);
  }

  static List<Part> nested(List<Heat> heats) {
    Table table = new Table("MB/s", "Patterns", "DENSE", "DOUBLE_ARRAY", "SPARSE");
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
        "The text is a million times the letter a. long-tail:N is the patterns a, and N times a followed by b."
            + " staircase:N is a, aa, and so on up to N letters. A search that restarts after each match slows down in proportion to N.";
    return heats.isEmpty() ? List.of() : List.of(new Paragraph(intro), table);
  }
}
