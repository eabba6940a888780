package dev.trawl.cli.lists;

import dev.trawl.cli.console.Terminal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The names in a hosts file, or in a list of bare names with comments. */
final class HostsList {
  private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");
  private static final Pattern ADDRESS =
      Pattern.compile(
          "0|\\d{1,3}(\\.\\d{1,3}){3}|\\p{XDigit}*:\\p{XDigit}*:[\\p{XDigit}:.]*(%\\w+)?");
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{M}\\p{N}_.-]+");
  private static final Pattern BOILERPLATE =
      Pattern.compile(
          "(?i)localhost[46]?(\\.localdomain[46]?)?|local|broadcasthost|ip6-(localhost|loopback|localnet|mcastprefix|all(nodes|routers|hosts))");

  private HostsList() {}

  /** A name comes once, though files list it for IPv4 and again for IPv6. */
  static List<Entry> parse(List<Entry> lines) {
    Map<String, Entry> names = new LinkedHashMap<>();
    for (Entry line : lines) {
      for (String word : words(line.text())) {
        if (!word.isEmpty()
            && !ADDRESS.matcher(word).matches()
            && !BOILERPLATE.matcher(word).matches()) {
          if (!NAME.matcher(word).matches()) {
            Terminal.warnOnce(
                "host " + line.source(),
                line.place()
                    + ": "
                    + Terminal.quote(word)
                    + " is not a host name, and is searched for as it is");
          }
          names.putIfAbsent(word, new Entry(line.source(), line.number(), word));
        }
      }
    }
    return new ArrayList<>(names.values());
  }

  private static String[] words(String line) {
    int comment = line.indexOf('#');
    return SPACES.split((comment < 0 ? line : line.substring(0, comment)).strip(), -1);
  }

  static boolean resembles(List<String> lines) {
    List<String[]> rows =
        lines.stream().filter(line -> !line.startsWith("#")).map(HostsList::words).toList();
    long mapped =
        rows.stream()
            .filter(
                row ->
                    row.length > 1
                        && !row[0].equals("0")
                        && ADDRESS.matcher(row[0]).matches()
                        && NAME.matcher(row[1]).matches())
            .count();
    long bare =
        rows.stream()
            .filter(
                row -> row.length == 1 && row[0].contains(".") && NAME.matcher(row[0]).matches())
            .count();
    boolean commented = lines.stream().anyMatch(line -> line.equals("#") || line.contains("# "));
    return 2 * mapped > rows.size()
        || (commented && 2 * (mapped + bare) >= rows.size() && (bare > 0 || lines.size() > 20));
  }
}
