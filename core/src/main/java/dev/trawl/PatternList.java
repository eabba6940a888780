package dev.trawl;

import dev.trawl.lists.HostRules;
import dev.trawl.lists.ListText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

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

  /**
   * Returns the names in a blocklist, each once, for {@link WordRule#hosts}. It may be a hosts
   * file, bare names, Adblock's domain rules, or the lines of dnsmasq or Unbound. Rules that allow,
   * or that name no whole domain, are left out, and their count is logged.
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
    HostRules rules = new HostRules(lines.stream());
    Set<String> names = new LinkedHashSet<>();
    int leftOut = 0;
    for (String line : lines) {
      List<String> found = rules.namesIn(line);
      if (found == null) {
        leftOut++;
      } else {
        names.addAll(found);
      }
    }
    if (leftOut > 0) {
      System.getLogger(PatternList.class.getName())
          .log(
              System.Logger.Level.WARNING,
              "Rules that block no whole domain were left out: {0}",
              leftOut);
    }
    return List.copyOf(names);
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
