package dev.trawl.cli.lists;

import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Quotes;
import dev.trawl.lists.ListLines;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Cuts a CSV or TSV file into rows, by the delimiter that is given, declared or guessed. */
final class TableRows {
  /** The header, and what says which delimiter is used, are within this many rows. */
  static final int TOP = 30;

  /** A noncharacter, so that each row is one cell. */
  private static final char NO_DELIMITER = '\uFFFF';

  /** On a tie the earlier wins, since a comma is the likeliest to be part of a cell. */
  private static final List<Character> CANDIDATES = List.of('\t', ';', ',');

  private static final Pattern USUAL_HEADER =
      Pattern.compile("(?i)(pattern|(key)?word|term|phrase|name|host|domain|text|from|find|old)s?");
  private static final Pattern DECLARATION = Pattern.compile("(?i)(\"?)sep=(.)\\1\\2*\\R");
  private static final Pattern LINE = Pattern.compile("[^\r\n]*+");
  private static final Pattern ENTITY = Pattern.compile("&#?\\w+;");
  private static final Pattern QUOTED_OR_HASH =
      Pattern.compile(
          "(?<![^\r\n\t,;]) *+\"(?:[^\"]++|\"\")*+\"(?![^\r\n\t,; ])|(?<![^\r\n])[ \uFEFF]*+#[^\r\n]*+");
  private static final Pattern TAB_CELL =
      Pattern.compile("(?: *+\"((?:[^\"]++|\"\")*+)\" *+|([^\t\r\n]*+))(\t|\r\n?|\n|\\z)");

  private final String file;
  private final String text;
  private final ListFlags reading;
  private final @Nullable Character declared;

  TableRows(String file, String text, ListFlags reading) {
    this.file = file;
    this.reading = reading;
    Matcher declaration = DECLARATION.matcher(text);
    declared = declaration.lookingAt() ? Character.valueOf(declaration.group(2).charAt(0)) : null;
    this.text = withoutComments(declared != null ? text.substring(declaration.end()) : text);
  }

  /** A comment may hold delimiters and quotes, so it is emptied before the cells are cut. */
  private static String withoutComments(String text) {
    boolean hasComments =
        text.contains("# ")
            && QUOTED_OR_HASH.matcher(text).results().anyMatch(found -> isComment(found, false));
    return hasComments
        ? QUOTED_OR_HASH.matcher(text).replaceAll(found -> isComment(found, true) ? "" : "$0")
        : text;
  }

  private static boolean isComment(MatchResult found, boolean amongComments) {
    return ListLines.isComment(ListLines.trimmed(found.group()), amongComments);
  }

  static boolean isUsualHeader(String cell) {
    return USUAL_HEADER.matcher(cell.strip()).matches();
  }

  /** Returns the rows that are not blank. The columns that are wanted help the guess. */
  List<Row> cut(boolean tabs) {
    String given = reading.delimiter;
    char delimiter =
        given != null ? named(given) : declared != null ? declared : tabs ? '\t' : guess();
    List<Row> rows = rows(delimiter, Integer.MAX_VALUE);
    boolean hasColumns = rows.stream().anyMatch(row -> row.cells().size() > 1);
    for (Row row : delimiter == '\t' ? rows : List.<Row>of()) {
      if (row.cells().stream()
          .anyMatch(cell -> cell.lines().count() > 1 && (!hasColumns || cell.contains("\t")))) {
        throw new Failure(
            file
                + ":"
                + row.line()
                + ": a quote makes one cell of several rows; remove it"
                + LineDoubts.OR_MEANT);
      }
    }
    return rows;
  }

  private static char named(String given) {
    if (given.equalsIgnoreCase("tab") || given.equals("\\t")) {
      return '\t';
    }
    if (given.length() != 1 || "\"\r\n".contains(given)) {
      throw new Failure("--delimiter takes tab, or one character that is no quote or line end");
    }
    return given.charAt(0);
  }

  private char guess() {
    List<String> columns = reading.columns;
    Map<Character, List<Row>> tops = new LinkedHashMap<>();
    CANDIDATES.forEach(candidate -> tops.put(candidate, top(candidate)));
    List<Row> whole = top(NO_DELIMITER);

    String name =
        columns.stream().filter(column -> !column.matches("\\d+")).findFirst().orElse(null);
    if (name != null) {
      for (char candidate : CANDIDATES) {
        if (tops.getOrDefault(candidate, List.of()).stream()
            .anyMatch(
                row ->
                    row.cells().size() > 1
                        && row.indexOf(name) >= 0
                        && isHeader(row, whole, name))) {
          return candidate;
        }
      }
      if (whole.stream().limit(3).anyMatch(row -> row.indexOf(name) == 0)) {
        return NO_DELIMITER;
      }
    } else if (!whole.isEmpty()
        && isUsualHeader(whole.get(0).cell(0))
        && columns.stream().allMatch("1"::equals)) {
      return NO_DELIMITER;
    }

    List<Character> fitting =
        tops.entrySet().stream()
            .filter(
                top ->
                    fit(top.getValue()) > 0.5 && !(top.getKey() == ';' && endsOnlyEntities(whole)))
            .sorted(Comparator.comparingDouble(top -> -fit(top.getValue())))
            .map(Map.Entry::getKey)
            .toList();
    // One that fits every row is plainly meant, unless another does too.
    if (fitting.size() > 1 && !(fit(top(fitting.get(0))) == 1 && fit(top(fitting.get(1))) < 1)) {
      throw new Failure(
          "%s may have %s or %s between its cells; say which with --delimiter"
              .formatted(file, Quotes.of("" + fitting.get(0)), Quotes.of("" + fitting.get(1))));
    }
    return fitting.isEmpty() ? ',' : fitting.get(0);
  }

