package dev.trawl.bench.report;

import dev.trawl.cli.console.Quotes;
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
          text.append('\n').append(Quotes.escaped(paragraph.text())).append('\n');
        } else if (part instanceof Section.Code code) {
          text.append('\n').append(lines(code).indent(4));
        } else if (part instanceof Section.Table table) {
          text.append('\n')
              .append(table.title().isEmpty() ? "" : Quotes.escaped(table.title()) + "\n\n")
              .append(
                  TextTable.format(
                      table.rows().stream()
                          .map(row -> row.stream().map(Quotes::escaped).toList())
                          .toList()));
        }
      }
    }
    return text.toString();
  }

  /** Returns the whole report. It names the main charts as images, which it does not make. */
  public static String markdown(Report report) {
    return report.sections().stream()
            .map(section -> markdown(section, true))
            .collect(Collectors.joining())
            .strip()
        + "\n";
  }

  static String markdown(Section section, boolean withTitle) {
    String body = section.parts().stream().map(PlainText::markdown).collect(Collectors.joining());
    return withTitle && !body.isEmpty() ? "## " + section.title() + "\n\n" + body : body;
  }

  private static String markdown(Section.Part part) {
    if (part instanceof Section.Paragraph paragraph) {
      return escape(paragraph.text()) + "\n\n";
    }
    if (part instanceof Section.Code code) {
      return "```java\n" + lines(code) + "\n```\n\n";
    }
    if (part instanceof Section.Table table) {
      List<String> lines = new ArrayList<>();
      for (List<String> row : table.rows()) {
        lines.add("| " + String.join(" | ", row.stream().map(PlainText::escape).toList()) + " |");
      }
      lines.add(1, "|" + " --- |".repeat(table.rows().get(0).size()));
      return (table.title().isEmpty() ? "" : "### " + escape(table.title()) + "\n\n")
          + String.join("\n", lines)
          + "\n\n";
    }
    Section.Chart chart = (Section.Chart) part;
    return chart.id().isEmpty() ? "" : "![" + chart.title() + "](img/" + chart.id() + ".png)\n\n";
  }

  private static String escape(String text) {
    return Quotes.escaped(text.replaceAll("\\R", " ")).replaceAll("[\\\\|<>\\[\\]*`&]", "\\\\$0");
  }

  private static String lines(Section.Code code) {
    return code.text().lines().map(Quotes::escaped).collect(Collectors.joining("\n"));
  }
}
