package dev.trawl.bench.report;

import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.contender.Task;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.openjdk.jmh.util.ListStatistics;

/**
 * One contender on one workload and task.
 *
 * @param problem why it has no figures, or else empty
 * @param engine the engine and filter that Trawl used, or Hyperscan's version
 * @param speeds MB/s of UTF-8 in each measured iteration
 * @param builtOnce whether the build time is that of one cold build, and not from JMH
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
    long memoryBytes) {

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
        && Stream.of(data.name, task.kind(), task.call()).allMatch(Objects::nonNull)
        && speeds.stream().allMatch(speed -> speed != null && speed > 0)
        && !(ran() && speeds.isEmpty());
  }

  boolean ran() {
    return problem.isEmpty();
  }

  double speed() {
    return statistics().getMean();
  }

  /** Returns half the width of the 95% confidence interval of the speed. */
  double error() {
    return speeds.size() > 2 ? statistics().getMeanErrorAt(0.95) : 0;
  }

  /** Returns the time that the whole text takes, or would take at the speed of a slice. */
  double millis() {
    return data.textBytes / speed() / 1e3;
  }

  private ListStatistics statistics() {
    return new ListStatistics(speeds.stream().mapToDouble(speed -> speed).toArray());
  }

  /** Whether the two are within 5%, or their intervals overlap. */
  boolean ties(Result other) {
    double gap = Math.abs(speed() - other.speed());
    return gap <= Math.max(error() + other.error(), 0.05 * Math.max(speed(), other.speed()));
  }
}
