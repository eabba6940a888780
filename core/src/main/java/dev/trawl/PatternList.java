package dev.trawl;

import static dev.trawl.lists.ListText.UNNAMED;

import dev.trawl.lists.Blocklist;
import dev.trawl.lists.ListLines;
import dev.trawl.lists.ListText;
import dev.trawl.lists.OtherFormat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reads lists that have a pattern on each line. A list is in UTF-8 unless a byte-order mark says
 * otherwise, may have any kind of line end, and has at most 1 GB.
 */
public final class PatternList {
  private PatternList() {}

  /**
   * Returns the patterns of a file, in order and each once. Spaces and invisible characters around
   * a line are dropped. So are blank lines, and comments, which begin with {@code #} and a space. A
   * pattern with decomposed accents or a no-break space also gives its usual spelling, after all
   * the lines.
   *
   * @throws IOException if it cannot be read, is not text, is too large, or is in another format,
   *     such as JSON or a table
   */
  public static List<String> read(Path file) throws IOException {
    return patterns(file.toString(), text(file));
  }

  /** Like {@link #read(Path)}. The stream is left open. */
  public static List<String> read(InputStream in) throws IOException {
    return patterns(UNNAMED, text(UNNAMED, in, 0));
  }

  private static List<String> patterns(String name, String text) throws IOException {
    List<String> lines = ListLines.cleaned(text).map(ListLines.Numbered::text).toList();
    OtherFormat other = OtherFormat.of(lines);
    if (other != null) {
      throw new IOException(
          name
              + " looks like "
              + other.description
              + "; if its lines are meant as they are, use Files.readAllLines");
    }
    return Stream.concat(lines.stream(), lines.stream().map(ListLines::typed)).distinct().toList();
  }

  /**
   * Returns the names in a blocklist, each once and in lower case. To search for them, use {@link
   * Trawl.Builder#buildBlocklist}. The list may be a hosts file, bare names or addresses, Adblock
   * rules, dnsmasq or Unbound lines, or a response policy zone.
   *
   * <p>An address, or a name outside ASCII, comes in each spelling that a log may have. A top-level
   * domain begins with its dot. A name that the list also allows is dropped. A line gives a name
   * only if it is known to block that whole name. Other lines, and ranges of addresses, are left
   * out, and their count is logged.
   *
   * @throws IOException as {@link #read(Path)} does, and if the list has text and no name
   */
  public static List<String> readHosts(Path file) throws IOException {
    return Blocklist.texts(hosts(file.toString(), text(file)).blocked());
  }

  /** Like {@link #readHosts(Path)}. The stream is left open. */
  public static List<String> readHosts(InputStream in) throws IOException {
    return Blocklist.texts(hosts(UNNAMED, text(UNNAMED, in, 0)).blocked());
  }

  /**
   * Like {@link #readHosts(Path)}, but returns the names that the list allows, as an Adblock
   * exception does.
   */
  public static List<String> readAllowedHosts(Path file) throws IOException {
    return Blocklist.texts(hosts(file.toString(), text(file)).allowed());
  }

  /** Like {@link #readAllowedHosts(Path)}. The stream is left open. */
  public static List<String> readAllowedHosts(InputStream in) throws IOException {
    return Blocklist.texts(hosts(UNNAMED, text(UNNAMED, in, 0)).allowed());
  }

  private static Blocklist hosts(String name, String text) throws IOException {
    Blocklist list = Blocklist.read(List.of(text)).get(0);
    list.requireNames(name);
    log(name, list);
    return list;
  }

  static List<Blocklist> readBlocklists(Path... files) throws IOException {
    List<String> texts = new ArrayList<>();
    for (Path file : files) {
      texts.add(text(file));
    }
    List<Blocklist> lists = Blocklist.read(texts);
    for (int at = 0; at < files.length; at++) {
      lists.get(at).requireNoRange(files[at].toString());
      lists.get(at).requireNames(files[at].toString());
      log(files[at].toString(), lists.get(at));
    }
    return lists;
  }

  private static void log(String name, Blocklist list) {
    log(name, "Lines that are not known to block a whole name", list.leftOut(false));
    log(name, "Ranges of addresses", list.leftOut(true));
  }

  private static void log(String name, String what, List<Blocklist.LeftOut> lines) {
    if (!lines.isEmpty()) {
      String first = lines.get(0).line() + ": " + lines.get(0).start().replaceAll("\\p{Cc}", " ");
      System.getLogger(PatternList.class.getName())
          .log(
              System.Logger.Level.WARNING,
              "%s: %s were left out: %s. The first is line %s"
                  .formatted(name, what, lines.size(), first));
    }
  }

  private static String text(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return text(file.toString(), in, Files.size(file));
    }
  }

  private static String text(String name, InputStream in, long size) throws IOException {
    try {
      ListText.requireSmall(name, size);
      return ListText.read(name, in, null, false);
    } catch (ListText.Undecodable e) {
      throw new IOException(e.getMessage() + "; save the list as uncompressed UTF-8", e);
    }
  }
}
