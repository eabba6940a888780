package dev.trawl.lists;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The addresses to which a list sends the names that it blocks. They are those that lead nowhere,
 * and the one that most of its lines share, as when a local server answers for all that is blocked.
 */
final class Sinkholes {
  private final Supplier<Stream<String>> lines;

  /** It takes a pass over the list, and most lists never need it. It is empty if there is none. */
  private @Nullable String shared;

  Sinkholes(Supplier<Stream<String>> lines) {
    this.lines = lines;
  }

  boolean has(String address) {
    if (HostNames.leadsNowhere(address)) {
      return true;
    }
    if (shared == null) {
      shared = sharedAddress();
    }
    return !shared.isEmpty() && shared.equals(address);
  }

  private String sharedAddress() {
    Map<String, Integer> counts = new HashMap<>();
    int all = 0;
    for (Iterator<String> each = lines.get().iterator(); each.hasNext(); ) {
      String line = each.next();
      List<String> words =
          HostNames.words(line.replace('/', ' ').replace('"', ' ').replace('\'', ' '));
      String first = words.get(0);
      String last = words.get(words.size() - 1);
      String address = HostNames.isAddress(first) ? first : last;
      if (words.size() > 1
          && !line.startsWith("server=")
          && !HostNames.isOwnMachine(last.equals(address) ? first : last)
          && HostNames.isAddress(address)) {
        all++;
        counts.merge(address, 1, Integer::sum);
      }
    }
    int most = Math.max(1, all / 2);
    return counts.entrySet().stream()
        .filter(count -> count.getValue() > most)
        .map(Map.Entry::getKey)
        .findAny()
        .orElse("");
  }
}
