package dev.trawl;

import dev.trawl.lists.Blocklist;
import dev.trawl.lists.ListText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Reads lists that have a pattern on each line. A list is in UTF-8 unless a byte-order mark says
 * otherwise, and may have any kind of line end. Blank lines are skipped. Spaces around a pattern
 * are kept.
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

  /**
   * Returns the names in a blocklist, each once, for use with {@link WordRule#hosts}. The list may
   * be a hosts file, bare names or addresses, Adblock rules, dnsmasq or Unbound lines, or a
   * response policy zone. A line gives a name only if it is known to block that whole name. Other
   * lines are left out, and their count is logged.
   *
   * @throws IOException as {@link #read(Path)} does
   */
  public static List<String> readHosts(Path file) throws IOException {
    return hosts(read(file));
  }

  /** Like {@link #readHosts(Path)}. The stream is left open. */
  public static List<String> readHosts(InputStream in) throws IOException {
    return hosts(read(in));
  }

  private static List<String> hosts(List<String> lines) {
    List<Blocklist.Line> read = Blocklist.read(lines);
    List<String> leftOut =
        IntStream.range(0, lines.size())
            .filter(at -> read.get(at).leftOut())
            .mapToObj(lines::get)
            .toList();
    if (!leftOut.isEmpty()) {
      System.getLogger(PatternList.class.getName())
          .log(
              System.Logger.Level.WARNING,
              "Lines that are not known to block a whole name were left out: {0}. The first is: {1}",
              leftOut.size(),
              leftOut.get(0));
    }
    return read.stream().flatMap(line -> line.names().stream()).distinct().toList();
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
