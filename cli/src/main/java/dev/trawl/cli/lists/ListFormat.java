package dev.trawl.cli.lists;

import dev.trawl.cli.console.Names;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The formats of a list, and the signs that one which is read as lines has another. */
public enum ListFormat {
  LINES,
  HOSTS,
  CSV,
  TSV,
  JSON,
  FASTA;

  private static final int SAMPLE = 200;

  /** Returns a warning's advice, or null for an ordinary list. With pairs, tabs are ordinary. */
  static @Nullable String suspicion(String file, List<Entry> entries, boolean pairs) {
    if (entries.isEmpty()) {
      return null;
    }
    List<String> lines =
        entries.stream()
            .limit(SAMPLE)
            .map(
                entry -> entry.text().substring(0, Math.min(entry.text().length(), 10_000)).strip())
            .toList();
    String name = file.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    String start = String.join("", lines.subList(0, Math.min(2, lines.size())));
    String last = entries.get(entries.size() - 1).text().strip();
    if (start.matches("(?s)(\\[\\s*[\"{]|\\{\\s*\").*")
        && (last.endsWith("]") || last.endsWith("}") || name.endsWith(".json"))) {
      return JSON.advice("JSON");
    }
    if (FastaList.resembles(lines)) {
      return FASTA.advice("FASTA");
    }
    if (BlocklistSigns.resembles(lines)) {
      return HOSTS.advice("a hosts file or a blocklist");
    }
    if (lines.size() > 1
        && lines.subList(0, lines.size() - 1).stream()
            .allMatch(line -> line.length() > 1 && line.endsWith(","))) {
      return CSV.advice("CSV, with a comma after each line");
    }
    if (name.endsWith(".csv") || hasColumns(lines, ',') || hasColumns(lines, ';')) {
      return CSV.advice("CSV");
    }
    if (!pairs && hasColumns(lines, '\t')) {
      return TSV.advice("TSV");
    }
    return start.matches("(?is)<(!doctype html|html[ >]).*")
        ? "looks like a web page, which no --list-format reads"
        : null;
  }

  private String advice(String looks) {
    return "looks like "
        + looks
        + ", and each line is taken as it is; give --list-format "
        + Names.of(this)
        + ", or --list-format lines if that is meant";
  }

  /** People put a space after a comma, and programs do not. */
  private static boolean hasColumns(List<String> lines, char delimiter) {
    Map<Integer, Long> rowsByWidth =
        lines.stream()
            .map(
                line ->
                    line.replaceAll("\"[^\"]*\"", "x")
                        .split(delimiter + (delimiter == '\t' ? "" : "(?! )"), -1)
                        .length)
            .collect(Collectors.groupingBy(width -> width, Collectors.counting()));
    boolean numbers =
        lines.stream().allMatch(line -> line.matches("\\p{Sc}?\\d{1,3}(,\\d{3}){1,6}"));
    return !numbers
        && rowsByWidth.entrySet().stream()
            .anyMatch(
                rows ->
                    rows.getKey() > (lines.size() == 1 ? 3 : 1)
                        && rows.getValue() >= 0.75 * lines.size());
  }
}
