package dev.trawl.bench.report;

import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.report.Section.Paragraph;
import dev.trawl.bench.report.Section.Part;
import dev.trawl.bench.report.Section.Table;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The other JVM libraries that take less memory than a setting of Trawl.
 *
 * @param peers the smallest first
 * @param nearest the fastest setting that is as small as any of them, or else the smallest
 */
record SmallerPeers(Result own, List<Result> peers, Result nearest) {
  static Optional<SmallerPeers> of(Heat heat, Result own) {
    Comparator<Result> bySize = Comparator.comparingLong(Result::memoryBytes);
    List<Result> weighed =
        heat.distinct().stream().filter(result -> result.memoryBytes() > 0).toList();
    List<Result> peers =
        weighed.stream()
            .filter(
                result ->
                    result.contender().isJvmPeer() && result.memoryBytes() < own.memoryBytes())
            .sorted(bySize)
            .toList();
    if (peers.isEmpty() || !own.contender().isTrawl()) {
      return Optional.empty();
    }
    List<Result> settings =
        weighed.stream().filter(result -> result.contender().isTrawl()).toList();
    Result nearest =
        settings.stream()
            .filter(result -> result.memoryBytes() <= peers.get(0).memoryBytes())
            .findFirst()
            .orElseGet(() -> Collections.min(settings, bySize));
    return Optional.of(new SmallerPeers(own, peers, nearest));
  }

  /** Returns a table of the races in which AUTO has any. */
  static List<Part> table(List<Heat> heats) {
    Table table =
        new Table(
            "",
            "Workload",
            "AUTO",
            "Smaller on the JVM",
            "Trawl's nearest setting",
            "Its speed against AUTO");
    for (Heat heat : heats) {
      heat.of(Contender.AUTO)
          .flatMap(auto -> of(heat, auto))
          .ifPresent(
              smaller ->
                  table.add(
                      heat.label(),
                      sizeOf(smaller.own),
                      String.join("; ", smaller.names()),
                      smaller.isSmallest()
                          ? "none is smaller"
                          : withSize(smaller.nearest).replace("Trawl ", ""),
                      smaller.isSmallest() ? "" : Figures.lead(smaller.nearest, smaller.own)));
    }
    String intro =
        "In these races another JVM library takes less memory than AUTO. Of the settings that ran, the nearest is the fastest that is as small, or else the smallest.";
    return table.rows().size() == 1 ? List.of() : List.of(new Paragraph(intro), table);
  }

  String sentences() {
    return "%s %s smaller than %s. "
            .formatted(Figures.list(names()), peers.size() == 1 ? "is" : "are", withSize(own))
        + (isSmallest()
            ? "No setting of Trawl that ran is smaller."
            : "Trawl comes nearest as %s, whose speed against %s is %s."
                .formatted(
                    withSize(nearest).replace("Trawl ", ""),
                    own.configuration(),
                    Figures.lead(nearest, own)));
  }

  private boolean isSmallest() {
    return nearest.memoryBytes() >= own.memoryBytes();
  }

  private List<String> names() {
    return peers.stream().map(SmallerPeers::withSize).toList();
  }

  private static String withSize(Result result) {
    return result.configuration() + " (" + sizeOf(result) + ")";
  }

  private static String sizeOf(Result result) {
    return Figures.size((double) result.memoryBytes());
  }
}
