package dev.trawl.cli.grep;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;

/** The lines around selected ones, for {@code -A}, {@code -B} and {@code -C}, in one file. */
final class Context {
  /** A line that may yet be printed. It is a copy, since the next chunk takes this one's place. */
  record Line(ByteBuffer bytes, long number, LongUnaryOperator sourceOffset) {}

  private final GrepFlags options;
  private final GrepPrinter printer;
  private final Consumer<Line> print;
  private final Deque<Line> before = new ArrayDeque<>();
  private long owedAfter;

  /** Whether a line has been left out since the last one that was printed. */
  private boolean gap = true;

  Context(GrepFlags options, GrepPrinter printer, Consumer<Line> print) {
    this.options = options;
    this.printer = printer;
    this.print = print;
  }

  /** Takes the lines at {@code [from, to)} of a chunk, none of which is selected. */
  void pass(ByteBuffer chunk, int from, int to) {
    byte terminator = options.terminator();
    for (; from < to && owedAfter > 0; owedAfter--) {
      int end = LineChunks.lineEnd(chunk, from, terminator);
      print.accept(printer.copyLine(from, end));
      from = end + 1;
    }
    int kept = to;
    for (long left = options.linesBefore(); left > 0 && kept > from; left--) {
      kept = LineChunks.lineStart(chunk, from, kept - 1, terminator);
    }
    gap |= kept > from;
    for (int end; kept < to; kept = end + 1) {
      end = LineChunks.lineEnd(chunk, kept, terminator);
      before.add(printer.copyLine(kept, end));
      if (before.size() > options.linesBefore()) {
        before.remove();
        gap = true;
      }
    }
  }

  /** Prints what comes before a selected line. */
  void select() {
    if (gap) {
      printer.beginGroup();
    }
    before.forEach(print);
    before.clear();
    gap = false;
    owedAfter = options.linesAfter();
  }

  boolean owesLines() {
    return owedAfter > 0;
  }
}
