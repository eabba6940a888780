package dev.trawl.bench.report;

import dev.trawl.bench.report.Section.Part;
import dev.trawl.bench.report.Section.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes a table with a row for each of some things. A column with nothing in it is left out. */
final class Columns<T> {
  private final List<T> rows;
  private final List<List<String>> columns = new ArrayList<>();

  Columns(List<T> rows) {
    this.rows = rows;
  }

  Columns<T> add(String header, Function<T, String> cell) {
    List<String> cells = rows.stream().map(cell).toList();
    if (cells.stream().anyMatch(one -> !one.isEmpty())) {
      columns.add(Stream.concat(Stream.of(header), cells.stream()).toList());
    }
    return this;
  }

  Columns<T> addIfAny(String header, Function<T, Optional<?>> cell) {
    return add(header, row -> cell.apply(row).map(Object::toString).orElse(""));
  }

  /** Returns the table, or nothing if it has no rows. */
  List<Part> table(String title) {
    List<List<String>> lines =
        IntStream.rangeClosed(0, rows.size())
            .mapToObj(line -> columns.stream().map(column -> column.get(line)).toList())
            .toList();
    return rows.isEmpty() ? List.of() : List.of(new Table(title, lines));
  }
}
