package dev.trawl.cli.lists;

import dev.trawl.lists.ListText;
import java.util.List;
import java.util.stream.IntStream;

/** The cells of one row of a table, and the line where it begins. */
record Row(int line, List<String> cells) {
  /** A no-break or ideographic space is something, since nobody pads with those. */
  static boolean isEmpty(String text) {
    return text.isEmpty()
        || (text.charAt(0) <= ' ' && text.chars().allMatch(c -> c <= ' ' && ListText.isSpace(c)));
  }

  long filled() {
    return cells.stream().filter(cell -> !isEmpty(cell)).count();
  }

  /** Returns the number of cells up to the last that is filled. */
  int width() {
    int width = cells.size();
    while (width > 0 && isEmpty(cells.get(width - 1))) {
      width--;
    }
    return width;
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
