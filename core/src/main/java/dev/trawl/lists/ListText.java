package dev.trawl.lists;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Serial;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What every reader of a pattern list has to know: its encoding, and its blank lines. */
public final class ListText {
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
  private static final String DOS_END_OF_FILE = "\u001A";

  /** A list that is not text in the encoding that it was read in. */
  public static final class Undecodable extends IOException {
    @Serial private static final long serialVersionUID = 1;
    public final long line;
    public final boolean hasNul;

    Undecodable(String before, String problem, boolean hasNul) {
      super(problem);
      this.line = (before + ".").lines().count();
      this.hasNul = hasNul;
    }
  }

  private ListText() {}

  /** Returns the encoding that a file's first bytes declare, or else the one given. */
  public static Charset encoding(byte[] head, @Nullable Charset given) {
    String start = new String(head, 0, Math.min(4, head.length), ISO_8859_1);
    for (int i = 0; i < MARKS.size(); i++) {
      if (start.startsWith(MARKS.get(i))) {
        return Charset.forName(MARKED.get(i));
      }
    }
    // Without a mark, plain UTF-16 is big-endian; naming it so keeps the encoder from adding one.
    return given == null ? UTF_8 : given.equals(UTF_16) ? UTF_16BE : given;
  }

  /** Decodes a list. Unless an encoding is given, a NUL is taken for a sign of the wrong one. */
  public static String decode(byte[] bytes, @Nullable Charset given) throws Undecodable {
    Charset charset = encoding(bytes, given);
    String text = new String(bytes, charset);
    if (text.indexOf('\uFFFD') >= 0) {
      CharBuffer valid = CharBuffer.allocate(text.length() + 1);
      if (charset.newDecoder().decode(ByteBuffer.wrap(bytes), valid, true).isError()) {
        throw new Undecodable(valid.flip().toString(), "not valid " + charset, false);
      }
    }
    if (given == null && text.indexOf('\0') >= 0) {
      throw new Undecodable(text.substring(0, text.indexOf('\0')), "has a NUL byte", true);
    }
    return withoutMark(
        text.endsWith(DOS_END_OF_FILE) ? text.substring(0, text.length() - 1) : text);
  }

  /** Lists that were joined with cat have a byte-order mark at the start of each part. */
  public static String withoutMark(String line) {
    return line.startsWith("\uFEFF") ? line.substring(1) : line;
  }

  public static boolean isBlank(String text) {
    return text.isEmpty() || (isSpace(text.charAt(0)) && text.chars().allMatch(ListText::isSpace));
  }

  public static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
