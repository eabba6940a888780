package dev.trawl;

import dev.trawl.text.ListText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Reads a list with a pattern on each line, as people save it: in UTF-8 or what its byte-order mark
 * says, and with any line ends. Blank lines are skipped. Spaces around a pattern are kept.
 */
public final class PatternList {
  private PatternList() {}

  /**
   * Returns the patterns of a file, in order.
   *
   * @throws IOException if it cannot be read, or is not text; the message names the line
   */
  public static List<String> read(Path file) throws IOException {
    return parse(Files.readAllBytes(file), file + ":");
  }

  /** Like {@link #read(Path)}. The stream is left open. */
  public static List<String> read(InputStream in) throws IOException {
    return parse(in.readAllBytes(), "Line ");
  }

  private static List<String> parse(byte[] bytes, String source) throws IOException {
    try {
      return ListText.decode(bytes, null)
          .lines()
          .map(ListText::withoutMark)
          .filter(line -> !ListText.isBlank(line))
          .toList();
    } catch (ListText.Undecodable e) {
      throw new IOException(
          source + e.line + ": " + e.getMessage() + "; save the list as uncompressed UTF-8", e);
    }
  }
}
