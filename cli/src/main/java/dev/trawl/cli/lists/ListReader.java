package dev.trawl.cli.lists;

import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Terminal;
import dev.trawl.cli.text.Encodings;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Reads pattern lists as people save them. Its options are mixed into each command that does. */
public final class ListReader {
  /** A line of a list, or the value of {@code -e}, and where it came from. */
  public record Line(String source, int number, String text) {
    public String place() {
      return number == 0 ? source : source + ":" + number;
    }
  }

  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char DOS_END_OF_FILE = '\u001A';

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Encodings.Converter.class,
      description =
          "Encoding of the lists, such as GBK or windows-1252. Default: UTF-8, or what a byte-order mark says.")
  private @Nullable Charset encoding;

  @Option(names = "--trim", description = "Remove spaces around the patterns of lists.")
  private boolean trim;

  /** Returns the patterns of a list, which must have some. */
  public List<String> patterns(String file) {
    List<Line> lines = read(file);
    if (lines.isEmpty()) {
      throw new Failure(file + " has no patterns");
    }
    return lines.stream().map(line -> tidy(line.text(), line)).toList();
  }

  /** Returns the lines that are not blank. */
  public List<Line> lines(String file) {
    List<Line> lines = read(file);
    if (lines.isEmpty()) {
      Terminal.warnOnce("empty " + file, file + " has no patterns");
    }
    return lines;
  }

  private List<Line> read(String file) {
    byte[] bytes;
    try {
      bytes = file.equals("-") ? System.in.readAllBytes() : Files.readAllBytes(Path.of(file));
    } catch (IOException e) {
      throw new Failure(file, e);
    }
    List<Line> lines = new ArrayList<>();
    int number = 0;
    for (Iterator<String> all = decode(file, bytes).lines().iterator(); all.hasNext(); ) {
      String text = all.next();
      number++;
      // Lists that were joined with cat have a mark at the start of each part.
      text = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
      if (!isBlank(text)) {
        lines.add(new Line(file, number, text));
      }
    }
    return lines;
  }

  /** Warns about spaces around a pattern of a list, or removes them. */
  public String tidy(String pattern, Line line) {
    if (line.number() == 0
        || pattern.isEmpty()
        || !(isSpace(pattern.charAt(0)) || isSpace(pattern.charAt(pattern.length() - 1)))) {
      return pattern;
    }
    if (!trim) {
      Terminal.warnOnce(
          "spaces", line.place() + ": spaces around a pattern are part of it; --trim removes them");
      return pattern;
    }
    int from = 0;
    int to = pattern.length();
    while (from < to && isSpace(pattern.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(pattern.charAt(to - 1))) {
      to--;
    }
    return pattern.substring(from, to);
  }

  private static boolean isBlank(String text) {
    return text.isEmpty()
        || (isSpace(text.charAt(0)) && text.chars().allMatch(ListReader::isSpace));
  }

  private static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  private String decode(String file, byte[] bytes) {
    Charset charset = Encodings.detect(bytes, encoding);
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer chars =
        CharBuffer.allocate((int) Math.ceil(bytes.length * (double) decoder.maxCharsPerByte()));
    boolean valid = !decoder.decode(ByteBuffer.wrap(bytes), chars, true).isError();
    String text = chars.flip().toString();
    if (!valid) {
      throw new Failure(
          file
              + ":"
              + (text + ".").lines().count()
              + ": not valid "
              + charset
              + "; name the list's encoding with --encoding, such as GBK or windows-1252");
    }
    if (text.indexOf('\0') >= 0 && encoding == null) {
      throw new Failure(
          file
              + ":"
              + text.substring(0, text.indexOf('\0') + 1).lines().count()
              + ": has a NUL byte; use --encoding UTF-16LE or UTF-16BE if the list is that, or --encoding UTF-8 if the NUL is meant");
    }
    return text.endsWith(String.valueOf(DOS_END_OF_FILE))
        ? text.substring(0, text.length() - 1)
        : text;
  }
}
