package dev.trawl.bench.report;

import dev.trawl.cli.console.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The report for a terminal, and in Markdown. */
public final class PlainText {
  private PlainText() {}

  /** Returns the choice, and then the three automata. */
  public static String summary(Report report) {
    StringBuilder text = new StringBuilder();
    for (Section section : report.summary()) {
      for (Section.Part part : section.parts()) {
        if (part instanceof Section.Paragraph paragraph) {
          text.append('\n').append(paragraph.text()).append('\n');
        } else if (part instanceof Section.Code code) {
          text.append('\n').append(code.text().indent(4));
        } else if (part instanceof Section.Table table) {
          text.append('\n')
              .append(table.title().isEmpty() ? "" : table.title() + "\n\n")
              .append(TextTable.format(table.rows()));
        }
      }
    }
    return text.toString();
  }

  /** Returns the whole report. It names the main charts as images, which it does not make. */
  public static String markdown(Report report) {
    StringBuilder text = new StringBuilder();
    for (Section section : report.sections()) {
      String body = section.parts().stream().map(PlainText::markdown).collect(Collectors.joining());
      text.append(body.isEmpty() ? "" : "## " + section.title() + "\n\n" + body);
    }
    return text.toString().strip() + "\n";
  }

  private static String markdown(Section.Part part) {
    if (part instanceof Section.Paragraph paragraph) {
      return escape(paragraph.text()) + "\n\n";
    }
    if (part instanceof Section.Code code) {
      return "```java\n" + code.text() + "\n```\n\n";
    }
    if (part instanceof Section.Table table) {
      List<String> lines = new ArrayList<>();
      table
          .rows()
          .forEach(
              row ->
                  lines.add(
                      row.stream()
                          .map(PlainText::escape)
                          .collect(Collectors.joining(" | ", "| ", " |"))));
      lines.add(1, "|" + " --- |".repeat(table.rows().get(0).size()));
      return (table.title().isEmpty() ? "" : "### " + escape(table.title()) + "\n\n")
          + String.join("\n", lines)
          + "\n\n";
    }
    Section.Chart chart = (Section.Chart) part;
    return chart.id().isEmpty() ? "" : "![" + chart.title() + "](img/" + chart.id() + ".png)\n\n";
  }

  private static String escape(String text) {
    return text.replaceAll("[\\\\|<>\\[\\]*`&]", "\\\\$0").replaceAll("\\R", " ");
  }
}
