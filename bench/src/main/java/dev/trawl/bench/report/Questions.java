package dev.trawl.bench.report;

import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.contender.Task;
import dev.trawl.bench.contender.Task.Call;
import dev.trawl.bench.report.Section.Paragraph;
import dev.trawl.bench.report.Section.Part;
import dev.trawl.bench.report.Section.Table;
import java.util.List;
import java.util.Optional;

/** One table for each question that a run can answer beyond the choice itself. */
final class Questions {
  private Questions() {}

  static List<Part> representations(List<Heat> heats) {
    Table table = new Table("", "Workload", "Layout", "MB/s", "Bytes a state", "Build");
    for (Heat heat : heats) {
      for (Result result : heat.results()) {
        String name =
            table.rows().size() > 1 && !result.equals(heat.results().get(0))
                ? ""
                : heat.name() + (heat.task().call().byLine() ? ", a call a message" : "");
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
                "Each engine alone, with no prefilter. The bytes include the patterns and the alphabet."),
            table);
  }

  /** The other libraries take only strings, so UTF-8 is set against their speed on one. */
  static List<Part> wholeRange(List<Heat> heats) {
    Table table = new Table("", "Workload", "Whole String", "Whole UTF-8", "A call a message");
    for (String name : heats.stream().map(Heat::name).distinct().toList()) {
      Optional<Heat> whole = find(heats, name, Task.PLAIN);
      Optional<Heat> lines = find(heats, name, Task.PLAIN.with(Call.LINES));
      table.add(
          name,
          leads(whole, whole),
          leads(find(heats, name, Task.PLAIN.with(Call.UTF8)), whole),
          leads(lines, lines));
    }
    return heats.isEmpty()
        ? List.of()
        : List.of(
            new Paragraph(
                "AUTO's speed as a multiple of the fastest other JVM library's on a String, and in brackets of Hyperscan's."),
            table);
  }

  private static String leads(Optional<Heat> ours, Optional<Heat> theirs) {
    return auto(ours)
        .flatMap(
            auto ->
                theirs.flatMap(
                    heat ->
                        heat.fastestJvmPeer()
                            .map(
                                peer ->
                                    Figures.lead(auto, peer)
                                        + heat.of(Contender.HYPERSCAN)
                                            .map(
                                                hyperscan ->
                                                    " (" + Figures.lead(auto, hyperscan) + ")")
                                            .orElse(""))))
        .orElse("");
  }

  static List<Part> folding(List<Heat> heats, List<Heat> field) {
    Table table = new Table("", "Workload", "MB/s", "Of plain", "Times the usual way");
    for (Heat heat : heats) {
      Call call = heat.task().call();
      heat.of(Contender.AUTO)
          .ifPresent(
              folded ->
                  table.add(
                      heat.name() + (call.byLine() ? ", a call a message" : ""),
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
                "AUTO with every fold. The usual way is NFKC and toLowerCase, then the fastest other JVM library; it folds less, and loses the offsets."),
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
