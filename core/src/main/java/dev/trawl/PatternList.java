package dev.trawl;

import dev.trawl.lists.Blocklist;
import dev.trawl.lists.ListText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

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
    return patterns(decode(Files.readAllBytes(file), file + ":"));
  }

  /** Like {@link #read(Path)}. The stream is left open. */
  public static List<String> read(InputStream in) throws IOException {
    return patterns(decode(in.readAllBytes(), "Line "));
  }

  /**
   * Returns the names in a blocklist, each once and in lower case, for use with {@link
   * WordRule#hosts} and {@code ignoreCase}. The list may be a hosts file, bare names or addresses,
   * Adblock rules, dnsmasq or Unbound lines, or a response policy zone.
   *
   * <p>An address, or a name outside ASCII, comes in each spelling that a log may have. A top-level
   * domain begins with its dot. A name that the list also allows is dropped, but those under a
   * blocked one need {@link #readAllowedHosts(Path)}. A line gives a name only if it is known to
   * block that whole name. Other lines are left out, and their count is logged. So are ranges of
   * addresses, which are not searched.
   *
   * @throws IOException as {@link #read(Path)} does
   */
  public static List<String> readHosts(Path file) throws IOException {
    return hosts(decode(Files.readAllBytes(file), file + ":"), Blocklist::blocked);
  }

  /** Like {@link #readHosts(Path)}. The stream is left open. */
  public static List<String> readHosts(InputStream in) throws IOException {
    return hosts(decode(in.readAllBytes(), "Line "), Blocklist::blocked);
  }

  /**
   * Like {@link #readHosts(Path)}, but returns the names that the list allows, as an Adblock
   * exception does. Give them to {@link Trawl.Builder#except}.
   */
  public static List<String> readAllowedHosts(Path file) throws IOException {
    return hosts(decode(Files.readAllBytes(file), file + ":"), Blocklist::allowed);
  }

  /** Like {@link #readAllowedHosts(Path)}. The stream is left open. */
  public static List<String> readAllowedHosts(InputStream in) throws IOException {
    return hosts(decode(in.readAllBytes(), "Line "), Blocklist::allowed);
  }

  private static List<String> hosts(String text, Function<Blocklist, List<Blocklist.Name>> part) {
    Blocklist list = Blocklist.read(text);
    warn("Lines that are not known to block a whole name were left out", list, false);
    warn("Ranges of addresses are not searched, and were left out", list, true);
    return part.apply(list).stream().map(Blocklist.Name::text).toList();
  }

  private static void warn(String what, Blocklist list, boolean ofRanges) {
    List<Blocklist.LeftOut> lines =
        list.leftOut().stream().filter(line -> line.isRange() == ofRanges).toList();
    if (!lines.isEmpty()) {
      String first =
          "line " + lines.get(0).line() + ": " + lines.get(0).start().replaceAll("\\p{Cc}", " ");
      System.getLogger(PatternList.class.getName())
          .log(System.Logger.Level.WARNING, what + ": " + lines.size() + ". The first is " + first);
    }
  }

  private static List<String> patterns(String text) {
    return text.lines().map(ListText::withoutMark).filter(line -> !ListText.isBlank(line)).toList();
  }

  private static String decode(byte[] bytes, String source) throws IOException {
    try {
      return ListText.decode(bytes, null);
    } catch (ListText.Undecodable e) {
      throw new IOException(
          source + e.line + ": " + e.getMessage() + "; save the list as uncompressed UTF-8", e);
    }
  }
}
