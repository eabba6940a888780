package dev.trawl.cli.lists;

import dev.trawl.lists.AdblockForm;
import dev.trawl.lists.Blocklist;
import dev.trawl.lists.DnsmasqForm;
import dev.trawl.lists.HostNames;
import dev.trawl.lists.UnboundForm;
import java.util.List;

/** Tells a blocklist from a list of plain lines. */
final class BlocklistSigns {
  private BlocklistSigns() {}

  /**
   * Returns whether the first lines of a list look like a blocklist that plain lines would misread.
   */
  static boolean resembles(List<String> lines) {
    List<String> rules = lines.stream().filter(line -> !Blocklist.isRemark(line)).toList();
    long wrapped = rules.stream().filter(BlocklistSigns::isWrapped).count();
    long bare =
        rules.stream()
            .map(HostNames::words)
            .filter(
                words ->
                    words.size() == 1
                        && (HostNames.isDomain(words.get(0)) || HostNames.isAddress(words.get(0))))
            .count();
    boolean commented = lines.stream().anyMatch(line -> line.equals("#") || line.contains("# "));
    return AdblockForm.HEADER.matcher(lines.get(0)).matches()
        || 2 * wrapped > rules.size()
        || (wrapped > 0 && 2 * (wrapped + bare) > rules.size())
        || (commented && 2 * (wrapped + bare) >= rules.size() && (bare > 0 || lines.size() > 20));
  }

  /**
   * Returns whether a line has a name with something around it, or in it, that a text would lack.
   */
  private static boolean isWrapped(String line) {
    List<String> words = HostNames.words(line);
    String name = HostNames.bare(Blocklist.normalized(words.get(0)));
    if (words.size() > 1 && HostNames.isAddress(words.get(0))) {
      return true;
    }
    return line.startsWith("||")
        || line.startsWith("@@||")
        || DnsmasqForm.isRule(line)
        || UnboundForm.isRule(line)
        || (words.size() > 2 && words.get(words.size() - 2).equals("CNAME"))
        || (words.size() == 1
            && !name.equalsIgnoreCase(words.get(0))
            && (HostNames.isDomain(name) || HostNames.isAddress(name))
            && !name.matches("(.\\.)+."));
  }
}
