package dev.trawl.bench.report;

import dev.trawl.bench.contender.Contender;
import java.util.ArrayList;
import java.util.List;

/** A part of the report, for any of its forms to show. */
record Section(String title, List<Part> parts) {
  sealed interface Part {}

  record Paragraph(String text) implements Part {}

  record Code(String text) implements Part {}

  /** The first row is the header. */
  record Table(String title, List<List<String>> rows) implements Part {
    Table(String title, String... header) {
      this(title, new ArrayList<>(List.of(List.of(header))));
    }

    void add(String... cells) {
      rows.add(List.of(cells));
    }
  }

  /**
   * What {@code charts.js} draws.
   *
   * @param type {@code bars}, {@code dots}, {@code lines} or {@code scatter}
   * @param categories for dots, the name of each row
   */
  record Chart(
      String id,
      String type,
      String title,
      String xLabel,
      String yLabel,
      List<String> categories,
      List<Series> series)
      implements Part {}

  /** Each point is x and y; for a bar, its length and its error. */
  record Series(
      Contender contender, String name, String color, String shape, List<List<Double>> points) {
    Series(Contender contender, List<List<Double>> points) {
      this(contender, contender.label(), contender.color(), contender.shape(), points);
    }

    Series(Result result, List<List<Double>> points) {
      this(
          result.contender(),
          result.name(),
          result.contender().color(),
          result.contender().shape(),
          points);
    }
  }
}
