package dev.trawl.cli.lists;

import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Quotes;
import dev.trawl.cli.console.Warnings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One or two columns of a CSV or TSV file. */
record TableList(String file, List<Row> rows, Warnings warnings) {
  private static final Pattern HEADER_OF_PAIRS =
      Pattern.compile(
          "(?i)(from|old|find|search|pattern|wrong|before|source|original|word|term|key)s?\t(to|new|replace(ment| with)?|right|correct|after|target|with|value)s?");

  /** Returns the cells under the header, or of every row if the columns are numbers. */
  List<Entry> parse(List<String> given, boolean pairs) {
    if (rows.isEmpty()) {
      return List.of();
    }
    List<Row> top = rows.subList(0, Math.min(TableRows.TOP, rows.size()));
    long width = top.stream().mapToLong(Row::filled).max().orElseThrow();
    Row firstFull = top.stream().filter(row -> row.filled() == width).findFirst().orElseThrow();
    if (given.isEmpty() && width > (pairs ? 2 : 1)) {
      throw failure(
          firstFull,
          "there are " + width + " columns: choose with --column from " + names(firstFull));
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
            : rows.stream().max(Comparator.comparingInt(row -> row.cells().size())).orElseThrow();
    Row named = header != null ? header : firstFull;
    int first = index(columns.get(0), widest, named);
    String next = columns.size() > 1 ? columns.get(1) : String.valueOf(first + 2);
    boolean hasNames = !pairs && given.size() > 1;
    int second =
        !pairs && !hasNames ? first : given.isEmpty() ? first + 1 : index(next, widest, named);
    if (pairs
        && given.isEmpty()
        && rows.size() > 1
        && HEADER_OF_PAIRS
            .matcher(firstFull.cell(first) + "\t" + firstFull.cell(second))
            .matches()) {
      throw failure(
          firstFull,
          "this looks like a header; give its names to --column, or --column 1 if it is a replacement");
    } else if (!pairs && header == null && TableRows.isUsualHeader(firstFull.cell(first))) {
      warn(
          firstFull,
          warnings.quote(firstFull.cell(first))
              + " is taken as a pattern; if it is a header, give it to --column");
    }
    List<Row> body = header == null ? rows : rows.subList(rows.indexOf(header) + 1, rows.size());
    int most =
        given.isEmpty() ? second + 1 : header != null ? header.cells().size() : usualWidth(top);
    List<Entry> entries = new ArrayList<>();
    for (Row row : body) {
      String pattern = row.cell(first);
      if (row.width() > most) {
        throw failure(
            row,
            "the row has too many cells; quote any that holds the delimiter, or choose with --column");
      } else if (pairs && row.cells().size() <= second) {
        throw failure(row, Entry.NO_TAB);
      } else if (row.cells().size() <= first) {
        warn(row, "the row has too few cells, and is skipped");
      } else if (pairs ? !pattern.isEmpty() : !Row.isEmpty(pattern)) {
        String name = hasNames && !Row.isEmpty(row.cell(second)) ? row.cell(second) : null;
        entries.add(new Entry(file, row.line(), pattern, pairs ? row.cell(second) : null, name));
      }
    }
    Failure.refuseIf(
        entries.isEmpty() && !body.isEmpty(), file + " has rows, but no patterns in that --column");
    return entries;
  }

  /** A title may have fewer cells than the rows have. */
  private static int usualWidth(List<Row> top) {
    List<Integer> widths = top.stream().map(row -> row.cells().size()).toList();
    return widths.stream()
        .max(Comparator.comparing(width -> width == 1 ? 0 : Collections.frequency(widths, width)))
        .orElseThrow();
  }

  private static int firstFilled(Row row) {
    return (int) row.cells().stream().takeWhile(Row::isEmpty).count();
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
    if (index < 0 || index >= row.cells().size()) {
      throw unknown(column, named);
    }
    return index;
  }

  private static boolean isNumber(String column) {
    return column.matches("\\d{1,9}");
  }

  private Failure unknown(String column, Row header) {
    return new Failure(file + " has no column " + Quotes.of(column) + "; it has " + names(header));
  }

  private String names(Row header) {
    return IntStream.range(0, Math.min(100, header.cells().size()))
        .mapToObj(at -> (at + 1) + " " + warnings.quote(header.cell(at)))
        .collect(Collectors.joining(", "));
  }

  private Failure failure(Row row, String problem) {
    return new Failure(file + ":" + row.line() + ": " + problem);
  }

  private void warn(Row row, String problem) {
    warnings.at(file + ":" + row.line(), problem);
  }
}
