package dev.trawl.lists;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A format whose lines are no patterns, and the signs by which a list is told to have it. */
public enum OtherFormat {
  JSON("JSON"),
  FASTA("FASTA"),
  HOSTS("a hosts file or a blocklist"),
  CSV("CSV"),
  TSV("TSV"),
  HTML("a web page");

  private static final int SAMPLE = 200;

  public final String description;

  OtherFormat(String description) {
    this.description = description;
  }

  /** Returns the first lines of a list, each cut to a length that is quick to judge. */
  public static List<String> sample(List<String> lines) {
    return lines.stream()
        .limit(SAMPLE)
        .map(line -> line.substring(0, Math.min(line.length(), 10_000)).strip())
        .toList();
  }

  /** Takes the lines that are not blank, and returns null for an ordinary list. */
  public static @Nullable OtherFormat of(List<String> all) {
    List<String> lines = sample(all);
    String start = String.join("", lines.subList(0, Math.min(2, lines.size())));
    String last = all.isEmpty() ? "" : all.get(all.size() - 1).strip();
    if (all.isEmpty()) {
      return null;
    } else if (start.matches("(?is)<(!doctype html|html[ >]).*")) {
      return HTML;
    } else if (start.matches("(?s)(\\[\\s*[\"{]|\\{\\s*\").*")
        && (last.endsWith("]") || last.endsWith("}"))) {
      return JSON;
    } else if (isFasta(lines)) {
      return FASTA;
    } else if (isBlocklist(lines)) {
      return HOSTS;
    }
    boolean commaAfterEach =
        lines.size() > 1
            && lines.subList(0, lines.size() - 1).stream()
                .allMatch(line -> line.length() > 1 && line.endsWith(","));
    return commaAfterEach || hasColumns(lines, ",(?! )") || hasColumns(lines, ";(?! )")
        ? CSV
        : hasColumns(lines, "\t") ? TSV : null;
  }

  private static boolean isFasta(List<String> lines) {
    List<String> rows =
        lines.stream().filter(line -> !line.startsWith(";") && !line.startsWith("#")).toList();
    return rows.size() > 1
        && rows.get(0).startsWith(">")
        && rows.get(1).matches("[A-Za-z\\d *-]{4,}");
  }

  /** A list of bare names is right as lines. */
  private static boolean isBlocklist(List<String> lines) {
    List<String> rules = lines.stream().filter(line -> !Blocklist.isRemark(line)).toList();
    long wrapped = rules.stream().filter(OtherFormat::isWrapped).count();
    long bare =
        wrapped == 0 ? 0 : rules.stream().filter(line -> !isWrapped(line) && isName(line)).count();
    return AdblockForm.HEADER.matcher(lines.get(0)).matches()
        || 2 * (wrapped + bare) > rules.size();
  }

  /** Returns whether a line has a name with something around it, or in it, that a text lacks. */
  private static boolean isWrapped(String line) {
    List<String> words = HostNames.words(line);
    if (words.isEmpty()) {
      return false;
    }
    String name = HostNames.bare(Blocklist.normalized(words.get(0)));
    return (words.size() > 1 && HostNames.isAddress(words.get(0)))
        || line.startsWith("||")
        || line.startsWith("@@||")
        || DnsmasqForm.isRule(line)
        || UnboundForm.isRule(line)
        || (words.size() > 2 && words.get(words.size() - 2).equals("CNAME"))
        || (words.size() == 1
            && !name.equalsIgnoreCase(words.get(0))
            && isName(name)
            && !name.matches("(.\\.)+."));
  }

  private static boolean isName(String word) {
    return HostNames.isDomain(word) || HostNames.isAddress(word);
  }

  /** People put a space after a comma, and programs do not. */
  private static boolean hasColumns(List<String> lines, String delimiter) {
    Map<Integer, Long> rowsByWidth =
        lines.stream()
            .map(line -> line.replaceAll("\"[^\"]*\"|&#?\\w+;", "x").split(delimiter, -1).length)
            .collect(Collectors.groupingBy(width -> width, Collectors.counting()));
    return !lines.stream().allMatch(line -> line.matches("\\p{Sc}?\\d{1,3}(,\\d{3}){1,6}"))
        && rowsByWidth.entrySet().stream()
            .anyMatch(
                rows ->
                    rows.getKey() > (lines.size() == 1 ? 3 : 1)
                        && rows.getValue() >= 0.75 * lines.size());
  }
}
