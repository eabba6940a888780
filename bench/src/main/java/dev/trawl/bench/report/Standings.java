package dev.trawl.bench.report;

import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.contender.Phrases;
import dev.trawl.bench.report.Section.Chart;
import dev.trawl.bench.report.Section.Part;
import dev.trawl.bench.report.Section.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every contender of the main races, in tables and charts. */
final class Standings {
  private Standings() {}

  static List<Part> table(Heat heat, long maxMemory) {
    Result.Data data = heat.data();
    boolean ranks = heat.canBeRanked();
    List<Result> timed = heat.shown();
    return new Columns<>(
            Stream.concat(timed.stream(), heat.results().stream().filter(one -> !one.ran()))
                .toList())
        .add("Contender", one -> one.contender().label())
        .add("MB/s", one -> one.ran() ? Figures.speed(one) : "")
        .add(
            ranks ? "Against the fastest" : "Against the first",
            one ->
                timed.indexOf(one) > 0
                    ? new Lead(one, timed.get(0)).toString()
                    : ranks && one.ran() ? "fastest" : "")
        .add("Build", one -> one.ran() ? Figures.build(one) : "")
        .add("Memory", one -> one.ran() ? Figures.size(one.memoryBytes()) : "")
        .add("Note", one -> one.ran() ? note(one, maxMemory) : one.problem())
        .table(
            "%s: %s patterns, %s of text, %s matches"
                .formatted(
                    heat.title(),
                    Figures.count(data.patterns()),
                    Figures.size(data.textBytes()),
                    Figures.count(data.matches())));
  }

  private static String note(Result result, long maxMemory) {
    long searched = result.data().searchedBytes();
    return Phrases.join(
        "; ",
        result.contender().isTrawl() ? result.engine() : "",
        result.howItDiffers(),
        searched < result.data().textBytes() ? "on the first " + Figures.size(searched) : "",
        result.memoryBytes() > maxMemory ? "over the memory limit" : "");
  }

  static List<Part> speed(List<Heat> heats) {
    List<Part> parts = new ArrayList<>();
    if (heats.size() > 1) {
      parts.add(overview(heats));
      parts.addAll(Tables.leads(heats));
    }
    for (Heat heat : heats) {
      List<Series> bars =
          heat.shown().stream().map(one -> new Series(one, one.speed(), one.error())).toList();
      parts.add(new Chart("", "bars", heat.title(), "MB/s", "", List.of(), bars));
    }
    return parts;
  }

  private static Chart overview(List<Heat> heats) {
    List<Series> series =
        Contender.ALL.stream()
            .filter(one -> one == Contender.AUTO || one.isPeer())
            .map(one -> new Series(one, speeds(one, heats)))
            .toList();
    List<String> rows = heats.stream().map(Heat::label).toList();
    return new Chart(
        "overview", "dots", "Search speed on each workload", "MB/s (log scale)", "", rows, series);
  }

  private static List<List<Double>> speeds(Contender contender, List<Heat> heats) {
    return IntStream.range(0, heats.size())
        .boxed()
        .flatMap(
            row ->
                heats
                    .get(row)
                    .of(contender)
                    .map(one -> List.of(one.speed(), (double) row))
                    .stream())
        .toList();
  }

  static List<Part> speedAgainstMemory(Heat heat) {
    List<Series> points =
        heat.ranked().stream()
            .filter(one -> one.memoryBytes() > 0)
            .map(one -> new Series(one, one.memoryBytes() / 1e6, one.speed()))
            .toList();
    return List.of(new Chart("", "scatter", heat.title(), "Memory, MB", "MB/s", List.of(), points));
  }
}
