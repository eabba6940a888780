package dev.trawl.lists;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The lines of dnsmasq. A name that has a server to ask, or a real address, resolves. */
public final class DnsmasqForm implements Form {
  private record Rule(List<String> names, boolean blocks) {}

  private final Sinkholes sinkholes;
  private final Set<String> resolving = new HashSet<>();

  DnsmasqForm(Sinkholes sinkholes) {
    this.sinkholes = sinkholes;
  }

  public static boolean isRule(String line) {
    return line.startsWith("address=/")
        || line.startsWith("local=/")
        || line.startsWith("server=/");
  }

  @Override
  public void survey(String given) {
    String line = given.strip();
    Rule rule = line.startsWith("address=/") ? parse(line) : null;
    if (rule != null && !rule.blocks) {
      resolving.addAll(rule.names);
    } else if (line.startsWith("host-record=")) {
      List<String> fields = List.of(HostNames.words(line).get(0).split("[=,]", -1));
      if (fields.stream().anyMatch(field -> HostNames.isAddress(field) && !sinkholes.has(field))) {
        fields.forEach(field -> resolving.add(HostNames.bare(field)));
      }
    }
  }

  @Override
  public @Nullable Line read(String given) {
    String line = given.strip();
    if (!isRule(line)) {
      return null;
    }
    Rule rule = parse(line);
    if (rule == null || !rule.blocks) {
      return Line.LEFT_OUT;
    }
    List<String> names =
        rule.names.stream()
            .filter(name -> !resolving.contains(name))
            .map(HostNames::asDomain)
            .toList();
    return new Line(names, false, names.size() < rule.names.size());
  }

  /** The names are between slashes, and what they are sent to comes last. */
  private @Nullable Rule parse(String line) {
    int end = 0;
    while (end < line.length() && !Character.isWhitespace(line.charAt(end))) {
      end++;
    }
    int first = line.indexOf('/') + 1;
    int last = line.lastIndexOf('/', end);
    if (last < first || (end < line.length() && !line.substring(end).strip().startsWith("#"))) {
      return null;
    }
    List<String> names =
        Stream.of(line.substring(first, last).split("/", -1)).map(HostNames::bare).toList();
    String target = line.substring(last + 1, end);
    boolean blocks =
        target.isEmpty()
            || (line.startsWith("address")
                ? target.equals("#") || sinkholes.has(target)
                : target.equals("0.0.0.0"));
    return names.stream().allMatch(name -> HostNames.isName(name) || HostNames.isAddress(name))
        ? new Rule(names, blocks)
        : null;
  }
}
