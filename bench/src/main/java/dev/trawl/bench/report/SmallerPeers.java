package dev.trawl.bench.report;

import dev.trawl.bench.contender.Call;
import dev.trawl.bench.contender.Contender;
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
        heat.field().stream().filter(result -> result.memoryBytes() > 0).toList();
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

  /** Returns those of AUTO, in each race on strings in which it has any. */
  static List<SmallerPeers> ofAuto(List<Heat> heats) {
    return heats.stream()
        .filter(heat -> heat.task().call().form() != Call.Form.UTF8)
        .flatMap(heat -> heat.of(Contender.AUTO).flatMap(auto -> of(heat, auto)).stream())
        .toList();
  }

  static Section section(List<Heat> heats) {
    return new Section(
        "Where Trawl is larger",
        "In these races another JVM library takes less memory than AUTO. Of the settings that ran, the nearest is the fastest that is as small, or else the smallest.",
        new Columns<>(ofAuto(heats))
            .add("Workload", one -> one.own.data().description().label())
            .add("AUTO", one -> Figures.size(one.own.memoryBytes()))
            .add("Smaller on the JVM", one -> String.join("; ", one.names()))
            .add(
                "Trawl's nearest setting",
                one -> one.isSmallest() ? "none is smaller" : one.nearestSetting())
            .add(
                "Its speed against AUTO",
                one -> one.isSmallest() ? "" : new Lead(one.nearest, one.own).toString())
            .table(""));
  }

  String sentences() {
    return "%s %s smaller than %s. "
            .formatted(Figures.list(names()), peers.size() == 1 ? "is" : "are", withSize(own))
        + (isSmallest()
            ? "No setting of Trawl that ran is smaller."
            : "Trawl comes nearest as %s, whose speed against %s is %s."
                .formatted(nearestSetting(), own.configuration(), new Lead(nearest, own)));
  }

  private String nearestSetting() {
    return withSize(nearest).replace("Trawl ", "");
  }

  private boolean isSmallest() {
    return nearest.memoryBytes() >= own.memoryBytes();
  }

  private List<String> names() {
    return peers.stream().map(SmallerPeers::withSize).toList();
  }

  private static String withSize(Result result) {
    return result.configuration() + " (" + Figures.size(result.memoryBytes()) + ")";
  }
}
