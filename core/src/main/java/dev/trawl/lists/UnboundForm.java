package dev.trawl.lists;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The local zones and local data of Unbound. */
public final class UnboundForm implements Form {
  private static final String ZONE = "local-zone:";
  private static final String DATA = "local-data:";

  private static final Set<String> REFUSING =
      Set.of("always_deny", "always_refuse", "always_nxdomain", "always_nodata", "always_null");

  /** These answer from the local data, so they block unless that has a real answer. */
  private static final Set<String> ANSWERING =
      Set.of("deny", "refuse", "inform_deny", "static", "redirect", "inform_redirect");

  /** The types of record by which a name can be reached. */
  private static final Set<String> LEADING_ON = Set.of("a", "aaaa", "cname");

  private final Sinkholes sinkholes;
  private final Set<String> resolving = new HashSet<>();

  UnboundForm(Sinkholes sinkholes) {
    this.sinkholes = sinkholes;
  }

  public static boolean isRule(String line) {
    return line.startsWith(ZONE) || line.startsWith(DATA);
  }

  @Override
  public void survey(String given) {
    String line = given.strip();
    List<String> record = line.startsWith(DATA) ? wordsOf(line) : List.of();
    if (record.size() > 2
        && LEADING_ON.contains(record.get(record.size() - 2))
        && !isSunk(record)
        && !record.get(record.size() - 1).equals(".")) {
      resolving.add(HostNames.bare(record.get(0)));
    }
  }

  @Override
  public @Nullable Line read(String given) {
    String line = given.strip();
    if (!isRule(line)) {
      return line.equals("server:") ? Line.REMARK : null;
    }
    List<String> words = wordsOf(line);
    String name = HostNames.bare(words.get(0));
    String last = words.get(words.size() - 1);
    // Data is for one name, as a hosts line is, so it blocks no top-level domain.
    boolean blocks =
        line.startsWith(DATA)
            ? isSunk(words) && name.contains(".") && !resolving.contains(name)
            : REFUSING.contains(last) || (ANSWERING.contains(last) && !resolving.contains(name));
    return blocks && words.size() > 1 && HostNames.isName(name)
        ? Line.of(HostNames.asDomain(name), false)
        : Line.LEFT_OUT;
  }

  private boolean isSunk(List<String> record) {
    return record.size() > 2
        && List.of("a", "aaaa").contains(record.get(record.size() - 2))
        && sinkholes.has(record.get(record.size() - 1));
  }

  private static List<String> wordsOf(String rule) {
    return HostNames.words(rule.substring(ZONE.length()).replace('"', ' ').replace('\'', ' '));
  }
}
