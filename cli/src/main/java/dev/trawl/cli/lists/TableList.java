package dev.trawl.cli.lists;

import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Terminal;
import dev.trawl.text.ListText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** One or two columns of a CSV or TSV file. */
final class TableList {
  private record Row(int line, List<String> cells) {
    long filled() {
      return cells.stream().filter(cell -> !ListText.isBlank(cell)).count();
    }

    int indexOf(String name) {
      return IntStream.range(0, cells.size())
          .filter(at -> cells.get(at).strip().equalsIgnoreCase(name.strip()))
          .findFirst()
          .orElse(-1);
    }

    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  /** The header, and what says which delimiter is used, are within this many rows. */
  private static final int TOP = 30;

  private static final Pattern USUAL_HEADER =
      Pattern.compile("(?i)(pattern|(key)?word|term|phrase|name|host|domain|text|from|find|old)s?");

  private final String file;
  private final String text;
  private final boolean trim;
  private final int firstLine;
  private final char delimiter;

  TableList(String file, String text, boolean tabs, boolean trim) {
    this.file = file;
    this.trim = trim;
    Matcher declared = Pattern.compile("sep=(.)\\R").matcher(text);
    boolean declares = declared.lookingAt();
    this.text = declares ? text.substring(declared.end()) : text;
    firstLine = declares ? 2 : 1;
    delimiter = declares ? declared.group(1).charAt(0) : guessDelimiter(tabs ? "\t" : ",;\t");
  }

  /** Takes the delimiter that cuts the most rows to one width, if that is over half of them. */
  private char guessDelimiter(String candidates) {
    char best = candidates.charAt(0);
    double bestScore = 0.5;
    for (int at = 0; at < candidates.length(); at++) {
      char candidate = candidates.charAt(at);
      List<Row> rows;
      try {
        rows = rows(candidate, TOP);
      } catch (Failure e) {
        continue; // Its quotes make no sense with this one.
      }
      for (Row row : rows) {
        int width = row.cells.size();
        double score =
            (rows.stream().filter(other -> other.cells.size() == width).count() + width / 1e6)
                / rows.size();
        if (width > 1 && score > bestScore) {
          best = candidate;
          bestScore = score;
        }
      }
    }
    return best;
  }

  private List<Row> rows(char separator, int limit) {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(trim).get();
    List<Row> rows = new ArrayList<>();
    int line = firstLine;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (Iterator<CSVRecord> all = parser.iterator();
          rows.size() < limit && all.hasNext();
          line = firstLine + (int) parser.getCurrentLineNumber()) {
        Row row = new Row(line, List.of(all.next().values()));
        if (row.filled() > 0) {
          rows.add(row);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new Failure(
          file + ":" + line + ": a quote is not closed, or text follows it in its cell");
    }
    return rows;
  }

  /** Returns the cells under the header, or of every row if the columns are numbers. */
  List<Entry> parse(List<String> given, boolean pairs) {
    List<Row> rows = rows(delimiter, Integer.MAX_VALUE);
    if (rows.isEmpty()) {
      return List.of();
    }
    List<Row> top = rows.subList(0, Math.min(TOP, rows.size()));
    long width = top.stream().mapToLong(Row::filled).max().orElseThrow();
    Row firstFull = top.stream().filter(row -> row.filled() == width).findFirst().orElseThrow();
    if (given.isEmpty() && width > (pairs ? 2 : 1)) {
      throw new Failure(
          file + " has several columns: choose with --column from " + names(firstFull));
    }
    List<String> columns =
        given.isEmpty() ? List.of(String.valueOf(1 + firstFilled(firstFull))) : given;
    Row header =
        columns.stream()
            .filter(column -> !isNumber(column))
            .findFirst()
            .map(name -> header(top, firstFull, name))
            .orElse(null);
    Row widest =
        header != null
            ? header
            : rows.stream().max(Comparator.comparingInt(row -> row.cells.size())).orElseThrow();
    int first = index(columns.get(0), widest, header != null ? header : firstFull);
    int second =
        !pairs
            ? first
            : index(
                columns.size() > 1 ? columns.get(1) : String.valueOf(first + 2),
                widest,
                header != null ? header : firstFull);
    if (header == null && USUAL_HEADER.matcher(firstFull.cell(first).strip()).matches()) {
      warn(
          firstFull,
          Terminal.quote(firstFull.cell(first))
              + " is taken as a pattern; if it is a header, give it to --column");
    }
    List<Entry> entries = new ArrayList<>();
    for (Row row : header == null ? rows : rows.subList(rows.indexOf(header) + 1, rows.size())) {
      if (row.cells.size() <= Math.max(first, second)) {
        warn(row, "the row has too few cells, and is skipped");
      } else if (!ListText.isBlank(row.cell(first))) {
        if (row.filled() > (header != null ? header : firstFull).cells.size()) {
          warn(row, "the row has too many cells; quote any that holds the delimiter");
        }
        entries.add(
            new Entry(
                file,
                row.line,
                ListText.withoutMark(row.cell(first)),
                pairs ? row.cell(second) : null));
      }
    }
    return entries;
  }

  private static int firstFilled(Row row) {
    return (int) row.cells.stream().takeWhile(ListText::isBlank).count();
  }

  /** A title may come before the header, but no full row does. A title may be the name, too. */
  private Row header(List<Row> top, Row firstFull, String name) {
    int end = firstFull.filled() == 1 ? Math.min(3, top.size()) : top.indexOf(firstFull) + 1;
    return top.subList(0, end).stream()
        .filter(row -> row.indexOf(name) >= 0)
        .min(Comparator.comparing(row -> row.filled() == 1))
        .orElseThrow(() -> unknown(name, firstFull));
  }

  private int index(String column, Row row, Row named) {
    int index = isNumber(column) ? Integer.parseInt(column) - 1 : row.indexOf(column);
    if (index < 0 || index >= row.cells.size()) {
      throw unknown(column, named);
    }
    return index;
  }

  private static boolean isNumber(String column) {
    return column.matches("\\d{1,9}");
  }

  private Failure unknown(String column, Row header) {
    return new Failure(
        file + " has no column " + Terminal.quote(column) + "; it has " + names(header));
  }

  private static String names(Row header) {
    return IntStream.range(0, Math.min(100, header.cells.size()))
        .mapToObj(at -> (at + 1) + " " + Terminal.quote(header.cell(at)))
        .collect(Collectors.joining(", "));
  }

  private void warn(Row row, String problem) {
    Terminal.warnOnce(file + problem, file + ":" + row.line + ": " + problem);
  }
}
