package dev.trawl.lists;

import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Adblock's rules, of which only some block or allow a whole domain. */
public final class AdblockForm implements Form {
  public static final Pattern HEADER = Pattern.compile("(?i)\\[(adblock|adguard|ublock).*]");

  /** Hides part of a page. After a name, its # begins no remark. */
  private static final Pattern COSMETIC = Pattern.compile("(?s)[^\\s#]*+#[@?$%]*+#(#?[^\\s#].*)");

  private static final Pattern DOMAIN_RULE =
      Pattern.compile("(?s)(@@)?\\|\\|?+([^\\^$|\\s]++)(\\^?)\\|?(?:\\$(.*)|\\s++[#!].*)?");

  /** What an option's value may hold in quotes, and a remark after the options. */
  private static final Pattern NO_OPTION = Pattern.compile("(?s)\"[^\"]*+\"|\\s[#!].*");

  private static final String CANCELS = "badfilter";
  private static final String IMPORTANT = "important";
  private static final String REWRITE = "dnsrewrite=";

  /** Any other option applies to only some kinds of request, or changes them. */
  private static final Set<String> OF_WHOLE_DOMAIN =
      Set.of(IMPORTANT, "all", "document", "popup", "third-party");

  private static final Set<String> NO_ANSWERS =
      Set.of("nxdomain", "refused", "servfail", "noerror");

  private static final Map<String, String> SHORT_FORMS =
      Map.of("doc", "document", "3p", "third-party");

  record Rule(boolean allows, String name, Set<String> options) {}

  /** The rules that are cancelled, and the names whose block only an important rule can allow. */
  record Overrides(Set<Rule> cancelled, Set<String> important) {}

  private final Overrides overrides;
  private boolean inUse;

  AdblockForm(Overrides overrides) {
    this.overrides = overrides;
  }

  @Override
  public void survey(String given) {
    String line = given.strip();
    inUse = inUse || line.startsWith("||") || line.startsWith("@@||") || isHeader(line);
    Rule rule = line.indexOf('$') >= 0 ? parse(line) : null;
    if (rule != null && rule.options.remove(CANCELS)) {
      overrides.cancelled.add(rule);
    } else if (rule != null
        && !rule.allows
        && rule.options.contains(IMPORTANT)
        && isOfWholeDomain(rule)) {
      overrides.important.add(rule.name);
    }
  }

  /** Returns whether the list is Adblock's, which changes what its other lines mean. */
  boolean isInUse() {
    return inUse;
  }

  private static boolean isHeader(String line) {
    return line.startsWith("[") && HEADER.matcher(line).matches();
  }

  @Override
  public @Nullable Line read(String given) {
    String line = given.strip();
    if (isHeader(line)) {
      return Line.REMARK;
    }
    if (line.contains("#")
        && COSMETIC.matcher(line).matches()
        && (inUse || !line.startsWith("#"))) {
      return Line.LEFT_OUT;
    }
    Rule rule = parse(line);
    if (rule == null) {
      return null;
    }
    boolean isOverruled =
        rule.allows && overrides.important.contains(rule.name) && !rule.options.contains(IMPORTANT);
    return isOfWholeDomain(rule) && !overrides.cancelled.contains(rule) && !isOverruled
        ? Line.of(rule.name, rule.allows)
        : Line.LEFT_OUT;
  }

  private static boolean isOfWholeDomain(Rule rule) {
    return rule.options.stream()
        .allMatch(
            option ->
                OF_WHOLE_DOMAIN.contains(option) || (!rule.allows && rewritesToNothing(option)));
  }

  /** A rewrite is a code or an address, or in full a code, a type and an answer. */
  private static boolean rewritesToNothing(String option) {
    if (!option.startsWith(REWRITE)) {
      return false;
    }
    String[] fields = option.substring(REWRITE.length()).split(";", -1);
    String answer = fields[fields.length - 1];
    return NO_ANSWERS.contains(answer.isEmpty() ? fields[0] : answer)
        || HostNames.leadsNowhere(answer);
  }

  private static @Nullable Rule parse(String line) {
    Matcher parts =
        line.startsWith("|") || line.startsWith("@@|") ? DOMAIN_RULE.matcher(line) : null;
    if (parts == null || !parts.matches()) {
      return null;
    }
    String written = parts.group(2).substring(parts.group(2).startsWith("*.") ? 2 : 0);
    String name = HostNames.bare(written);
    // Without its ^, a rule such as ||ads. is only the beginning of a name.
    boolean whole = parts.group(3).isEmpty() ? HostNames.isDomain(written) : HostNames.isName(name);
    if (!whole && !(HostNames.isAddress(name) && !written.endsWith("."))) {
      return null;
    }
    Set<String> options = new HashSet<>();
    String all = Objects.requireNonNullElse(parts.group(4), "");
    for (String option : NO_OPTION.matcher(all).replaceAll("").strip().split(",", -1)) {
      if (!option.isEmpty() && !option.startsWith("reason=")) {
        options.add(SHORT_FORMS.getOrDefault(option, option));
      }
    }
    return new Rule(parts.group(1) != null, HostNames.asDomain(name), options);
  }
}
