package dev.trawl.bench.report;

import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.report.Section.Part;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The races of a whole run in which something else beat AUTO. */
final class Losses {
  /** A smaller lead is not listed as a loss. */
  private static final double MARGIN = 1.1;

  private Losses() {}

  static Section toOthers(List<Heat> heats) {
    List<Part> table =
        new Columns<>(heats.stream().filter(Losses::isLost).toList())
            .add("Workload", Heat::title)
            .addIfAny("Faster on the JVM", Losses::onTheJvm)
            .addIfAny("Faster in native code", Losses::inNativeCode)
            .addIfAny("Builds sooner", Losses::inBuilding)
            .table("");
    String text =
        heats.stream().allMatch(heat -> heat.leadOver(Contender::isPeer).isEmpty())
            ? "No other library was timed in this run."
            : table.isEmpty()
                ? "No other library beat AUTO by more than 10% in speed, or in a build time that can be compared."
                : "Each cell names the library that beat AUTO by more than 10%, and says by what factor. Where AUTO searched UTF-8, the libraries for strings searched the same text as a String. Builds are compared only in the races under Speed, and only if both were warm and steady. Losses to Hyperscan in other sections than Speed are not repeated.";
    return Section.saying("Where Trawl loses", text, table);
  }

  private static boolean isLost(Heat heat) {
    return Stream.of(onTheJvm(heat), inNativeCode(heat), inBuilding(heat))
        .anyMatch(Optional::isPresent);
  }

  private static Optional<String> onTheJvm(Heat heat) {
    return faster(heat, other -> !other.isTrawl() && !other.isNative());
  }

  private static Optional<String> inNativeCode(Heat heat) {
    return faster(
        heat,
        other ->
            other.isNative()
                && List.of(Group.WORKLOAD, Group.ENCODED).contains(heat.first().group()));
  }

  /** A tie is listed too, or a noisy run would hide our losses. */
  private static Optional<String> faster(Heat heat, Predicate<Contender> among) {
    return heat.leadOver(among)
        .map(Lead::reversed)
        .filter(lead -> lead.ratio() > MARGIN)
        .map(lead -> lead.own().name() + ", " + lead);
  }

  /** KMP has next to nothing to build, and is left out. */
  private static Optional<String> inBuilding(Heat heat) {
    return heat.of(Contender.AUTO)
        .filter(auto -> auto.group() == Group.WORKLOAD)
        .flatMap(
            auto ->
                heat.ranked().stream()
                    .filter(other -> other.contender().isPeer() && other.wasBuiltLike(auto))
                    .min(Comparator.comparingDouble(Result::buildMillis))
                    .filter(other -> auto.buildMillis() > MARGIN * other.buildMillis())
                    .map(
                        other ->
                            other.name()
                                + ", "
                                + Figures.ratio(auto.buildMillis() / other.buildMillis())));
  }

  static Section toOwnEngines(List<Heat> heats) {
    List<Part> table =
        new Columns<>(heats.stream().flatMap(heat -> toAnotherEngine(heat).stream()).toList())
            .add("Workload", lead -> lead.own().title(lead.own().task()))
            .add("AUTO picks", lead -> lead.own().layoutName())
            .add("Fastest within the budget", lead -> lead.rival().layoutName())
            .add("AUTO is slower by", lead -> Math.round(100 * (1 - lead.ratio())) + "%")
            .table("");
    String text =
        table.isEmpty()
            ? "In no race was another engine within the memory budget clearly faster than AUTO's."
            : "In these races, another engine within the memory budget was faster than the one that AUTO picks. In the others, none was clearly faster.";
    return Section.saying("How well AUTO chooses", text, table);
  }

  private static Optional<Lead> toAnotherEngine(Heat heat) {
    return heat.leadOver(
            heat.field().stream()
                .filter(
                    one ->
                        one.contender().isTrawl()
                            && !one.isUnfiltered()
                            && !heat.isOverBudget(one)))
        .filter(lead -> lead.gap() == Gap.SLOWER);
  }
}
