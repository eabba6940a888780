package dev.trawl.lists;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Adblock's rules, of which only some block a whole domain. */
final class AdblockForm implements Form {
  static final Pattern HEADER = Pattern.compile("(?i)\\[(adblock|adguard|ublock).*]");

  /** Hides part of a page. After a name, its # begins no remark. */
  private static final Pattern COSMETIC = Pattern.compile("(?s)[^\\s#]*#[@?$%]*#(#?[^\\s#].*)");

  private static final Pattern DOMAIN_RULE =
      Pattern.compile("\\|\\|?(?:\\*\\.)?([^\\^$|\\s]++)(\\^?)\\|?(?:\\$(\\S*+))?(?:\\s++[#!].*)?");

  private static final String CANCELS = "badfilter";

  /** Any other option blocks only some kinds of request, or changes them. */
  private static final Set<String> STILL_BLOCKING =
      Set.of("important", "all", "document", "popup", "third-party");

  private static final Map<String, String> SHORT_FORMS =
      Map.of("doc", "document", "3p", "third-party");

  private record Rule(String name, Set<String> options) {}

  private final boolean inUse;
  private final Set<Rule> cancelled = new HashSet<>();

  AdblockForm(List<String> lines) {
    inUse =
        lines.stream()
            .map(String::strip)
            .anyMatch(line -> line.startsWith("||") || HEADER.matcher(line).matches());
    for (String line : lines) {
      Rule rule = line.contains(CANCELS) ? parse(line.strip()) : null;
      if (rule != null && rule.options.remove(CANCELS)) {
        cancelled.add(rule);
      }
    }
  }

  /** Returns whether the list is Adblock's, which changes what its other lines mean. */
  boolean isInUse() {
    return inUse;
  }

  @Override
  public Blocklist.@Nullable Line read(String given) {
    String line = given.strip();
    if (HEADER.matcher(line).matches()) {
      return Blocklist.Line.REMARK;
    }
    if (line.contains("#")
        && COSMETIC.matcher(line).matches()
        && (inUse || !line.startsWith("#"))) {
      return Blocklist.Line.LEFT_OUT;
    }
    Rule rule = line.startsWith("|") ? parse(line) : null;
    if (rule == null) {
      return null;
    }
    return STILL_BLOCKING.containsAll(rule.options) && !cancelled.contains(rule)
        ? Blocklist.Line.blocking(List.of(rule.name))
        : Blocklist.Line.LEFT_OUT;
  }

  private static @Nullable Rule parse(String line) {
    Matcher parts = DOMAIN_RULE.matcher(line);
    if (!parts.matches()) {
      return null;
    }
    String name = HostNames.bare(parts.group(1));
    // Without its ^, a rule such as ||ads. is only the beginning of a name.
    boolean whole =
        parts.group(2).isEmpty() ? HostNames.isDomain(parts.group(1)) : HostNames.isName(name);
    if (!whole && !HostNames.isAddress(parts.group(1))) {
      return null;
    }
    Set<String> options = new TreeSet<>();
    for (String option :
        Objects.requireNonNullElse(parts.group(3), "").toLowerCase(Locale.ROOT).split(",", -1)) {
      options.add(SHORT_FORMS.getOrDefault(option, option));
    }
    options.remove("");
    return new Rule(name, options);
  }
}