  /** Under a line that is only the name, a header must have other names, not just a delimiter. */
  private static boolean isHeader(Row row, List<Row> whole, String name) {
    return whole.stream().noneMatch(line -> line.indexOf(name) == 0 && line.line() < row.line() - 2)
        && (row.filled() > 1 || whole.stream().noneMatch(line -> line.indexOf(name) == 0));
  }

  private static boolean endsOnlyEntities(List<Row> whole) {
    return !whole.isEmpty()
        && whole.stream()
            .noneMatch(row -> ENTITY.matcher(row.cell(0)).replaceAll("").contains(";"));
  }

  /** Returns the largest share of rows that have one width, of two cells or more. */
  private static double fit(List<Row> rows) {
    return rows.stream()
        .filter(row -> row.cells().size() > 1)
        .collect(Collectors.groupingBy(row -> row.cells().size(), Collectors.counting()))
        .values()
        .stream()
        .mapToDouble(count -> (double) count / rows.size())
        .max()
        .orElse(0);
  }

  private List<Row> top(char delimiter) {
    try {
      return rows(delimiter, TOP);
    } catch (Failure e) {
      return List.of(); // Its quotes make no sense with this one.
    }
  }

  /** In a table of several columns, a row of one cell that begins with # is a comment. */
  private List<Row> rows(char delimiter, int limit) {
    List<Row> rows = delimiter == '\t' ? tabRows(limit) : csvRows(delimiter, limit);
    boolean hasColumns = rows.stream().anyMatch(row -> row.cells().size() > 1);
    return rows.stream().filter(row -> !hasColumns || !row.mayBeComment()).limit(limit).toList();
  }

  private int firstLine() {
    return declared != null ? 2 : 1;
  }

  /** Programs write TSV with no quoting, so a quote is text unless it encloses its cell. */
  private List<Row> tabRows(int limit) {
    List<Row> rows = new ArrayList<>();
    List<String> cells = new ArrayList<>();
    int start = firstLine();
    int line = start;
    for (Matcher cell = TAB_CELL.matcher(text); limit > 0 && cell.find(); ) {
      String value =
          cell.group(1) != null
              ? cell.group(1).replace("\"\"", "\"")
              : ListLines.trimmed(cell.group(2));
      cells.add(value);
      line += cell.group(1) == null ? 0 : (int) (value + ".").lines().count() - 1;
      if (!cell.group(3).equals("\t")) {
        Row row = new Row(start, List.copyOf(cells));
        if (row.filled() > 0) {
          rows.add(row);
          limit -= row.mayBeComment() ? 0 : 1;
        }
        cells.clear();
        start = ++line;
      }
    }
    return rows;
  }

  private List<Row> csvRows(char delimiter, int limit) {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
    List<Row> rows = new ArrayList<>();
    int line = firstLine();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (Iterator<CSVRecord> all = parser.iterator();
          limit > 0 && all.hasNext();
          line = firstLine() + (int) parser.getCurrentLineNumber()) {
        Row row = new Row(line, cells(all.next(), delimiter));
        if (row.filled() > 0) {
          rows.add(row);
          limit -= row.mayBeComment() ? 0 : 1;
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new Failure(
          file + ":" + line + ": a quote is not closed, or text follows it in its cell");
    }
    return rows;
  }

  /** The parser drops a cell of nothing but blanks, and does not say which cells were quoted. */
  private List<String> cells(CSVRecord record, char delimiter) {
    int start = (int) record.getCharacterPosition();
    Matcher end = LINE.matcher(text).region(start, text.length());
    String raw = end.lookingAt() ? end.group() : "";
    return Stream.of(
            raw.indexOf('"') < 0 ? raw.split(Pattern.quote("" + delimiter), -1) : record.values())
        .map(
            cell ->
                cell.contains("\n") || raw.contains('"' + cell.replace("\"", "\"\"") + '"')
                    ? cell
                    : ListLines.trimmed(cell))
        .toList();
  }
}
