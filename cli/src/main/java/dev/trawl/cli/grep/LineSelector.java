package dev.trawl.cli.grep;

import dev.trawl.ByteSearcher;
import dev.trawl.cli.text.Text;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Turns the matches in one text into selected lines. It finds a line's ends only if it must. */
final class LineSelector {
  /** A NUL within this many bytes of the start makes a file binary. GNU grep reads as many. */
  private static final int BINARY_PROBE = 96 * 1024;

  private final ByteSearcher searcher;
  private final boolean hasEmptyPattern;
  private final GrepFlags options;
  private final GrepPrinter printer;
  private final Text text;
  private final byte terminator;
  private final @Nullable Context context;

  /** Whether a match, or an exception, could run on into the next line if it were in sight. */
  private final boolean lineByLine;

  private ByteBuffer chunk = ByteBuffer.allocate(0);
  private long chunkOffset;
  private long selected;
  private long afterSelected;
  private boolean binary;
  private boolean suppressed;
  private boolean hasMatched;

  /** Whether only blanks have kept a pattern from being a whole line. */
  private boolean hasNearMiss;

  /** The start of the first line of the chunk that has not been judged. */
  private int nextLine;

  /** The start of the first line that has been neither printed nor given to the context. */
  private int passed;

  /** Whether the last line judged is being printed. */
  private boolean printing;

  LineSelector(
      ByteSearcher searcher,
      boolean hasEmptyPattern,
      GrepFlags options,
      GrepPrinter printer,
      Text text) {
    this.searcher = searcher;
    this.hasEmptyPattern = hasEmptyPattern;
    this.options = options;
    this.printer = printer;
    this.text = text;
    terminator = options.terminator();
    context = options.printsContext() ? new Context(options, printer, this::printContext) : null;
    lineByLine = !searcher.folds().isEmpty() || !searcher.exceptions().isEmpty() || terminator == 0;
  }

  /** Returns whether any line was selected. */
  boolean run() throws IOException {
    printer.beginFile(text);
    LineChunks.forEach(text, terminator, printer.out, this::searchChunk);
    if (skipsFile()) {
      selected = 0;
      suppressed = false;
    }
    if (hasNearMiss && !hasMatched) {
      text.warn("has no line that is a pattern, though some are but for spaces at their ends");
    }
    printer.endFile(selected, suppressed);
    return selected > 0;
  }

  /** Returns the offset after the last line that {@code -m} allows, or -1 if that has not come. */
  long stoppedAt() {
    return selected == options.maxCount ? afterSelected : -1;
  }

  private boolean searchChunk(ByteBuffer lines, long offset) {
    chunk = lines;
    binary |= offset < BINARY_PROBE && hasNul(0, Math.min(chunk.limit(), BINARY_PROBE));
    if (skipsFile()) {
      return false;
    }
    if (options.wholeLines
        && offset == 0
        && terminator == '\n'
        && LineChunks.lineEnd(lines, 0, terminator) == lines.limit()
        && LineChunks.lineEnd(lines, 0, (byte) '\r') < lines.limit() - 1) {
      text.warn(
          "has carriage returns and no line feed, so it is one line; convert it with tr '\\r' '\\n'");
    }
    if (!binary) {
      return judgeChunk(lines, offset);
    }
    // In a binary file a NUL ends a line too. A mapped chunk is large, so it is copied in pieces.
    boolean more = true;
    for (int from = 0, to; more && from < lines.limit(); from = to) {
      to = from + Math.min(BINARY_PROBE, lines.limit() - from);
      while (to < lines.limit() && lines.get(to - 1) != 0 && lines.get(to - 1) != terminator) {
        to++;
      }
      byte[] piece = new byte[to - from];
      lines.get(from, piece);
      for (int at = 0; at < piece.length; at++) {
        piece[at] = piece[at] == 0 ? terminator : piece[at];
      }
      more = judgeChunk(ByteBuffer.wrap(piece), offset + from);
    }
    return more;
  }

