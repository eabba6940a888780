package dev.trawl.bench.report;

import dev.trawl.Engine;
import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.contender.Phrases;
import dev.trawl.bench.contender.Task;
import dev.trawl.bench.workload.Description;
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
 * @param engine in words, the engine and filter that Trawl used, or Hyperscan's version
 * @param speeds MB/s in each measured iteration, fork after fork
 * @param builtOnce whether the build time is that of one first build, and not of a warm one
 * @param states the size of Trawl's automaton, or 0
 * @param difference null if its matches are the right ones, as they all are before version 4
 * @param layout the engine that Trawl used, from version 6
 * @param coreShare how much of a core its forks got, from version 6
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
    @Nullable Difference difference,
    @Nullable Engine layout,
    @Nullable Double coreShare) {
  /** The measured iterations of one fork, in every version of the format. */
  public static final int ITERATIONS = 4;

  /** With less of a core than this, a JVM was sharing it. */
  static final double STEADY_SHARE = 0.85;

  /** Speeds of the same search that differ by more than this are no basis for a tie. */
  private static final double NARROW = 1.67;

  /** A workload's sizes. The matches are those in the bytes that the contender was given. */
  public record Data(
      String name,
      int patterns,
      long patternChars,
      long textBytes,
      long searchedBytes,
      long matches) {
    Description description() {
      return Description.of(name, patterns);
    }
  }

  boolean isWhole() {
    return Stream.of(group, data, task, contender, problem, engine, speeds)
            .allMatch(Objects::nonNull)
        && Stream.of(
                data.name,
                task.kind(),
                task.call(),
                task.writing().noise(),
                task.writing().joiners())
            .allMatch(Objects::nonNull)
        && Stream.of(task.writing().folds(), task.writing().groups(), task.writing().exceptions())
            .allMatch(list -> list != null && list.stream().allMatch(Objects::nonNull))
        && speeds.stream().allMatch(speed -> speed != null && speed > 0)
        && (difference == null || difference.lacks() != null)
        && (coreShare == null || coreShare > 0)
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

  /** Names the workload, and those options of a task that are not part of it. */
  String title(Task shown) {
    return Phrases.join(", ", data.description().label(), shown.describeOn(data.name));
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
    return contender == Contender.AUTO
        ? configuration() + " (" + layoutName() + ")"
        : configuration();
  }

  /** Returns the name of what a user would have to ask for. */
  String configuration() {
    return name() + (isUnfiltered() ? " with no prefilter" : "");
  }

  boolean isUnfiltered() {
    return contender.isTrawl() && !task.call().filtered();
  }

  /** Returns the name of the engine that Trawl used. Older files have it only in words. */
  String layoutName() {
    return layout != null ? layout.name() : engine.replaceAll(",.*", "");
  }

  /** Returns the time that the whole text takes, or would take at the speed of a slice. */
  double millis() {
    return data.textBytes / speed() / 1e3;
  }

  DoubleSummaryStatistics byFork() {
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

  /**
   * Returns by what factor its speed may be off: the fastest fork over the slowest, or with one
   * fork, the same for its iterations. On a shared core, it may have had all of it or far less.
   */
  double spread() {
    DoubleSummaryStatistics seen =
        forks() > 1 ? byFork() : speeds.stream().mapToDouble(speed -> speed).summaryStatistics();
    return Math.max(
        seen.getMax() / seen.getMin(),
        coreShare != null && coreShare < STEADY_SHARE ? NARROW / coreShare : 1);
  }

  boolean isNoisy() {
    return spread() > NARROW;
  }

  Gap against(Result other) {
    return Gap.between(this, other);
  }

  /**
   * A first build has the loading of classes in it, or some of that, so only warm and steady ones
   * compare.
   */
  boolean wasBuiltLike(Result other) {
    return !builtOnce && !other.builtOnce && !isNoisy() && !other.isNoisy();
  }
}
