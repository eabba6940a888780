package dev.trawl.bench.report;

import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.report.Section.Chart;
import dev.trawl.bench.report.Section.Paragraph;
import dev.trawl.bench.report.Section.Part;
import dev.trawl.bench.report.Section.Series;
import dev.trawl.bench.report.Section.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The log-log charts that show the theory, with their fitted slopes. */
final class Sweeps {
  private Sweeps() {}

  static List<Part> all(Results results) {
    List<Heat> words = results.heats(Group.WORDS);
    if (words.isEmpty()) {
      return List.of();
    }
    List<Heat> built = words.stream().filter(heat -> !heat.results().get(0).builtOnce()).toList();
    ToDoubleFunction<Heat> m = heat -> heat.data().patternChars();
    Chart k =
        chart(
            "words",
            "Time against the number of words",
            "Words, k",
            "ms for 1 MB",
            words,
            heat -> heat.data().patterns(),
            Result::millis);
    List<Chart> charts =
        List.of(
            k,
            chart(
                "length",
                "Time against the length of the text",
                "Bytes, n",
                "ms",
                results.heats(Group.LENGTH),
                heat -> heat.data().textBytes(),
                Result::millis),
            chart(
                "matches",
                "Time against the number of matches",
                "Matches, z",
                "ms for 1 MB",
                results.heats(Group.MATCHES),
                heat -> heat.data().matches(),
                Result::millis),
            chart(
                "build",
                "Build time against the length of the patterns",
                "Characters, m",
                "ms",
                built,
                m,
                result -> result.builtOnce() ? 0 : result.buildMillis()),
            chart(
                "memory",
                "Memory against the length of the patterns",
                "Characters, m",
                "MB",
                built,
                m,
                result -> result.memoryBytes() / 1e6),
            chart(
                "alphabet",
                "Time against the number of Chinese words",
                "Words, k",
                "ms for 1M characters",
                results.heats(Group.ALPHABET),
                heat -> heat.data().patterns(),
                Result::millis));
    Table slopes =
        new Table(
            "Fitted slopes: 1 is linear, and 0 is flat",
            "Contender",
            "Time in k",
            "Time in n",
            "Time in z",
            "Build in m",
            "Memory in m");
    for (Series line : k.series()) {
      slopes
          .rows()
          .add(
              Stream.concat(
                      Stream.of(line.name()),
                      charts.stream()
                          .limit(5)
                          .map(
                              chart ->
                                  find(chart, line.contender())
                                      .map(
                                          series ->
                                              String.format(
                                                  Locale.ROOT, "%.2f", slope(series.points())))
                                      .orElse("")))
                  .toList());
    }
    List<Part> parts = new ArrayList<>(charts);
    parts.add(slopes);
    parts.add(
        new Paragraph(
            Stream.of(Contender.KMP, Contender.INDEX_OF, Contender.REGEX)
                .flatMap(
                    other ->
                        find(k, Contender.AUTO)
                            .flatMap(auto -> find(k, other).map(line -> crossing(line, auto)))
                            .stream())
                .collect(Collectors.joining(" "))));
    return parts;
  }

  private static Chart chart(
      String id,
      String title,
      String xLabel,
      String yLabel,
      List<Heat> heats,
      ToDoubleFunction<Heat> x,
      ToDoubleFunction<Result> y) {
    List<Series> lines = new ArrayList<>();
    for (Contender contender : Contender.ALL) {
      List<List<Double>> points =
          heats.stream()
              .flatMap(
                  heat ->
                      heat.of(contender).stream()
                          .map(result -> List.of(x.applyAsDouble(heat), y.applyAsDouble(result))))
              .filter(point -> point.get(1) > 0)
              .toList();
      boolean hasNoBuild = contender == Contender.INDEX_OF || contender == Contender.REGEX;
      if (points.size() > 1 && !(hasNoBuild && !id.equals("words"))) {
        lines.add(new Series(contender, points));
      }
    }
    return new Chart(id, "lines", title, xLabel, yLabel, List.of(), lines);
  }

  private static Optional<Series> find(Chart chart, Contender contender) {
    return chart.series().stream().filter(series -> series.contender() == contender).findFirst();
  }

  static double slope(List<List<Double>> points) {
    SimpleRegression fit = new SimpleRegression();
    points.forEach(point -> fit.addData(Math.log(point.get(0)), Math.log(point.get(1))));
    return fit.getSlope();
  }

  /** Interpolates, on the log scales, between the points on either side of the crossing. */
  static String crossing(Series line, Series auto) {
    double previousLead = 0;
    for (int i = 0; i < Math.min(line.points().size(), auto.points().size()); i++) {
      double k = line.points().get(i).get(0);
      double lead = Math.log(line.points().get(i).get(1) / auto.points().get(i).get(1));
      if (lead > 0 && i == 0) {
        return "AUTO is already ahead of " + line.name() + " at k = " + Figures.number(k) + ".";
      }
      if (lead > 0) {
        double before = line.points().get(i - 1).get(0);
        double at = before * Math.pow(k / before, previousLead / (previousLead - lead));
        return "AUTO overtakes " + line.name() + " at about k = " + Figures.number(at) + ".";
      }
      previousLead = lead;
    }
    return "AUTO never overtakes " + line.name() + ".";
  }
}
