package dev.trawl.lists;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A response policy zone, which is a DNS zone file whose records say what to do with a name. */
final class PolicyZoneForm implements Form {
  /** The owner, which may be left out; a time to live and a class; the type; and the rest. */
  private static final Pattern RECORD =
      Pattern.compile(
          "(?i)(\\S*)\\s+(?:(?:\\d\\w*|IN)\\s+){0,2}(SOA|NS|CNAME|A|AAAA|TXT)\\s+([^;]*?)\\s*(?:;.*)?");

  /** The targets that say: no such name, no data, and no answer at all. */
  private static final Set<String> BLOCKING = Set.of(".", "*.", "rpz-drop.");

  /** Such an owner names a client, a name server or an answer, and not what is asked for. */
  private static final Pattern OTHER_TRIGGER =
      Pattern.compile("(?i).*\\.rpz-(ip|client-ip|nsip|nsdname)");

  private static final int LONGEST_LINE = 2_000;

  private final Sinkholes sinkholes;
  private String origin = "";
  private String apex = "";
  private String owner = "@";
  private boolean inParentheses;

  PolicyZoneForm(Sinkholes sinkholes) {
    this.sinkholes = sinkholes;
  }

  @Override
  public Blocklist.@Nullable Line read(String line) {
    if (inParentheses || line.startsWith("$TTL") || line.startsWith("$ORIGIN")) {
      List<String> words = HostNames.words(line);
      origin = words.size() > 1 && words.get(0).equals("$ORIGIN") ? absolute(words.get(1)) : origin;
      apex = apex.isEmpty() ? origin : apex;
      inParentheses &= words.stream().noneMatch(word -> word.contains(")"));
      return Blocklist.Line.REMARK;
    }
    Matcher record = RECORD.matcher(line);
    if (line.length() > LONGEST_LINE
        || !record.matches()
        || HostNames.isAddress(record.group(1))
        || line.startsWith("local-")) {
      return null;
    }
    owner = record.group(1).isEmpty() ? owner : record.group(1);
    String target = record.group(3).toLowerCase(Locale.ROOT);
    return switch (record.group(2).toUpperCase(Locale.ROOT)) {
      case "SOA" -> beginZone(target);
      case "NS" -> Blocklist.Line.REMARK;
      case "CNAME" -> ownerIf(BLOCKING.contains(target));
      default -> ownerIf(sinkholes.has(target));
    };
  }

  private Blocklist.Line beginZone(String fields) {
    apex = absolute(owner);
    inParentheses = fields.contains("(") && !fields.contains(")");
    return Blocklist.Line.REMARK;
  }

  /** The blocked name is the owner's, without that of the zone itself. */
  private Blocklist.Line ownerIf(boolean blocks) {
    String whole = absolute(owner);
    String inZone =
        whole.endsWith("." + apex) && !apex.isEmpty()
            ? whole.substring(0, whole.length() - apex.length())
            : whole;
    String name = HostNames.bare(inZone);
    return blocks
            && !whole.equals(apex)
            && HostNames.isName(name)
            && !OTHER_TRIGGER.matcher(name).matches()
        ? Blocklist.Line.blocking(List.of(name))
        : Blocklist.Line.LEFT_OUT;
  }

  private String absolute(String name) {
    return name.equals("@")
        ? origin
        : name.endsWith(".") ? name : name + "." + (origin.equals(".") ? "" : origin);
  }
}
