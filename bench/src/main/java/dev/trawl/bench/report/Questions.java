package dev.trawl.bench.report;

import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.contender.Task;
import dev.trawl.bench.contender.Task.Call;
import dev.trawl.bench.report.Section.Paragraph;
import dev.trawl.bench.report.Section.Part;
import dev.trawl.bench.report.Section.Table;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** One table for each question that a run can answer beyond the choice itself. */
final class Questions {
  private Questions() {}

  static List<Part> representations(List<Heat> heats) {
    Table table = new Table("", "Workload", "Engine", "MB/s", "Bytes per state", "Build");
    for (Heat heat : heats) {
      for (Result result : heat.results()) {
        String name =
            table.rows().size() > 1 && !result.equals(heat.results().get(0))
                ? ""
                : heat.labelWithCall();
        String layout = result.contender().label().replace("Trawl ", "");
        if (result.ran()) {
          table.add(
              name,
              layout,
              Figures.speed(result),
              result.states() == 0
                  ? ""
                  : Figures.number((double) result.memoryBytes() / result.states()),
              Figures.build(result));
        } else {
          table.add(name, layout, result.problem(), "", "");
        }
      }
    }
    return heats.isEmpty()
        ? List.of()
        : List.of(
            new Paragraph(
                "Here each engine runs alone, with no prefilter. The bytes per state include the patterns and the alphabet."),
            table);
  }

  static List<Part> wholeRange(List<Heat> heats) {
    if (heats.isEmpty()) {
      return List.of();
    }
    return List.of(
        new Paragraph(
            "Each cell is AUTO's speed divided by the other library's. Line by line, each line is a message with a call of its own. The JVM libraries always search a String, and Hyperscan always searches UTF-8."),
        leads("Against the fastest other JVM library", heats, Heat::fastestJvmPeer),
        leads("Against Hyperscan", heats, heat -> heat.of(Contender.HYPERSCAN)));
  }

  private static Table leads(
      String title, List<Heat> heats, Function<Heat, Optional<Result>> rival) {
    Table table = new Table(title, "Workload", "Whole String", "Whole UTF-8", "Line by line");
    for (Heat whole : heats) {
      if (whole.task().equals(Task.PLAIN)) {
        Optional<Heat> utf8 = find(heats, whole.name(), Task.PLAIN.with(Call.UTF8));
        Optional<Heat> lines = find(heats, whole.name(), Task.PLAIN.with(Call.LINES));
        table.add(
            whole.label(),
            lead(Optional.of(whole), rival.apply(whole)),
            lead(utf8, rival.apply(whole)),
            lead(lines, lines.flatMap(rival)));
      }
    }
    return table;
  }

  private static String lead(Optional<Heat> ours, Optional<Result> rival) {
    return auto(ours).flatMap(auto -> rival.map(other -> Figures.lead(auto, other))).orElse("");
  }

  static List<Part> folding(List<Heat> heats, List<Heat> field) {
    Table table =
        new Table("", "Workload", "MB/s", "Against a plain search", "Against normalizing first");
    for (Heat heat : heats) {
      Call call = heat.task().call();
      heat.of(Contender.AUTO)
          .ifPresent(
              folded ->
                  table.add(
                      heat.labelWithCall(),
                      Figures.speed(folded),
                      auto(find(field, heat.name(), Task.PLAIN.with(call)))
                          .map(plain -> Figures.lead(folded, plain))
                          .orElse(""),
                      find(
                              heats,
                              heat.name(),
                              Task.PLAIN.with(
                                  call.byLine() ? Call.NORMALIZED_LINES : Call.NORMALIZED))
                          .flatMap(Heat::fastestJvmPeer)
                          .map(usual -> Figures.lead(folded, usual))
                          .orElse("")));
    }
    return heats.isEmpty()
        ? List.of()
        : List.of(
            new Paragraph(
                "Here AUTO searches with every fold turned on. Without Trawl, you would normalize the text with NFKC and toLowerCase, and give it to another library. The last column compares AUTO with the fastest JVM library used in that way, which folds less and loses the offsets."),
            table);
  }

  private static Optional<Result> auto(Optional<Heat> heat) {
    return heat.flatMap(found -> found.of(Contender.AUTO));
  }

  private static Optional<Heat> find(List<Heat> heats, String name, Task task) {
    return heats.stream()
        .filter(heat -> heat.name().equals(name) && heat.task().equals(task))
        .findFirst();
  }
}