  private boolean judgeChunk(ByteBuffer lines, long offset) {
    chunk = lines;
    chunkOffset = offset;
    nextLine = 0;
    passed = 0;
    printer.beginChunk(chunk, offset);
    if (lineByLine) {
      searchLines();
    } else {
      searcher.scanParallel(chunk, this::onMatch);
    }
    finishLine();
    judgeLinesWithoutMatches(chunk.limit());
    if (context != null && !suppressed) {
      context.pass(chunk, passed, chunk.limit());
    }
    printer.endChunk();
    return wantsMore() || (context != null && context.owesLines() && !suppressed);
  }

  private boolean skipsFile() {
    return (binary || suppressed) && options.binaryFiles == GrepFlags.BinaryFiles.WITHOUT_MATCH;
  }

  private void searchLines() {
    for (int at = 0, end; at < chunk.limit() && wantsMore(); at = end + 1) {
      int offset = at;
      end = LineChunks.lineEnd(chunk, at, terminator);
      searcher.scan(
          chunk.slice(at, end - at),
          (pattern, from, to) -> onMatch(pattern, offset + from, offset + to));
    }
  }

  /** With {@code -v}, it is the lines around that have the matches. */
  private void printContext(Context.Lines line) {
    printer.beginContext(line);
    if (options.invert) {
      searcher.scan(
          line.bytes(),
          (pattern, start, end) -> {
            if (!options.wholeLines
                || isWholeLine(line.bytes(), 0, start, end, line.bytes().limit())) {
              printer.match(start, end);
            }
            return true;
          });
    }
    printer.endLine();
  }

  private boolean onMatch(int pattern, int start, int end) {
    if (start >= nextLine) {
      finishLine();
      int lineStart = LineChunks.lineStart(chunk, nextLine, start, terminator);
      int lineEnd = LineChunks.lineEnd(chunk, end, terminator);
      judgeLinesWithoutMatches(lineStart);
      if (!wantsMore()) {
        return false;
      }
      // If a pattern is the whole line, it is the leftmost and the longest.
      boolean matches = !options.wholeLines || isWholeLine(chunk, lineStart, start, end, lineEnd);
      hasMatched |= matches;
      hasNearMiss |= !hasMatched && isBlank(lineStart, start) && isBlank(end, lineEnd);
      judge(lineStart, lineEnd, matches);
    }
    if (printing && !options.invert) {
      printer.match(start, end);
    }
    return true;
  }

  /** A byte-order mark, and the carriage return of a line's end, are no part of the line. */
  private boolean isWholeLine(ByteBuffer bytes, int lineStart, int start, int end, int lineEnd) {
    return (start == lineStart || start == afterMark(bytes, lineStart, lineEnd))
        && (end == lineEnd || (end == lineEnd - 1 && bytes.get(end) == '\r' && terminator == '\n'));
  }

  private boolean isBlank(int from, int to) {
    while (from < to && " \t\r".indexOf(chunk.get(from)) >= 0) {
      from++;
    }
    return from == to;
  }

  private static int afterMark(ByteBuffer bytes, int at, int end) {
    boolean isMarked =
        end - at >= 3 && bytes.get(at) == (byte) 0xEF && bytes.getShort(at + 1) == (short) 0xBBBF;
    return isMarked ? at + 3 : at;
  }

  private void judgeLinesWithoutMatches(int to) {
    while ((options.invert || hasEmptyPattern) && nextLine < to && wantsMore()) {
      int end = LineChunks.lineEnd(chunk, nextLine, terminator);
      int start = afterMark(chunk, nextLine, end);
      judge(
          nextLine,
          end,
          hasEmptyPattern && (!options.wholeLines || isWholeLine(chunk, start, start, start, end)));
      finishLine();
    }
  }

  private void judge(int start, int end, boolean matches) {
    nextLine = end + 1;
    if (matches != options.invert) {
      selected++;
      afterSelected = chunkOffset + Math.min(nextLine, chunk.limit());
      suppressed = options.printsLines() && (binary || hasNul(start, end));
      printing = options.printsLines() && !suppressed;
      if (printing) {
        if (context != null) {
          context.pass(chunk, passed, start);
          context.select();
          passed = end + 1;
        }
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
    for (int at = from;
        at < to && options.binaryFiles != GrepFlags.BinaryFiles.TEXT && terminator != 0;
        at++) {
      if (chunk.get(at) == 0) {
        return true;
      }
    }
    return false;
  }
}
