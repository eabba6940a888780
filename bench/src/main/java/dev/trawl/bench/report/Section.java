package dev.trawl.bench.report;

import dev.trawl.bench.contender.Contender;
import java.util.List;
import java.util.stream.Stream;

/** A part of the report, for any of its forms to show. */
record Section(String title, List<Part> parts) {
  /** An introduction is left out if nothing follows it. */
  Section(String title, String intro, List<Part> parts) {
    this(title, parts.isEmpty() || intro.isEmpty() ? parts : saying(title, intro, parts).parts);
  }

  static Section saying(String title, String text, List<Part> more) {
    return new Section(
        title, Stream.concat(Stream.of(new Paragraph(text)), more.stream()).toList());
  }

  sealed interface Part {}

  record Paragraph(String text) implements Part {}

  record Code(String text) implements Part {}

  /** The first row is the header. */
  record Table(String title, List<List<String>> rows) implements Part {}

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
  record Series(Contender contender, String name, List<List<Double>> points) {
    Series(Contender contender, List<List<Double>> points) {
      this(contender, contender.label(), points);
    }

    Series(Result result, double x, double y) {
      this(result.contender(), result.name(), List.of(List.of(x, y)));
    }
  }
}
