package dev.trawl.bench.report;

import com.google.gson.Gson;
import dev.trawl.bench.workload.Resources;
import java.util.List;
import java.util.stream.Collectors;
import org.owasp.encoder.Encode;

/** The report as one file, with its styles and its charting library inside. */
public final class HtmlPage {
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

  private HtmlPage() {}

  /** Returns the page. */
  public static String of(Report report) {
    StringBuilder page =
        new StringBuilder(
            """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>Trawl benchmark report</title>
        """);
    page.append("<style>\n")
        .append(Resources.text("/dev/trawl/bench/report/page.css"))
        .append("</style>\n</head>\n<body>\n");
    page.append("<header><h1>Trawl benchmark report</h1>")
        .append(element("p", "Measured on " + report.results().subject()))
        .append("</header>\n");
    for (Section section : report.sections()) {
      page.append("<section>").append(element("h2", section.title()));
      section.parts().forEach(part -> page.append(html(part)).append('\n'));
      page.append("</section>\n");
    }
    for (String script : List.of(ECHARTS, "/dev/trawl/bench/report/charts.js")) {
      page.append("<script>\n").append(Resources.text(script)).append("\n</script>\n");
    }
    return page.append("</body>\n</html>\n").toString();
  }

  private static String html(Section.Part part) {
    if (part instanceof Section.Paragraph paragraph) {
      return element("p", paragraph.text());
    }
    if (part instanceof Section.Code code) {
      return element("pre", code.text());
    }
    if (part instanceof Section.Table table) {
      StringBuilder html =
          new StringBuilder(table.title().isEmpty() ? "" : element("h3", table.title()))
              .append("<div class=\"table\"><table>");
      for (int row = 0; row < table.rows().size(); row++) {
        String tag = row == 0 ? "th" : "td";
        html.append(
            table.rows().get(row).stream()
                .map(cell -> element(tag, cell))
                .collect(Collectors.joining("", "<tr>", "</tr>\n")));
      }
      return html.append("</table></div>").toString();
    }
    Section.Chart chart = (Section.Chart) part;
    String id = chart.id().isEmpty() ? "" : " id=\"" + chart.id() + "\"";
    String data = Encode.forHtmlAttribute(new Gson().toJson(chart));
    return "<figure%s class=\"%s\">%s<div data-chart=\"%s\"></div></figure>"
        .formatted(id, chart.type(), element("figcaption", chart.title()), data);
  }

  private static String element(String tag, String text) {
    return "<" + tag + ">" + Encode.forHtml(text) + "</" + tag + ">";
  }
}
