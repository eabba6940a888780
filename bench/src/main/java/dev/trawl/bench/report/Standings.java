package dev.trawl.bench.report;

import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.contender.Task;
import dev.trawl.bench.report.Section.Chart;
import dev.trawl.bench.report.Section.Paragraph;
import dev.trawl.bench.report.Section.Part;
import dev.trawl.bench.report.Section.Series;
import dev.trawl.bench.report.Section.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The parts of the report that compare contenders with each other. */
final class Standings {
  /** A smaller lead is not listed as a loss. */
  private static final double MARGIN = 1.1;

  private Standings() {}

  static Table table(Heat heat, long maxMemory) {
    Result.Data data = heat.data();
    String title =
        heat.title()
            + ": "
            + Figures.count(data.patterns())
            + " patterns, "
            + Figures.size((double) data.textBytes())
            + " of text, "
            + Figures.count(data.matches())
            + " matches";

    boolean ranks = heat.canBeRanked();
    List<Result> rows = heat.shown();
    String against = ranks ? "Against the fastest" : "Against the first";
    Table table = new Table(title, "Contender", "MB/s", against, "Build", "Memory", "Note");
    for (Result result : rows) {
      String note =
          Stream.of(
                  result.contender().isTrawl() ? result.engine() : "",
                  result.howItDiffers(),
                  result.data().searchedBytes() < data.textBytes()
                      ? "on the first " + Figures.size((double) result.data().searchedBytes())
                      : "",
                  result.memoryBytes() > maxMemory ? "over the memory limit" : "")
              .filter(part -> !part.isEmpty())
              .collect(Collectors.joining("; "));
      table.add(
          result.contender().label(),
          Figures.speed(result),
          !result.equals(rows.get(0)) ? Figures.lead(result, rows.get(0)) : ranks ? "fastest" : "",
          Figures.build(result),
          Figures.size((double) result.memoryBytes()),
          note);
    }
    heat.results().stream()
        .filter(result -> !result.ran())
        .forEach(result -> table.add(result.contender().label(), "", "", "", "", result.problem()));
    return table;
  }

  static List<Part> speed(List<Heat> heats) {
    List<Part> parts = new ArrayList<>();
    if (heats.size() > 1) {
      parts.add(overview(heats));
      parts.add(ratios("Trawl AUTO against the others", heats));
    }
    for (Heat heat : heats) {
      List<Series> bars =
          heat.shown().stream()
              .map(result -> new Series(result, List.of(List.of(result.speed(), result.error()))))
              .toList();
      parts.add(new Chart("", "bars", heat.title(), "MB/s", "", List.of(), bars));
    }
    return parts;
  }

  private static Chart overview(List<Heat> heats) {
    List<Series> series = new ArrayList<>();
    for (Contender contender :
        List.of(
            Contender.AUTO,
            Contender.HYPERSCAN,
            Contender.HANKCS,
            Contender.ROKLENARCIC,
            Contender.ROBERT_BOR)) {
      series.add(
          new Series(
              contender,
              IntStream.range(0, heats.size())
                  .boxed()
                  .flatMap(
                      row ->
                          heats.get(row).of(contender).stream()
                              .map(result -> List.of(result.speed(), (double) row)))
                  .toList()));
    }
    return new Chart(
        "overview",
        "dots",
        "Search speed on each workload",
        "MB/s (log scale)",
        "",
        heats.stream().map(Heat::label).toList(),
        series);
  }

  static Table ratios(String title, List<Heat> heats) {
    boolean withHyperscan =
        heats.stream().anyMatch(heat -> heat.of(Contender.HYPERSCAN).isPresent());
    List<String> header =
        List.of(
            "Workload",
            "AUTO, MB/s",
            "Fastest other JVM library",
            "Against it",
            "Against Hyperscan");
    int columns = withHyperscan ? header.size() : header.size() - 1;
    Table table = new Table(title, new ArrayList<>(List.of(header.subList(0, columns))));
    for (Heat heat : heats) {
      heat.of(Contender.AUTO)
          .ifPresent(
              auto -> {
                Function<Optional<Result>, String> lead =
                    other -> other.map(result -> Figures.lead(auto, result)).orElse("no figure");
                table
                    .rows()
                    .add(
                        List.of(
                                heat.label(),
                                Figures.speed(auto),
                                heat.fastestJvmPeer().map(Result::name).orElse("none"),
                                lead.apply(heat.fastestJvmPeer()),
                                lead.apply(heat.of(Contender.HYPERSCAN)))
                            .subList(0, columns));
              });
    }
    return table;
  }

