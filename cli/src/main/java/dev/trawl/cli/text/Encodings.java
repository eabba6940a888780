package dev.trawl.cli.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Byte-order marks, and the names of encodings. */
public final class Encodings {
  /** The longer marks come first, since that of UTF-16LE begins that of UTF-32LE. */
  private static final List<String> MARKED =
      List.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE", "UTF-8");

  private static final List<String> MARKS =
      List.of(
          "\u00ff\u00fe\0\0",
          "\0\0\u00fe\u00ff",
          "\u00ff\u00fe",
          "\u00fe\u00ff",
          "\u00ef\u00bb\u00bf");

  private Encodings() {}

  /** Returns the encoding that a file's first bytes declare, or else the one given. */
  public static Charset detect(byte[] head, @Nullable Charset given) {
    String start = new String(head, 0, Math.min(4, head.length), ISO_8859_1);
    for (int i = 0; i < MARKS.size(); i++) {
      if (start.startsWith(MARKS.get(i))) {
        return Charset.forName(MARKED.get(i));
      }
    }
    // Without a mark, plain UTF-16 is big-endian; naming it so keeps the encoder from adding one.
    return given == null ? UTF_8 : given.equals(UTF_16) ? UTF_16BE : given;
  }

  public static final class Converter implements CommandLine.ITypeConverter<Charset> {
    @Override
    public Charset convert(String name) {
      try {
        return Charset.forName(name);
      } catch (IllegalArgumentException e) {
        throw new CommandLine.TypeConversionException(
            "there is no encoding '" + name + "'; try GBK, Shift_JIS or windows-1252");
      }
    }
  }
}
