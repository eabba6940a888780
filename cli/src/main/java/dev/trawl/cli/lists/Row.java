package dev.trawl.cli.lists;

import dev.trawl.lists.ListText;
import java.util.List;
import java.util.stream.IntStream;

/** The cells of one row of a table, and the line where it begins. */
record Row(int line, List<String> cells) {
  long filled() {
    return cells.stream().filter(cell -> !ListText.isBlank(cell)).count();
  }

  boolean mayBeComment() {
    return cells.size() == 1 && cells.get(0).startsWith("#");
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
