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
   * Returns {@code AUTO} unless another is clearly faster, since it needs no setting. Otherwise it
   * returns the fastest, unless one that ties with it is much smaller.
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
    return candidates.stream()
        .takeWhile(result -> !result.against(candidates.get(0)).isClear())
        .toList();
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

  /** Returns whether noise hides how the choice stands against its nearest rival. */
  boolean isUndecided() {
    return choice().flatMap(chosen -> rival(chosen).map(chosen::against)).orElse(Gap.CLOSE)
        == Gap.NOISY;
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
                        .map(rival -> margin(chosen, rival))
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

  private static String margin(Result chosen, Result rival) {
    return switch (chosen.against(rival)) {
          case CLOSE -> "level with ";
          case NOISY -> "the run was too noisy to rank it against ";
          default -> Figures.ratio(chosen.speed() / rival.speed()) + " the speed of ";
        }
        + rival.label();
  }

  /** Names the leaders that stand to the choice in some way. */
  private String leaders(Result chosen, Gap gap) {
    return Figures.list(
        leaders().stream()
            .filter(result -> !result.equals(chosen) && result.against(chosen) == gap)
            .map(Result::label)
            .toList());
  }

  /** Returns a few short sentences on what came close, what is faster, and the build. */
  List<String> reasons() {
    List<String> reasons = new ArrayList<>();
    choice()
        .ifPresent(
            chosen -> {
              if (!leaders(chosen, Gap.CLOSE).isEmpty()) {
                reasons.add(
                    chosen.configuration() + " ties with " + leaders(chosen, Gap.CLOSE) + ".");
              }
              if (!leaders(chosen, Gap.NOISY).isEmpty()) {
                reasons.add(
                    "The run was too noisy to rank "
                        + chosen.configuration()
                        + " against "
                        + leaders(chosen, Gap.NOISY)
                        + ".");
              }
              Optional<SmallerPeers> smaller = SmallerPeers.of(heat, chosen);
              smaller.map(SmallerPeers::sentences).ifPresent(reasons::add);
              boolean isNamed = smaller.map(SmallerPeers::nearest).equals(Optional.of(smallest()));
              if (isMuchSmaller(smallest(), chosen) && !isNamed) {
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
    return one.against(other) == Gap.FASTER;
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
                    && other.wasBuiltLike(chosen)
                    && !other.isNoisy()
                    && !chosen.isNoisy()
                    && other.against(chosen) == Gap.SLOWER)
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
