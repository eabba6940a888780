package dev.trawl.cli.grep;

import dev.trawl.ByteSearcher;
import dev.trawl.cli.text.Text;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Turns the matches in one text into selected lines. It finds a line's ends only if it must. */
final class LineSelector {
  /** A NUL within this many bytes of the start makes a file binary. GNU grep reads as many. */
  private static final int BINARY_PROBE = 96 * 1024;

  private final ByteSearcher searcher;
  private final boolean hasEmptyPattern;
  private final GrepOptions options;
  private final GrepPrinter printer;
  private final Text text;
  private ByteBuffer chunk = ByteBuffer.allocate(0);
  private long selected;
  private boolean binary;
  private boolean suppressed;

  /** The start of the first line of the chunk that has not been judged. */
  private int nextLine;

  /** Whether the line before that is being printed. */
  private boolean printing;

  LineSelector(
      ByteSearcher searcher,
      boolean hasEmptyPattern,
      GrepOptions options,
      GrepPrinter printer,
      Text text) {
    this.searcher = searcher;
    this.hasEmptyPattern = hasEmptyPattern;
    this.options = options;
    this.printer = printer;
    this.text = text;
  }

  /** Returns whether any line was selected. */
  boolean run() throws IOException {
    printer.beginFile(text);
    LineChunks.forEach(text, this::searchChunk);
    printer.endFile(selected, suppressed);
    return selected > 0;
  }

  private boolean searchChunk(ByteBuffer lines, long offset) {
    chunk = lines;
    nextLine = 0;
    binary |= offset < BINARY_PROBE && hasNul(0, Math.min(chunk.limit(), BINARY_PROBE));
    printer.beginChunk(chunk, offset);
    searcher.scanParallel(chunk, this::onMatch);
    finishLine();
    judgeLinesWithoutMatches(chunk.limit());
    printer.endChunk();
    return wantsMore();
  }

  private boolean onMatch(int pattern, int start, int end) {
    if (start >= nextLine) {
      finishLine();
      int lineStart = LineChunks.lineStart(chunk, nextLine, start);
      int lineEnd = LineChunks.lineEnd(chunk, end);
      judgeLinesWithoutMatches(lineStart);
      if (!wantsMore()) {
        return false;
      }
      // If a pattern is the whole line, it is the leftmost and the longest.
      boolean matches = !options.wholeLines || (start == lineStart && end == lineEnd);
      judge(lineStart, lineEnd, matches);
    }
    if (printing && !options.invert) {
      printer.match(start, end);
    }
    return true;
  }

  private void judgeLinesWithoutMatches(int to) {
    while ((options.invert || hasEmptyPattern) && nextLine < to && wantsMore()) {
      int end = LineChunks.lineEnd(chunk, nextLine);
      judge(nextLine, end, hasEmptyPattern && (!options.wholeLines || end == nextLine));
      finishLine();
    }
  }

  private void judge(int start, int end, boolean matches) {
    nextLine = end + 1;
    if (matches != options.invert) {
      selected++;
      suppressed = options.printsLines() && (binary || hasNul(start, end));
      printing = options.printsLines() && !suppressed;
      if (printing) {
        printer.beginLine(start, end);
      }
    }
  }

  private void finishLine() {
    if (printing) {
      printer.endLine();
      printing = false;
    }
  }

  private boolean wantsMore() {
    return selected < options.linesWanted() && !suppressed;
  }

  private boolean hasNul(int from, int to) {
    for (int at = from; at < to && !options.binaryAsText; at++) {
      if (chunk.get(at) == 0) {
        return true;
      }
    }
    return false;
  }
}
