package dev.trawl.bench.report;

import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.contender.Task;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One contender on one workload and task.
 *
 * @param problem why it has no figures, or else empty
 * @param engine the engine and filter that Trawl used, or Hyperscan's version
 * @param speeds MB/s of UTF-8 in each measured iteration, fork after fork
 * @param builtOnce whether the build time is that of one cold build
 * @param states the size of Trawl's automaton, or 0
 * @param difference null if its matches are the right ones, as they all are before version 4
 */
public record Result(
    Group group,
    Data data,
    Task task,
    Contender contender,
    String problem,
    String engine,
    List<Double> speeds,
    double buildMillis,
    boolean builtOnce,
    long memoryBytes,
    int states,
    @Nullable Difference difference) {
  /** The measured iterations of one fork, in every version of the format. */
  public static final int ITERATIONS = 4;

  /** How far two forks of the same code are known to differ. */
  private static final double FORK_SPREAD = 0.3;

  /** A workload's sizes. The matches are those in the bytes that the contender was given. */
  public record Data(
      String name,
      int patterns,
      long patternChars,
      long textBytes,
      long searchedBytes,
      long matches) {}

  boolean isWhole() {
    return Stream.of(group, data, task, contender, problem, engine, speeds)
            .allMatch(Objects::nonNull)
        && Stream.of(
                data.name,
                task.kind(),
                task.call(),
                task.writing().folds(),
                task.writing().groups(),
                task.writing().noise(),
                task.writing().exceptions(),
                task.writing().joiners())
            .allMatch(Objects::nonNull)
        && speeds.stream().allMatch(speed -> speed != null && speed > 0)
        && (difference == null || difference.lacks() != null)
        && !(ran() && speeds.isEmpty());
  }

  boolean ran() {
    return problem.isEmpty();
  }

  boolean isRight() {
    return difference == null;
  }

  /** Says how its matches differ from the right ones, or is empty. */
  String howItDiffers() {
    return difference == null ? "" : difference.from(data.matches);
  }

  /** Returns the contender's name, with a mark if its matches differ. */
  String name() {
    return contender.label() + (isRight() ? "" : " (other matches)");
  }

  double speed() {
    return byFork().getAverage();
  }

  /** Returns half the gap between the slowest fork and the fastest. */
  double error() {
    return (byFork().getMax() - byFork().getMin()) / 2;
  }

  int forks() {
    return (speeds.size() + ITERATIONS - 1) / ITERATIONS;
  }

  String label() {
    return contender == Contender.AUTO ? configuration() + " (" + layout() + ")" : configuration();
  }

  /** Returns the name of what a user would have to ask for. */
  String configuration() {
    return name() + (isUnfiltered() ? " with no prefilter" : "");
  }

  boolean isUnfiltered() {
    return contender.isTrawl() && task.call().isUnfiltered();
  }

  /** Returns the name of the engine that Trawl used. */
  String layout() {
    return engine.replaceAll(",.*", "");
  }

  /** Returns the time that the whole text takes, or would take at the speed of a slice. */
  double millis() {
    return data.textBytes / speed() / 1e3;
  }

  private DoubleSummaryStatistics byFork() {
    return IntStream.range(0, forks())
        .mapToDouble(
            fork ->
                speeds.stream()
                    .skip((long) fork * ITERATIONS)
                    .limit(ITERATIONS)
                    .mapToDouble(speed -> speed)
                    .average()
                    .orElseThrow())
        .summaryStatistics();
  }

  /** Whether their forks overlap, or they are closer than so few forks can tell apart. */
  boolean ties(Result other) {
    double slower = Math.min(speed(), other.speed());
    boolean overlap =
        byFork().getMin() <= other.byFork().getMax()
            && other.byFork().getMin() <= byFork().getMax();
    return overlap
        || slower
            >= (1 - FORK_SPREAD / Math.min(forks(), other.forks()))
                * Math.max(speed(), other.speed());
  }
}
