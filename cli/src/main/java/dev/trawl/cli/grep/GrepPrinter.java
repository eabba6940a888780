package dev.trawl.cli.grep;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.cli.console.Console;
import dev.trawl.cli.console.Output;
import dev.trawl.cli.text.Text;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Prints lines, matches and summaries as GNU grep does, in its default colours. */
final class GrepPrinter {
  private static final byte[] MATCH = escape("01;31");
  private static final byte[] FILE = escape("35");
  private static final byte[] NUMBER = escape("32");
  private static final byte[] SEPARATOR = escape("36");
  private static final byte[] PLAIN = escape("");

  private final GrepFlags options;
  private final boolean namesFiles;
  private final boolean colored;
  private final Console console;
  final Output out;
  private boolean hasPrintedGroup;

  private String fileName = "";
  private byte[] shownName = {};
  private ByteBuffer chunk = ByteBuffer.allocate(0);
  private long chunkOffset;
  private long lineNumber;

  /** Line ends before this position of the chunk are in the line number. */
  private int counted;

  /** The line being printed, if it is context. A selected one is printed from the chunk. */
  private Context.@Nullable Lines context;

  private int printed;
  private int lineEnd;

  GrepPrinter(GrepFlags options, boolean namesFiles, Console console) {
    this.options = options;
    this.namesFiles = namesFiles;
    this.console = console;
    out = console.out;
    colored = options.isColored(console.outIsTerminal);
  }

  private static byte[] escape(String color) {
    return ("\033[" + color + "m\033[K").getBytes(UTF_8);
  }

  void beginFile(Text text) {
    fileName = text.name;
    shownName = console.forOutput(fileName).getBytes(UTF_8);
    lineNumber = 1;
  }

  void beginChunk(ByteBuffer lines, long offset) {
    chunk = lines;
    chunkOffset = offset;
    counted = 0;
  }

  /** Returns some lines of the chunk. Unless it is mapped, the next chunk takes its place. */
  Context.Lines keep(int start, int end, long count) {
    countLines(start);
    ByteBuffer lines = chunk.slice(start, end - start);
    return new Context.Lines(
        chunk.isDirect() ? lines : ByteBuffer.allocate(end - start).put(lines).flip(),
        count,
        lineNumber,
        chunkOffset + start);
  }

  void beginGroup() {
    if (hasPrintedGroup && options.groupSeparator != null) {
      paint(SEPARATOR);
      out.write(options.groupSeparator.getBytes(UTF_8));
      paint(PLAIN);
      out.write('\n');
    }
    hasPrintedGroup = true;
  }

  void beginLine(int start, int end) {
    countLines(start);
    begin(null, start, end);
  }

  void beginContext(Context.Lines line) {
    begin(line, 0, line.bytes().limit());
  }

  private void begin(Context.@Nullable Lines line, int start, int end) {
    context = line;
    printed = start;
    lineEnd = end;
    if (!options.onlyMatching) {
      printPrefix(start);
    }
  }

  private ByteBuffer line() {
    return context == null ? chunk : context.bytes();
  }

  void match(int start, int end) {
    if (options.onlyMatching) {
      printPrefix(start);
    } else {
      out.copy(line(), printed, start);
    }
    paint(MATCH);
    out.copy(line(), start, end);
    paint(PLAIN);
    printed = end;
    if (options.onlyMatching) {
      out.write(options.terminator());
    }
  }

  void endLine() {
    if (!options.onlyMatching) {
      out.copy(line(), printed, lineEnd);
      out.write(options.terminator());
    }
    if (options.lineBuffered) {
      out.flush();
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
        out.write(options.nulAfterNames ? 0 : '\n');
      }
    } else if (options.count) {
      printFileField(':');
      out.print(selected + "\n");
    } else if (suppressed) {
      hasPrintedGroup = true;
      out.flush();
      console.say(fileName + ": binary file matches");
    }
  }

  private void countLines(int upTo) {
    if (options.lineNumbers) {
      byte terminator = options.terminator();
      int ends = 0;
      for (int at = counted; at < upTo; at++) {
        ends += chunk.get(at) == terminator ? 1 : 0;
      }
      lineNumber += ends;
      counted = upTo;
    }
  }

  private void printPrefix(int at) {
    char separator = context == null ? ':' : '-';
    printFileField(separator);
    if (options.lineNumbers) {
      printNumberField(context == null ? lineNumber : context.number(), separator);
    }
    if (options.byteOffsets) {
      printNumberField((context == null ? chunkOffset : context.offset()) + at, separator);
    }
  }

  private void printFileField(char separator) {
    if (namesFiles) {
      printFileName();
      if (options.nulAfterNames) {
        out.write(0);
      } else {
        printSeparator(separator);
      }
    }
  }

  private void printFileName() {
    paint(FILE);
    out.write(shownName);
    paint(PLAIN);
  }

  private void printNumberField(long number, char separator) {
    paint(NUMBER);
    out.print(number);
    paint(PLAIN);
    printSeparator(separator);
  }

  private void printSeparator(char separator) {
    paint(SEPARATOR);
    out.write(separator);
    paint(PLAIN);
  }

  private void paint(byte[] color) {
    if (colored) {
      out.write(color);
    }
  }
}
