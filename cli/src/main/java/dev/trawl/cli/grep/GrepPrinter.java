package dev.trawl.cli.grep;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.cli.console.Output;
import dev.trawl.cli.console.Terminal;
import dev.trawl.cli.text.Text;
import java.nio.ByteBuffer;
import java.util.function.LongUnaryOperator;

/** Prints lines, matches and summaries as GNU grep does, in its default colours. */
final class GrepPrinter {
  private static final byte[] MATCH = escape("01;31");
  private static final byte[] FILE = escape("35");
  private static final byte[] NUMBER = escape("32");
  private static final byte[] SEPARATOR = escape("36");
  private static final byte[] PLAIN = escape("");

  private final GrepOptions options;
  private final boolean namesFiles;
  private final boolean colored;
  private final Output out;
  private String fileName = "";
  private LongUnaryOperator sourceOffset = LongUnaryOperator.identity();
  private ByteBuffer chunk = ByteBuffer.allocate(0);
  private long chunkOffset;
  private long lineNumber;

  /** Newlines before this position of the chunk are in the line number. */
  private int counted;

  private int printed;
  private int lineEnd;

  GrepPrinter(GrepOptions options, boolean namesFiles, Output out) {
    this.options = options;
    this.namesFiles = namesFiles;
    this.out = out;
    colored = options.isColored();
  }

  private static byte[] escape(String color) {
    return ("\033[" + color + "m\033[K").getBytes(UTF_8);
  }

  void beginFile(Text text) {
    fileName = text.name();
    sourceOffset = text::sourceOffset;
    lineNumber = 1;
  }

  void beginChunk(ByteBuffer lines, long offset) {
    chunk = lines;
    chunkOffset = offset;
    counted = 0;
  }

  void beginLine(int start, int end) {
    countLines(start);
    printed = start;
    lineEnd = end;
    if (!options.onlyMatching) {
      printPrefix(start);
    }
  }

  void match(int start, int end) {
    if (options.onlyMatching) {
      printPrefix(start);
    } else {
      out.copy(chunk, printed, start);
    }
    paint(MATCH);
    out.copy(chunk, start, end);
    paint(PLAIN);
    printed = end;
    if (options.onlyMatching) {
      out.write('\n');
    }
  }

  void endLine() {
    if (!options.onlyMatching) {
      out.copy(chunk, printed, lineEnd);
      out.write('\n');
    }
  }

  void endChunk() {
    countLines(chunk.limit());
  }

  void endFile(long selected, boolean suppressed) {
    if (options.quiet) {
      return;
    }
    if (options.listsMatching != null) {
      if (options.listsMatching == selected > 0) {
        printFileName();
        out.write('\n');
      }
    } else if (options.count) {
      printFileField();
      out.print(selected + "\n");
    } else if (suppressed) {
      out.flush();
      Terminal.say(fileName + ": binary file matches");
    }
  }

  private void countLines(int upTo) {
    if (options.lineNumbers) {
      int newlines = 0;
      for (int at = counted; at < upTo; at++) {
        newlines += chunk.get(at) == '\n' ? 1 : 0;
      }
      lineNumber += newlines;
      counted = upTo;
    }
  }

  private void printPrefix(int at) {
    printFileField();
    if (options.lineNumbers) {
      printNumberField(lineNumber);
    }
    if (options.byteOffsets) {
      printNumberField(sourceOffset.applyAsLong(chunkOffset + at));
    }
  }

  private void printFileField() {
    if (namesFiles) {
      printFileName();
      printSeparator();
    }
  }

  private void printFileName() {
    paint(FILE);
    out.print(fileName);
    paint(PLAIN);
  }

  private void printNumberField(long number) {
    paint(NUMBER);
    out.print(number);
    paint(PLAIN);
    printSeparator();
  }

  private void printSeparator() {
    paint(SEPARATOR);
    out.write(':');
    paint(PLAIN);
  }

  private void paint(byte[] color) {
    if (colored) {
      out.write(color);
    }
  }
}
