package dev.trawl.lists;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads a blocklist. A line gives a pattern only if one of the {@link Form}s knows that it blocks a
 * whole name or address. Any other line is left out, and its reader is told.
 */
public final class Blocklist {
  /**
   * What one line says.
   *
   * @param names the names and addresses that it blocks
   * @param leftOut whether it has something else, which is no remark
   */
  public record Line(List<String> names, boolean leftOut) {
    static final Line REMARK = new Line(List.of(), false);
    static final Line LEFT_OUT = new Line(List.of(), true);

    static Line blocking(List<String> names) {
      return new Line(names, false);
    }
  }

  private static final Pattern DEFANGED_DOT = Pattern.compile("(?i)[\\[({](\\.|dot)[\\])}]");

  private Blocklist() {}

  /** Returns what each line says. That may depend on the others, so it takes them all. */
  public static List<Line> read(List<String> given) {
    List<String> lines = given.stream().map(Blocklist::refanged).toList();
    Sinkholes sinkholes = new Sinkholes(lines);
    AdblockForm adblock = new AdblockForm(lines);
    List<Form> forms =
        List.of(
            adblock,
            line -> isRemark(line) ? Line.REMARK : null,
            new DnsmasqForm(sinkholes),
            new UnboundForm(lines, sinkholes),
            new PolicyZoneForm(sinkholes),
            new HostsForm(lines, sinkholes, adblock.isInUse()));
    List<Line> read = new ArrayList<>();
    for (String line : lines) {
      Line said = null;
      for (int form = 0; said == null; form++) {
        said = forms.get(form).read(line);
      }
      read.add(said);
    }
    return read;
  }

  private static String refanged(String line) {
    boolean hasBracket = line.contains("[") || line.contains("(") || line.contains("{");
    return hasBracket ? DEFANGED_DOT.matcher(line).replaceAll(".") : line;
  }

  private static boolean isRemark(String line) {
    return line.isBlank() || "#!;".indexOf(line.strip().charAt(0)) >= 0;
  }

  /**
   * Returns whether the first lines of a list look like a blocklist that plain lines would misread.
   */
  public static boolean resembles(List<String> lines) {
    List<String> rules = lines.stream().filter(line -> !isRemark(line)).toList();
    long wrapped = rules.stream().filter(Blocklist::isWrapped).count();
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
    String name = HostNames.bare(refanged(words.get(0)));
    if (words.size() > 1 && HostNames.isAddress(words.get(0))) {
      return true;
    }
    return line.startsWith("||")
        || line.startsWith("@@||")
        || DnsmasqForm.RULE.matcher(line).matches()
        || UnboundForm.RULE.matcher(line).matches()
        || (words.size() > 2 && words.get(words.size() - 2).equals("CNAME"))
        || (words.size() == 1
            && !name.equals(words.get(0))
            && (HostNames.isDomain(name) || HostNames.isAddress(name))
            && !name.matches("(.\\.)+."));
  }
}
