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

  /** Those that are right, run on any JVM and fit, fastest first. */
  private final List<Result> candidates;

  Recommendation(Heat heat, long maxMemory) {
    this.heat = heat;
    this.maxMemory = maxMemory;
    candidates =
        heat.field().stream()
            .filter(
                result ->
                    !result.contender().isNative()
                        && result.task().call().form() == heat.task().call().form()
                        && result.isRight()
                        && result.memoryBytes() <= maxMemory
                        && !heat.isOverBudget(result))
            .toList();
  }

  /** Returns the advice for each race of some groups. */
  static List<Recommendation> allOf(List<Result> results, long maxMemory, Group... groups) {
    return Heat.allOf(results, groups).stream()
        .map(heat -> new Recommendation(heat, maxMemory))
        .toList();
  }

  /** Returns AUTO and the contender that is advised in its place, wherever that is for speed. */
  public static List<Result> disputed(List<Result> results, long maxMemory) {
    return allOf(results, maxMemory, Group.WORKLOAD, Group.ENCODED).stream()
        .flatMap(Recommendation::disputed)
        .toList();
  }

  private Stream<Result> disputed() {
    Optional<Result> auto = heat.of(Contender.AUTO).filter(candidates::contains);
    boolean isDisputed = auto.isPresent() && !auto.equals(choice());
    return isDisputed ? Stream.concat(auto.stream(), choice().stream()) : Stream.empty();
  }

  boolean advises(String configuration) {
    return choice().filter(chosen -> chosen.configuration().equals(configuration)).isPresent();
  }

  /**
   * Returns {@code AUTO} unless another is clearly faster, since it needs no setting. Otherwise it
   * returns the fastest, unless one that ties with it is much smaller.
   */
  Optional<Result> choice() {
    Optional<Result> auto = heat.of(Contender.AUTO).filter(leaders()::contains);
    Optional<Result> fastest = leaders().stream().findFirst();
    return auto.or(() -> fastest.map(one -> isMuchSmaller(smallest(), one) ? smallest() : one));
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
  private Optional<Result> rival(Result chosen) {
    List<Result> others =
        heat.field().stream()
            .filter(result -> !result.equals(chosen) && !result.contender().isNative())
            .toList();
    return others.stream()
        .filter(result -> !chosen.contender().isTrawl() || result.contender().isJvmPeer())
        .findFirst()
        .or(() -> others.stream().findFirst());
  }

  /** Returns the choice against its rival. */
  Optional<Lead> lead() {
    return choice().flatMap(chosen -> rival(chosen).map(rival -> new Lead(chosen, rival)));
  }

  /** Returns whether noise hides how the choice stands against its nearest rival. */
  boolean isUndecided() {
    return lead().filter(lead -> lead.gap() == Gap.NOISY).isPresent();
  }

  /** Returns the choice, its margin and its memory. */
  String sentence() {
    Result chosen = choice().orElse(null);
    if (chosen == null) {
      boolean noneRan = heat.ranked().isEmpty();
      return noneRan
          ? "No contender finished."
          : "Nothing fits in " + Figures.size(maxMemory) + ".";
    }
    String how =
        lead().map(Recommendation::margin).orElse(Figures.number(chosen.speed()) + " MB/s");
    return "Use %s: %s, in %s.".formatted(chosen.label(), how, Figures.size(chosen.memoryBytes()));
  }

  private static String margin(Lead lead) {
    return switch (lead.gap()) {
          case CLOSE -> "level with ";
          case NOISY -> "the run was too noisy to rank it against ";
          default -> lead + " the speed of ";
        }
        + lead.rival().label();
  }

  /** Names the leaders that stand to the choice in some way. */
  private Optional<String> leaders(Result chosen, Gap gap) {
    List<String> labels =
        leaders().stream()
            .filter(one -> !one.equals(chosen) && one.against(chosen) == gap)
            .map(Result::label)
            .toList();
    return labels.isEmpty() ? Optional.empty() : Optional.of(Figures.list(labels));
  }

  /** Returns a few short sentences on what came close, what is faster, and the build. */
  List<String> reasons() {
    return choice().map(this::reasons).orElse(List.of());
  }

  private List<String> reasons(Result chosen) {
    List<String> reasons = new ArrayList<>();
    String name = chosen.configuration();
    leaders(chosen, Gap.CLOSE).ifPresent(ties -> reasons.add(name + " ties with " + ties + "."));
    leaders(chosen, Gap.NOISY)
        .map(others -> "The run was too noisy to rank " + name + " against " + others + ".")
        .ifPresent(reasons::add);
    Optional<SmallerPeers> smaller = SmallerPeers.of(heat, chosen);
    smaller.map(SmallerPeers::sentences).ifPresent(reasons::add);
    boolean isNamed = smaller.map(SmallerPeers::nearest).equals(Optional.of(smallest()));
    if (isMuchSmaller(smallest(), chosen) && !isNamed) {
      reasons.add(
          smallest().label() + " takes only " + Figures.size(smallest().memoryBytes()) + ".");
    }
    for (Result other : heat.field()) {
      if (isClearlyFaster(other, chosen) && !candidates.contains(other)) {
        String label = other.isRight() ? other.label() : other.contender().label();
        reasons.add(
            label + " is " + new Lead(other, chosen) + " as fast, but " + drawbackOf(other));
      }
    }
    rival(chosen)
        .filter(rival -> !rival.isRight() && !isClearlyFaster(rival, chosen))
        .ifPresent(
            rival -> reasons.add(rival.contender().label() + " " + rival.howItDiffers() + "."));
    payback(chosen).ifPresent(reasons::add);
    return reasons;
  }

  private static boolean isClearlyFaster(Result one, Result other) {
    return one.against(other) == Gap.FASTER;
  }

  private String drawbackOf(Result faster) {
    if (!faster.isRight()) {
      return faster.howItDiffers() + ".";
    }
    String bound = faster.memoryBytes() > maxMemory ? "limit" : "budget";
    return faster.contender().isNative()
        ? "is native code."
        : "is over the memory " + bound + ": it takes " + Figures.size(faster.memoryBytes()) + ".";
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
                    && other.against(chosen) == Gap.SLOWER)
        .max(Comparator.comparingDouble(bytes))
        .map(
            other ->
                "%s takes %s to build, so for less than %s of text in all, %s is done sooner."
                    .formatted(
                        chosen.configuration(),
                        Figures.time(chosen.buildMillis()),
                        Figures.size(Math.round(bytes.applyAsDouble(other))),
                        other.configuration()));
  }
}
