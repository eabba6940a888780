package dev.trawl.lists;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the names in a blocklist: a hosts file, bare names, Adblock's domain rules, or the lines of
 * dnsmasq and Unbound.
 */
public final class HostRules {
  private static final String LABEL = "[\\p{L}\\p{M}\\p{N}_-]++";
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{M}\\p{N}_.-]+");
  private static final Pattern DOMAIN =
      Pattern.compile("(?![_-])" + LABEL + "(?:\\." + LABEL + ")++(?<![_-])");
  private static final Pattern ADDRESS =
      Pattern.compile(
          "0|\\d{1,3}(\\.\\d{1,3}){3}|\\p{XDigit}*:\\p{XDigit}*:[\\p{XDigit}:.]*(%\\w+)?");
  private static final Pattern BOILERPLATE =
      Pattern.compile(
          "(?i)localhost[46]?(\\.localdomain[46]?)?|local|broadcasthost|ip6-(localhost|loopback|localnet|mcastprefix|all(nodes|routers|hosts))"
              + "|0|0\\.0\\.0\\.0|127\\.0\\.0\\.1|::1?");
  private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");
  private static final Pattern DEFANGED_DOT = Pattern.compile("(?i)[\\[({](\\.|dot)[\\])}]");
  private static final Pattern OUTER_DOTS = Pattern.compile("^\\*?\\.|\\.$");

  private static final Pattern HEADER = Pattern.compile("(?i)\\[(adblock|adguard|ublock).*]");
  private static final Pattern COMMENT = Pattern.compile("(?s)[!;#].*");

  /** Hides part of a page. After a name, its # begins no comment. */
  private static final Pattern COSMETIC = Pattern.compile("(?s)[^\\s#]*#[@?$%]*#(#?[^\\s#].*)");

  /** An option with a value, or badfilter, makes a rule something other than a block. */
  private static final Pattern DOMAIN_RULE =
      Pattern.compile(
          "\\|\\|?(?:\\*\\.)?([^\\^$|]++)\\^?\\|?(?:\\$(?!.*badfilter)[^=]*)?(?:\\s++[#!].*)?");

  private static final Pattern OTHER_RULE =
      Pattern.compile("(?s)(@@|[|/]).*|[^\\s#]*[\\^$].*|[\\w-]+=.*|server:");
  private static final Pattern DNSMASQ =
      Pattern.compile("(?:address=|local=|server=(?!.*/#$))/([^\\s#]+)/\\S*(?:\\s+#.*)?");
  private static final Pattern UNBOUND =
      Pattern.compile("local-(?:zone|data):\\s*\"?([^\\s\"]+).*");

  private final boolean adblock;

  /** Takes a whole list, since what a line means depends on whether the others are Adblock's. */
  public HostRules(Stream<String> lines) {
    adblock =
        lines.anyMatch(line -> line.startsWith("||") || HEADER.matcher(line.strip()).matches());
  }

  /** Returns a line's names, or null for a rule that allows, or that names no whole domain. */
  public @Nullable List<String> namesIn(String given) {
    String line = DEFANGED_DOT.matcher(given.strip()).replaceAll(".");
    if (COSMETIC.matcher(line).matches() && (adblock || !line.startsWith("#"))) {
      return null;
    }
    if (COMMENT.matcher(line).matches() || HEADER.matcher(line).matches()) {
      return List.of();
    }
    for (Pattern form : List.of(DOMAIN_RULE, DNSMASQ, UNBOUND)) {
      Matcher rule = form.matcher(line);
      if (rule.matches()) {
        List<String> names =
            Stream.of(form == DNSMASQ ? rule.group(1).split("/", -1) : new String[] {rule.group(1)})
                .map(HostRules::bare)
                .toList();
        // Without its ^, a rule such as ||ads. is only the beginning of a name.
        boolean whole =
            form != DOMAIN_RULE || line.contains("^") || DOMAIN.matcher(rule.group(1)).matches();
        return whole && names.stream().allMatch(HostRules::isName) ? names : null;
      }
    }
    String[] words = words(line);
    boolean alone = words.length == 1;
    if (OTHER_RULE.matcher(line).matches()
        || (adblock && !(alone ? DOMAIN : ADDRESS).matcher(words[0]).matches())) {
      return null;
    }
    return Stream.of(words)
        .map(HostRules::bare)
        .filter(
            word ->
                !word.isEmpty()
                    && !BOILERPLATE.matcher(word).matches()
                    && (alone || !ADDRESS.matcher(word).matches()))
        .toList();
  }

  /** Returns whether a word is spelt as a host name or an address is. */
  public static boolean isName(String word) {
    return NAME.matcher(word).matches() || ADDRESS.matcher(word).matches();
  }

  private static String bare(String word) {
    return OUTER_DOTS.matcher(word).replaceAll("");
  }

  private static String[] words(String line) {
    int comment = line.indexOf('#');
    return SPACES.split((comment < 0 ? line : line.substring(0, comment)).strip(), -1);
  }

  /**
   * Returns whether the first lines of a list look like a blocklist that plain lines would misread.
   */
  public static boolean resemble(List<String> lines) {
    List<String> rules =
        lines.stream().filter(line -> !line.startsWith("#") && !line.startsWith("!")).toList();
    long mapped = rules.stream().filter(HostRules::isWrapped).count();
    long bare =
        rules.stream()
            .map(HostRules::words)
            .filter(
                row -> row.length == 1 && row[0].contains(".") && NAME.matcher(row[0]).matches())
            .count();
    boolean commented = lines.stream().anyMatch(line -> line.equals("#") || line.contains("# "));
    return HEADER.matcher(lines.get(0)).matches()
        || 2 * mapped > rules.size()
        || (mapped > 0 && 2 * (mapped + bare) > rules.size())
        || (commented && 2 * (mapped + bare) >= rules.size() && (bare > 0 || lines.size() > 20));
  }

  /**
   * Returns whether a line has a name with something around it, or in it, that a text would lack.
   */
  private static boolean isWrapped(String line) {
    String[] row = words(line);
    String name = bare(DEFANGED_DOT.matcher(row[0]).replaceAll("."));
    if (row.length > 1 && !row[0].equals("0") && ADDRESS.matcher(row[0]).matches()) {
      return NAME.matcher(row[1]).matches();
    }
    return line.startsWith("||")
        || line.startsWith("@@||")
        || DNSMASQ.matcher(line).matches()
        || UNBOUND.matcher(line).matches()
        || (row.length == 1
            && !name.equals(row[0])
            && DOMAIN.matcher(name).matches()
            && !name.matches("(.\\.)+."));
  }
}
