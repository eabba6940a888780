package dev.trawl.bench.report;

import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.report.Section.Chart;
import dev.trawl.bench.report.Section.Paragraph;
import dev.trawl.bench.report.Section.Part;
import dev.trawl.bench.report.Section.Series;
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
  private record Axis<T>(String label, ToDoubleFunction<T> value) {}

  private Sweeps() {}

  static List<Part> all(List<Heat> heats) {
    List<Heat> words = only(heats, Group.WORDS);
    if (words.isEmpty()) {
      return List.of();
    }
    List<Heat> lengths = only(heats, Group.LENGTH);
    List<Heat> matches = only(heats, Group.MATCHES);
    ToDoubleFunction<Result> millis = Result::millis;
    Axis<Result.Data> k = new Axis<>("Words, k", Result.Data::patterns);
    Axis<Result.Data> n = new Axis<>("Bytes, n", Result.Data::textBytes);
    Axis<Result.Data> z = new Axis<>("Matches, z", Result.Data::matches);
    Axis<Result.Data> m = new Axis<>("Characters, m", Result.Data::patternChars);
    Axis<Result> time = new Axis<>("ms", millis);
    Axis<Result> perMb = new Axis<>("ms for 1 MB", millis);
    Axis<Result> perChar = new Axis<>("ms for 1M characters", millis);
    Axis<Result> build = new Axis<>("ms", one -> one.builtOnce() ? 0 : one.buildMillis());
    Axis<Result> memory = new Axis<>("MB", one -> one.memoryBytes() / 1e6);
    List<Chart> charts =
        List.of(
            chart("words", "Time against the number of words", words, k, perMb),
            chart("length", "Time against the length of the text", lengths, n, time),
            chart("matches", "Time against the number of matches", matches, z, perMb),
            chart("build", "Build time against the length of the patterns", words, m, build),
            chart("memory", "Memory against the length of the patterns", words, m, memory),
            chart(
                "alphabet",
                "Time against the number of Chinese words",
                only(heats, Group.ALPHABET),
                k,
                perChar));
    Chart byWords = charts.get(0);
    Columns<Series> slopes = new Columns<>(byWords.series()).add("Contender", Series::name);
    List<String> headers =
        List.of("Time in k", "Time in n", "Time in z", "Build in m", "Memory in m");
    for (String header : headers) {
      Chart chart = charts.get(headers.indexOf(header));
      slopes.addIfAny(
          header,
          row ->
              find(chart, row.contender())
                  .map(line -> String.format(Locale.ROOT, "%.2f", slope(line.points()))));
    }
    List<Part> parts = new ArrayList<>(charts);
    parts.addAll(slopes.table("Fitted slopes: 1 is linear, and 0 is flat"));
    parts.add(
        new Paragraph(
            Stream.of(Contender.KMP, Contender.INDEX_OF, Contender.REGEX)
                .flatMap(other -> find(byWords, other).stream())
                .flatMap(
                    line ->
                        find(byWords, Contender.AUTO).map(auto -> crossing(line, auto)).stream())
                .collect(Collectors.joining(" "))));
    return parts;
  }

  private static List<Heat> only(List<Heat> heats, Group group) {
    return heats.stream().filter(heat -> heat.first().group() == group).toList();
  }

  private static Chart chart(
      String id, String title, List<Heat> heats, Axis<Result.Data> x, Axis<Result> y) {
    List<Series> lines = new ArrayList<>();
    for (Contender contender : Contender.ALL) {
      List<List<Double>> points =
          heats.stream()
              .flatMap(heat -> heat.of(contender).stream())
              .map(one -> List.of(x.value.applyAsDouble(one.data()), y.value.applyAsDouble(one)))
              .filter(point -> point.get(0) > 0 && point.get(1) > 0)
              .toList();
      boolean hasNoBuild = contender == Contender.INDEX_OF || contender == Contender.REGEX;
      if (points.size() > 1 && !(hasNoBuild && !id.equals("words"))) {
        lines.add(new Series(contender, points));
      }
    }
    return new Chart(id, "lines", title, x.label, y.label, List.of(), lines);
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