  static List<Part> losses(List<Heat> heats) {
    if (heats.stream()
        .flatMap(heat -> heat.ranked().stream())
        .allMatch(result -> result.contender().isTrawl() || result.contender() == Contender.KMP)) {
      return List.of(new Paragraph("No other library was timed in this run."));
    }
    Table table =
        new Table("", "Workload", "Faster on the JVM", "Faster in native code", "Builds sooner");
    for (Heat heat : heats) {
      heat.of(Contender.AUTO)
          .ifPresent(
              auto -> {
                List<Result> others = rivals(heat, heats);
                // The O(nk) contenders have next to nothing to build, and would win these columns
                // always.
                List<Result> automata =
                    auto.group() != Group.WORKLOAD
                        ? List.of()
                        : others.stream()
                            .filter(result -> result.contender() != Contender.KMP)
                            .toList();
                String onJvm =
                    faster(auto, others, result -> result.contender() != Contender.HYPERSCAN);
                String inNative =
                    faster(auto, others, result -> result.contender() == Contender.HYPERSCAN);
                String build =
                    winner(
                        automata.stream()
                            .filter(
                                result ->
                                    result.wasBuiltLike(auto)
                                        && !result.isNoisy()
                                        && !auto.isNoisy())
                            .toList(),
                        result -> auto.buildMillis() / result.buildMillis());

                if (!(onJvm + inNative + build).isEmpty()) {
                  table.add(heat.title(), onJvm, inNative, build);
                }
              });
    }
    return table.rows().size() == 1
        ? List.of(
            new Paragraph(
                "No other library beat AUTO by more than 10% in speed, or in a build time that can be compared."))
        : List.of(
            new Paragraph(
                "Each cell names the library that beat AUTO by more than 10%, and says by what factor. Where AUTO searched UTF-8, the JVM libraries searched the same text as a String. Builds are compared only in the races under Speed, and only if both were warm and steady."),
            table);
  }

  /** The other libraries run once for both forms of a text, in the race on a String. */
  static List<Result> rivals(Heat heat, List<Heat> all) {
    Task task =
        switch (heat.task().call()) {
          case UTF8 -> heat.task().with(Task.Call.STRING);
          case UTF8_LINES -> heat.task().with(Task.Call.LINES);
          default -> heat.task();
        };
    return all.stream()
        .filter(race -> race.name().equals(heat.name()) && race.task().equals(task))
        .flatMap(race -> race.ranked().stream())
        .filter(result -> !result.contender().isTrawl())
        .toList();
  }

  /** A tie is listed too, or a noisy run would hide our losses. */
  private static String faster(Result auto, List<Result> others, Predicate<Result> among) {
    return others.stream()
        .filter(among.and(result -> result.speed() > MARGIN * auto.speed()))
        .max(Comparator.comparingDouble(Result::speed))
        .map(result -> result.name() + ", " + Figures.lead(result, auto))
        .orElse("");
  }

  private static String winner(List<Result> others, ToDoubleFunction<Result> advantage) {
    return others.stream()
        .filter(result -> advantage.applyAsDouble(result) > MARGIN)
        .max(Comparator.comparingDouble(advantage))
        .map(result -> result.name() + ", " + Figures.ratio(advantage.applyAsDouble(result)))
        .orElse("");
  }

  static List<Part> speedAgainstMemory(List<Heat> heats) {
    return heats.stream()
        .<Part>map(
            heat ->
                new Chart(
                    "",
                    "scatter",
                    heat.title(),
                    "Memory, MB",
                    "MB/s",
                    List.of(),
                    heat.ranked().stream()
                        .filter(result -> result.memoryBytes() > 0)
                        .map(
                            result ->
                                new Series(
                                    result,
                                    List.of(List.of(result.memoryBytes() / 1e6, result.speed()))))
                        .toList()))
        .toList();
  }

  static List<Part> autoGaps(List<Heat> heats) {
    Table table =
        new Table("", "Workload", "AUTO picks", "Fastest within the budget", "AUTO is slower by");
    for (Heat heat : heats) {
      heat.of(Contender.AUTO)
          .ifPresent(
              chosen -> {
                Result best =
                    heat.distinct().stream()
                        .filter(
                            result -> result.contender().isTrawl() && !heat.isOverBudget(result))
                        .findFirst()
                        .orElse(chosen);
                if (best.against(chosen).isClear()) {
                  table.add(
                      heat.title(),
                      chosen.layoutName(),
                      best.layoutName(),
                      Math.round(100 * (1 - chosen.speed() / best.speed())) + "%");
                }
              });
    }
    return table.rows().size() == 1
        ? List.of(
            new Paragraph(
                "In no race was another engine within the memory budget clearly faster than AUTO's."))
        : List.of(
            new Paragraph(
                "In these races, another engine within the memory budget was faster than the one that AUTO picks. In the others, none was clearly faster."),
            table);
  }
}
