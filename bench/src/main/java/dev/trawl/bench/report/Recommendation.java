package dev.trawl.bench.report;

import dev.trawl.bench.contender.Contender;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Which contender to use for one workload, and why. */
public final class Recommendation {
  private static final int MUCH_SMALLER = 2;

  final Heat heat;
  private final long maxMemory;

  /**
   * Those that are right, run on any JVM and fit, fastest first. {@code AUTO} stands for its
   * engine.
   */
  private final List<Result> candidates;

  Recommendation(Heat heat, long maxMemory) {
    this.heat = heat;
    this.maxMemory = maxMemory;
    candidates =
        heat.distinct().stream()
            .filter(
                result ->
                    result.contender() != Contender.HYPERSCAN
                        && result.isRight()
                        && result.memoryBytes() <= maxMemory
                        && !heat.isOverBudget(result))
            .toList();
  }

  /** Returns the advice for each race of a group. */
  static List<Recommendation> allOf(List<Result> results, long maxMemory, Group group) {
    List<Heat> engines = Heat.allOf(results, Group.ENGINES);
    return Heat.allOf(results, group).stream()
        .map(heat -> new Recommendation(heat.with(engines), maxMemory))
        .toList();
  }

  /** Returns AUTO and the contender that is advised in its place, wherever that is for speed. */
  public static List<Result> disputed(List<Result> results, long maxMemory) {
    return Stream.of(Group.WORKLOAD, Group.ENCODED)
        .flatMap(group -> allOf(results, maxMemory, group).stream())
        .flatMap(Recommendation::disputed)
        .toList();
  }

  private Stream<Result> disputed() {
    return choice().filter(chosen -> chosen.contender() != Contender.AUTO).stream()
        .flatMap(
            chosen ->
                heat.of(Contender.AUTO).filter(candidates::contains).stream()
                    .flatMap(auto -> Stream.of(auto, chosen)));
  }

  boolean advises(String configuration) {
    return choice().filter(chosen -> chosen.configuration().equals(configuration)).isPresent();
  }

  /**
   * Returns {@code AUTO} if it leads or ties, since it needs no setting. Otherwise it returns the
   * fastest, unless one that ties with it is much smaller.
   */
  Optional<Result> choice() {
    return leaders().stream()
        .min(Comparator.comparing(result -> result.contender() != Contender.AUTO))
        .map(
            usual ->
                usual.contender() != Contender.AUTO && isMuchSmaller(smallest(), usual)
                    ? smallest()
                    : usual);
  }

  private Result smallest() {
    return Collections.min(leaders(), Comparator.comparingLong(Result::memoryBytes));
  }

  private static boolean isMuchSmaller(Result one, Result other) {
    return MUCH_SMALLER * one.memoryBytes() <= other.memoryBytes();
  }

  /** A wide interval does not carry one past a faster contender that is clearly behind. */
  private List<Result> leaders() {
    return candidates.stream().takeWhile(result -> result.ties(candidates.get(0))).toList();
  }

  /** The fastest other library, or if none can do the task, the next engine. */
  Optional<Result> rival(Result chosen) {
    List<Result> others =
        heat.distinct().stream()
            .filter(result -> !result.equals(chosen) && result.contender() != Contender.HYPERSCAN)
            .toList();
    return others.stream()
        .filter(result -> !chosen.contender().isTrawl() || result.contender().isJvmPeer())
        .findFirst()
        .or(() -> others.stream().findFirst());
  }

  /** Returns the choice, its margin and its memory. */
  String sentence() {
    return choice()
        .map(
            chosen ->
                "Use "
                    + chosen.label()
                    + ": "
                    + rival(chosen)
                        .map(
                            rival ->
                                (chosen.ties(rival)
                                        ? "level with "
                                        : Figures.ratio(chosen.speed() / rival.speed())
                                            + " the speed of ")
                                    + rival.label())
                        .orElse(Figures.number(chosen.speed()) + " MB/s")
                    + ", in "
                    + Figures.size((double) chosen.memoryBytes())
                    + ".")
        .orElseGet(
            () ->
                heat.ranked().isEmpty()
                    ? "No contender finished."
                    : "Nothing fits in " + Figures.size((double) maxMemory) + ".");
  }

  /** Returns a few short sentences on what came close, what is faster, and the build. */
  List<String> reasons() {
    List<String> reasons = new ArrayList<>();
    choice()
        .ifPresent(
            chosen -> {
              List<String> tied =
                  leaders().stream()
                      .filter(result -> !result.equals(chosen))
                      .map(Result::label)
                      .toList();
              if (!tied.isEmpty()) {
                reasons.add(
                    chosen.configuration()
                        + " ties with "
                        + String.join(" and ", tied)
                        + (chosen.equals(smallest()) ? ", and is the smallest of them." : "."));
              }
              if (isMuchSmaller(smallest(), chosen)) {
                reasons.add(
                    smallest().label()
                        + " takes only "
                        + Figures.size((double) smallest().memoryBytes())
                        + ".");
              }
              heat.distinct().stream()
                  .filter(result -> isClearlyFaster(result, chosen) && !candidates.contains(result))
                  .forEach(
                      faster ->
                          reasons.add(
                              (faster.isRight() ? faster.label() : faster.contender().label())
                                  + " is "
                                  + Figures.ratio(faster.speed() / chosen.speed())
                                  + " as fast, but "
                                  + drawbackOf(faster)));
              rival(chosen)
                  .filter(rival -> !rival.isRight() && !isClearlyFaster(rival, chosen))
                  .ifPresent(
                      rival ->
                          reasons.add(
                              rival.contender().label() + " " + rival.howItDiffers() + "."));
              payback(chosen).ifPresent(reasons::add);
            });
    return reasons;
  }

  private static boolean isClearlyFaster(Result one, Result other) {
    return one.speed() > other.speed() && !one.ties(other);
  }

  private String drawbackOf(Result faster) {
    if (!faster.isRight()) {
      return faster.howItDiffers() + ".";
    }
    if (faster.contender() == Contender.HYPERSCAN) {
      return "is native code.";
    }
    return (faster.memoryBytes() > maxMemory
            ? "is over the memory limit"
            : "is over the memory budget")
        + ": it takes "
        + Figures.size((double) faster.memoryBytes())
        + ".";
  }

  /**
   * Finds the amount of text after which no slower contender is ahead by its quicker build. Turning
   * off the prefilter is no such gain, since a searcher puts off building that.
   */
  private Optional<String> payback(Result chosen) {
    ToDoubleFunction<Result> bytes =
        other ->
            (chosen.buildMillis() - other.buildMillis())
                * 1e3
                / (1 / other.speed() - 1 / chosen.speed());
    return candidates.stream()
        .filter(
            other ->
                !other.isUnfiltered()
                    && other.buildMillis() < chosen.buildMillis()
                    && other.speed() < chosen.speed()
                    && !other.ties(chosen))
        .max(Comparator.comparingDouble(bytes))
        .map(
            other ->
                chosen.configuration()
                    + " takes "
                    + Figures.time(chosen.buildMillis())
                    + " to build, so for less than "
                    + Figures.size(bytes.applyAsDouble(other))
                    + " of text in all, "
                    + other.configuration()
                    + " is done sooner.");
  }
}
