package dev.trawl.bench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts the figures of a full run in Trawl's own pages, under each mark that names sections. */
public final class Manual {
  private static final Pattern MARKED =
      Pattern.compile("(?s)(<!-- figures: (.*?) -->\n).*?(?=<!-- end -->)");

  private Manual() {}

  /** Takes a {@code results.json}, and then the pages. */
  public static void main(String[] args) throws IOException {
    Results results = Results.read(Path.of(args[0]));
    for (String page : List.of(args).subList(1, args.length)) {
      Files.writeString(Path.of(page), withFigures(Files.readString(Path.of(page)), results));
    }
  }

  /** A mark that names several sections gets their titles too. */
  static String withFigures(String page, Results results) {
    List<Section> sections = new ArrayList<>(new Report(results).sections());
    sections.addAll(List.of(new Headlines(results).automata(), new Headlines(results).speed()));
    return MARKED
        .matcher(page)
        .replaceAll(
            mark -> {
              List<String> titles = List.of(mark.group(2).split("; "));
              String figures =
                  sections.stream()
                      .filter(section -> titles.contains(section.title()))
                      .map(section -> PlainText.markdown(section, titles.size() > 1))
                      .collect(Collectors.joining());
              return Matcher.quoteReplacement(mark.group(1) + "\n" + figures);
            });
  }
}
