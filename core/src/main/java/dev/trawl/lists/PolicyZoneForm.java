package dev.trawl.lists;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A response policy zone, which is a DNS zone file whose records say what to do with a name. */
final class PolicyZoneForm implements Form {
  private static final Set<String> TYPES = Set.of("soa", "ns", "cname", "a", "aaaa", "txt");

  /** The targets that say: no such name, no data, and no answer at all. */
  private static final Set<String> BLOCKING = Set.of(".", "*.", "rpz-drop.");

  /** Such an owner names a client, a name server or an answer, and not what is asked for. */
  private static final List<String> OTHER_TRIGGERS =
      List.of(".rpz-ip", ".rpz-client-ip", ".rpz-nsip", ".rpz-nsdname");

  /** Stands for the zone's name, which a file may leave to the server's configuration. */
  private static final String UNNAMED = "<zone>.";

  /** Stands for a name that is too long for the DNS. Nothing under it is a name. */
  private static final String TOO_LONG = "<too long>.";

  private static final int LONGEST_NAME = 1_000;

  private final Sinkholes sinkholes;
  private String origin = UNNAMED;
  private String zone = UNNAMED;

  /** Whether the zone's name is only taken from an origin, which may be of a part of the zone. */
  private boolean isGuessed;

  private String owner = UNNAMED;
  private boolean inParentheses;

  PolicyZoneForm(Sinkholes sinkholes) {
    this.sinkholes = sinkholes;
  }

  @Override
  public @Nullable Line read(String line) {
    if (!inParentheses && line.startsWith("0.0.0.0 ")) {
      return null; // The commonest line of all is spared a second split.
    }
    List<String> words = HostNames.words(line);
    if (inParentheses) {
      inParentheses = words.stream().noneMatch(word -> word.contains(")"));
      return Line.REMARK;
    }
    if (words.get(0).equals("$origin") && words.size() > 1) {
      return moveOrigin(words.get(1));
    }
    if (words.get(0).equals("$ttl")) {
      return Line.REMARK;
    }
    // A record has an owner unless it is indented, and may have a time to live and a class.
    int first = Character.isWhitespace(line.charAt(0)) && isType(words, typeFrom(words, 0)) ? 0 : 1;
    int type = typeFrom(words, first);
    if (!isType(words, type) || HostNames.isAddress(words.get(0))) {
      return null;
    }
    owner = first == 0 ? owner : absolute(words.get(0));
    String target = String.join(" ", words.subList(type + 1, words.size()));
    return switch (words.get(type)) {
      case "soa" -> beginZone(target);
      case "ns" -> Line.REMARK;
      case "cname" ->
          target.equals("rpz-passthru.")
              ? ofOwner(true)
              : BLOCKING.contains(target) ? ofOwner(false) : Line.LEFT_OUT;
      default -> sinkholes.has(target) ? ofOwner(false) : Line.LEFT_OUT;
    };
  }

  private static int typeFrom(List<String> words, int from) {
    int at = from;
    while (at < Math.min(from + 2, words.size())
        && (words.get(at).equals("in") || isTime(words.get(at)))) {
      at++;
    }
    return at;
  }

  private static boolean isTime(String word) {
    return !word.isEmpty() && Character.isDigit(word.charAt(0)) && word.indexOf('.') < 0;
  }

  private static boolean isType(List<String> words, int at) {
    return at + 1 < words.size() && TYPES.contains(words.get(at));
  }

  private Line moveOrigin(String name) {
    origin = absolute(name);
    if (zone.equals(UNNAMED) && name.endsWith(".") && !origin.equals(TOO_LONG)) {
      zone = origin;
      isGuessed = true;
    }
    return origin.equals(TOO_LONG) ? Line.LEFT_OUT : Line.REMARK;
  }

  private Line beginZone(String fields) {
    zone = owner;
    isGuessed = false;
    inParentheses = fields.contains("(") && !fields.contains(")");
    return Line.REMARK;
  }

  /** The name is the owner's, without that of the zone itself. */
  private Line ofOwner(boolean allows) {
    String suffix =
        owner.endsWith("." + UNNAMED) ? UNNAMED : owner.endsWith("." + zone) ? zone : "";
    String name = HostNames.bare(owner.substring(0, owner.length() - suffix.length()));
    boolean isWildcard = owner.startsWith("*.");
    if (isGuessed && suffix.equals(zone) && !isWildcard && !name.contains(".")) {
      // Either the origin was part of the name, or this is a top-level domain. The reader is told.
      return HostNames.isName(HostNames.bare(owner))
          ? new Line(List.of(HostNames.bare(owner)), allows, true)
          : Line.LEFT_OUT;
    }
    if (owner.equals(zone)
        || !HostNames.isName(name)
        || OTHER_TRIGGERS.stream().anyMatch(name::endsWith)) {
      return Line.LEFT_OUT;
    }
    return Line.of(
        !isWildcard || !name.contains(".")
            ? HostNames.asDomain(name)
            : (allows ? "." : "*.") + name,
        allows);
  }

  private String absolute(String name) {
    if (name.equals("@")) {
      return origin;
    }
    String whole = name.endsWith(".") ? name : name + "." + (origin.equals(".") ? "" : origin);
    return whole.length() > LONGEST_NAME ? TOO_LONG : whole;
  }
}
