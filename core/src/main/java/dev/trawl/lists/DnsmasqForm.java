package dev.trawl.lists;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The lines of dnsmasq. A name that has a server to ask, or a real address, resolves. */
record DnsmasqForm(Sinkholes sinkholes) implements Form {
  static final Pattern RULE =
      Pattern.compile("(address|local|server)=/([^\\s#]+)/(\\S*)(?:\\s+#.*)?");

  @Override
  public Blocklist.@Nullable Line read(String line) {
    Matcher rule = RULE.matcher(line.strip());
    if (!rule.matches()) {
      return null;
    }
    String target = rule.group(3);
    boolean blocks =
        target.isEmpty()
            || (rule.group(1).equals("address")
                ? target.equals("#") || sinkholes.has(target)
                : target.equals("0.0.0.0"));
    List<String> names = Stream.of(rule.group(2).split("/", -1)).map(HostNames::bare).toList();
    return blocks
            && names.stream().allMatch(name -> HostNames.isName(name) || HostNames.isAddress(name))
        ? Blocklist.Line.blocking(names)
        : Blocklist.Line.LEFT_OUT;
  }
}
