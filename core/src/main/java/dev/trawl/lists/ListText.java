package dev.trawl.lists;

import static java.nio.charset.CodingErrorAction.REPLACE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.patterns.Patterns;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.Serial;
import java.nio.charset.Charset;
import java.util.ArrayList;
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

  /** What a message calls a list that is no file. */
  public static final String UNNAMED = "The list";

  private static final String DOS_END_OF_FILE = "\u001A";
  private static final int LARGEST = 1_000_000_000;

  /** Stands for bytes that do not decode. No decoder leaves it unpaired otherwise. */
  private static final char MALFORMED = '\uDC00';

  /** A list that is not text in the encoding that it was read in. */
  public static final class Undecodable extends IOException {
    @Serial private static final long serialVersionUID = 1;
    public final boolean hasNul;

    Undecodable(String message, boolean hasNul) {
      super(message);
      this.hasNul = hasNul;
    }
  }

  private ListText() {}

  /** Returns the encoding that is given, or else the one that a file's first bytes declare. */
  public static Charset encoding(byte[] head, @Nullable Charset given) {
    String start = new String(head, 0, Math.min(4, head.length), ISO_8859_1);
    for (int i = 0; i < MARKS.size(); i++) {
      // UTF-16 and UTF-32 leave the order of their bytes to the mark.
      if (start.startsWith(MARKS.get(i))
          && (given == null || MARKED.get(i).startsWith(given.name()))) {
        return Charset.forName(MARKED.get(i));
      }
    }
    // Without a mark, plain UTF-16 is big-endian; naming it so keeps the encoder from adding one.
    return given == null ? UTF_8 : given.equals(UTF_16) ? UTF_16BE : given;
  }

  /**
   * Reads a list, and refuses it as soon as it is past a limit. Unless an encoding is given, a NUL
   * is taken for a sign of the wrong one.
   *
   * @param longLines whether a line may be longer than a pattern
   */
  public static String read(
      String name, InputStream source, @Nullable Charset given, boolean longLines)
      throws IOException {
    byte[] head = source.readNBytes(4);
    PushbackInputStream bytes = new PushbackInputStream(source, 4);
    bytes.unread(head);
    // Lists may be saved in several ways at once, so each one's own mark comes first.
    Charset marked = encoding(head, null);
    Charset charset =
        marked.equals(UTF_8) && !new String(head, UTF_8).startsWith("\uFEFF")
            ? encoding(head, given)
            : marked;
    Reader in =
        new InputStreamReader(
            bytes,
            charset
                .newDecoder()
                .onMalformedInput(REPLACE)
                .onUnmappableCharacter(REPLACE)
                .replaceWith("" + MALFORMED));
    List<String> pieces = new ArrayList<>();
    char[] piece = new char[1 << 13];
    long size = 0;
    int line = 1;
    int length = 0;
    char last = 0;
    try {
      for (int count; (count = in.read(piece)) >= 0; requireSmall(name, size)) {
        size += count;
        for (int at = 0; at < count; last = piece[at++]) {
          char c = piece[at];
          if (c == '\r' || c == '\n') {
            line += c == '\n' && last == '\r' ? 0 : 1;
            length = 0;
          } else if (c == 0 ? given == null : c == MALFORMED && !Character.isHighSurrogate(last)) {
            throw new Undecodable(
                place(name, line) + (c == 0 ? ": has a NUL byte" : ": not valid " + charset),
                c == 0);
          } else if (c != '\uFEFF' && ++length > Patterns.MAX_LENGTH && !longLines) {
            throw new IOException(
                place(name, line) + ": longer than the limit of 16,777,216 characters");
          }
        }
        pieces.add(new String(piece, 0, count));
      }
    } catch (OutOfMemoryError e) {
      pieces.clear(); // A larger heap is no cure for a list that is past the limit.
      requireSmall(name, size + in.skip(LARGEST));
      throw e;
    }
    String text = String.join("", pieces);
    return withoutMark(
        text.endsWith(DOS_END_OF_FILE) ? text.substring(0, text.length() - 1) : text);
  }

  private static String place(String name, int line) {
    return (name.equals(UNNAMED) ? "Line " : name + ":") + line;
  }

  public static void requireSmall(String name, long size) throws IOException {
    if (size > LARGEST) {
      throw new IOException(name + " is larger than the limit of 1 GB for a list");
    }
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
