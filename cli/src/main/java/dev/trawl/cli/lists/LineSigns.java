package dev.trawl.cli.lists;

import dev.trawl.cli.console.Names;
import dev.trawl.cli.console.Warnings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The signs that a list which is read as lines, for want of a format, is something else. */
record LineSigns(String file, List<Entry> entries, boolean secrets, boolean pairs) {
  /** A form of line with two fields, and the share of the lines that must have it. */
  private record Fields(String regex, double share, String example, String cut) {}

  private static final int SAMPLE = 200;

  private static final List<Fields> FIELDS =
      List.of(
          new Fields(
              "(export )?[A-Z]\\w*[A-Z\\d] *= *[^=\\s].*", 0.7, "NAME=value", "cut -d= -f2-"),
          new Fields(".*\\S *(->|=>|→) *\\S.*", 0.8, "wrong->right", "sed 's/->.*//'"),
          new Fields(".*\\p{Ll}/[A-Z]+", 0.5, "word/FLAGS", "cut -d/ -f1"),
          new Fields("[^|]+\\|[^|].*", 0.9, "word|more", "cut -d'|' -f1"));

  /** In a search of logs, these may be meant whole. */
  private static final List<Fields> FIELDS_OF_SECRETS =
      List.of(
          new Fields("(export )?[A-Za-z][\\w.-]* *= *[^=\\s].*", 0.7, "name=value", "cut -d= -f2-"),
          new Fields("[A-Za-z][\\w.@-]*: *[^\\s:/].*", 0.7, "name:value", "cut -d: -f2-"));

  private static final String OR_MEANT = ", or --list-format lines if that is meant";

  void warn(Warnings warnings) {
    List<String> lines =
        entries.stream()
            .limit(SAMPLE)
            .map(entry -> entry.text().substring(0, Math.min(entry.text().length(), 10_000)))
            .toList();
    boolean arePairs =
        pairs && lines.stream().allMatch(line -> line.contains("\t") || isComment(line));
    lines = lines.stream().map(String::strip).toList();
    String format = arePairs ? null : otherFormat(lines);
    if (format != null) {
      warnings.once("format " + file, file + " " + format);
      return;
    }
    // In a list of signs, # is one like any other.
    boolean ofSigns =
        lines.size() > 2
            && lines.stream().filter(line -> line.length() <= 3).count() > 0.8 * lines.size();
    for (Entry entry : ofSigns ? List.<Entry>of() : entries) {
      if (isComment(entry.text())) {
        String sign = entry.text().strip().replaceFirst("(?s)(//|--|.).*", "$1");
        warnings.at(
            entry.place(),
            "this looks like a comment, and is taken as a pattern; give --comments '"
                + sign
                + "'"
                + OR_MEANT);
      } else if (entry.text().contains(" # ")
          && !pairs
          && entry.text().matches("(?s).*\\S +# \\p{L}.*")) {
        warnings.at(
            entry.place(),
            "a comment after a pattern is part of it; give it a line of its own" + OR_MEANT);
      }
    }
    Fields fields =
        pairs ? null : secondField(lines.stream().filter(line -> !line.startsWith("#")).toList());
    if (fields != null) {
      Entry first =
          entries.stream()
              .filter(entry -> entry.text().strip().matches(fields.regex))
              .findFirst()
              .orElse(entries.get(0));
      warnings.at(
          first.place(),
          "the lines have a second field, as in %s, and each matches only whole; keep one field, as with %s"
                  .formatted(fields.example, fields.cut)
              + OR_MEANT);
    }
  }

  /** A hashtag is one word. The other signs begin commands too, so they need a sentence. */
  private static boolean isComment(String given) {
    String line = given.strip();
    return !line.isEmpty()
        && "#/;!-".indexOf(line.charAt(0)) >= 0
        && !given.startsWith("#\t")
        && line.matches(
            "(?s)#+|#+[-=* ]+|#+ .*|#\\p{Lu}\\p{Ll}+( \\p{Ll}+){2}.*|//+ \\p{L}.*|(;+|!|--) \\p{Lu}\\p{Ll}.*");
  }

  private @Nullable Fields secondField(List<String> lines) {
    List<Fields> forms = new ArrayList<>(FIELDS);
    if (secrets) {
      forms.addAll(FIELDS_OF_SECRETS);
    }
    if (lines.size() > 2
        && lines.get(0).matches("\\d+")) { // A spelling dictionary begins with its size.
      forms.add(new Fields("[^/]+/\\S+", 0.2, "word/FLAGS", "cut -d/ -f1"));
    }
    if (lines.size() >= 20
        && lines.stream().map(line -> line.split(" ", 2)[0]).distinct().count()
            > 0.9 * lines.size()) {
      forms.add(new Fields("\\S+ \\d+( [a-z]{1,4})?", 0.95, "word 123", "cut -d' ' -f1"));
    }
    return forms.stream()
        .filter(form -> lines.size() >= (secrets ? 1 : 2))
        .filter(
            form ->
                lines.stream().filter(Pattern.compile(form.regex).asMatchPredicate()).count()
                    >= form.share * lines.size())
        .findFirst()
        .orElse(null);
  }

  /** Returns a warning's advice, or null for an ordinary list. */
  private @Nullable String otherFormat(List<String> lines) {
    String name = file.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    String start = String.join("", lines.subList(0, Math.min(2, lines.size())));
    String last = entries.get(entries.size() - 1).text().strip();
    if (start.matches("(?s)(\\[\\s*[\"{]|\\{\\s*\").*")
        && (last.endsWith("]") || last.endsWith("}") || name.endsWith(".json"))) {
      return advice(ListFormat.JSON, "JSON");
    }
    if (FastaList.resembles(lines)) {
      return advice(ListFormat.FASTA, "FASTA");
    }
    if (BlocklistSigns.resembles(lines)) {
      return advice(ListFormat.HOSTS, "a hosts file or a blocklist");
    }
    if (lines.size() > 1
        && lines.subList(0, lines.size() - 1).stream()
            .allMatch(line -> line.length() > 1 && line.endsWith(","))) {
      return advice(ListFormat.CSV, "CSV, with a comma after each line");
    }
    if (name.endsWith(".csv") || hasColumns(lines, ',') || hasColumns(lines, ';')) {
      return advice(ListFormat.CSV, "CSV");
    }
    if (!pairs && hasColumns(lines, '\t')) {
      return advice(ListFormat.TSV, "TSV");
    }
    return start.matches("(?is)<(!doctype html|html[ >]).*")
        ? "looks like a web page, which no --list-format reads"
        : null;
  }

  private static String advice(ListFormat format, String looks) {
    return "looks like "
        + looks
        + ", and each line is taken as it is; give --list-format "
        + Names.of(format)
        + OR_MEANT;
  }

  /** People put a space after a comma, and programs do not. */
  private static boolean hasColumns(List<String> lines, char delimiter) {
    Map<Integer, Long> rowsByWidth =
        lines.stream()
            .map(
                line ->
                    line.replaceAll("\"[^\"]*\"|&#?\\w+;", "x")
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
