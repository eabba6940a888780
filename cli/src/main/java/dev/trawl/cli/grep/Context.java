package dev.trawl.cli.grep;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** The lines around selected ones, for {@code -A}, {@code -B} and {@code -C}, in one file. */
final class Context {
  /** Some whole lines, with the number and the offset in the text of the first. */
  record Lines(ByteBuffer bytes, long count, long number, long offset) {}

  private final GrepFlags options;
  private final GrepPrinter printer;
  private final Consumer<Lines> print;
  private final Deque<Lines> before = new ArrayDeque<>();
  private long held;
  private long owedAfter;

  /** Whether a line has been left out since the last one that was printed. */
  private boolean gap = true;

  Context(GrepFlags options, GrepPrinter printer, Consumer<Lines> print) {
    this.options = options;
    this.printer = printer;
    this.print = print;
  }

  /** Takes the lines at {@code [from, to)} of a chunk, none of which is selected. */
  void pass(ByteBuffer chunk, int from, int to) {
    byte terminator = options.terminator();
    for (; from < to && owedAfter > 0; owedAfter--) {
      int end = LineChunks.lineEnd(chunk, from, terminator);
      print.accept(printer.keep(from, end, 1));
      from = end + 1;
    }
    int kept = to;
    long count = 0;
    for (; count < options.linesBefore() && kept > from; count++) {
      kept = LineChunks.lineStart(chunk, from, kept - 1, terminator);
    }
    gap |= kept > from;
    if (count > 0) {
      before.add(printer.keep(kept, to, count));
      for (held += count; held - before.element().count >= options.linesBefore(); gap = true) {
        held -= before.remove().count;
      }
    }
  }

  /** Prints what comes before a selected line. */
  void select() {
    if (gap || held > options.linesBefore()) {
      printer.beginGroup();
    }
    for (Lines lines : before) {
      for (int line = 0, at = 0, end; line < lines.count; line++, at = end + 1) {
        end = LineChunks.lineEnd(lines.bytes, at, options.terminator());
        if (held-- <= options.linesBefore()) {
          print.accept(
              new Lines(
                  lines.bytes.slice(at, end - at), 1, lines.number + line, lines.offset + at));
        }
      }
    }
    before.clear();
    gap = false;
    owedAfter = options.linesAfter();
  }

  boolean owesLines() {
    return owedAfter > 0;
  }
}
