package dev.trawl.bench;

import dev.trawl.bench.contender.Answer;
import dev.trawl.bench.contender.Finder;
import dev.trawl.bench.contender.Tally;
import dev.trawl.bench.contender.Task;
import dev.trawl.bench.workload.Workload;
import java.io.IOException;
import java.util.function.Consumer;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Times one search of a workload's text. The {@code megabytes} row of JMH's output is MB/s. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@Fork(2)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class SearchBenchmark {
  private Consumer<Tally> search = tally -> {};
  private double megabytes;

  /** Counts the UTF-8 that has been searched. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Volume {
    public double megabytes;

    @Setup(Level.Iteration)
    public void reset() {
      megabytes = 0;
    }
  }

  /** Builds the contender, checks its answer, and warms it up. */
  @Setup
  public void buildAndCheck(Subject subject) throws IOException {
    Workload whole = subject.load();
    Workload given = whole.slice(subject.contender().sliceLength(whole.patterns().size()));
    Task task = subject.task();
    try (Inspection inspection = new Inspection(given)) {
      Finder finder = inspection.build(subject.contender(), task);
      search = finder.bind(given.text(), task.call());
      Answer expected =
          inspection
              .expected()
              .orElseGet(
                  () ->
                      Answer.expected(
                          subject.workload,
                          given,
                          task,
                          given.text().length() == whole.text().length(),
                          () -> Answer.reference(given.patterns(), task)));
      inspection.check(Answer.of(search), expected, subject.contender(), task);
      inspection.warmUp(finder, () -> search.accept(new Tally()));
    }
    megabytes = given.textBytes() / 1e6;
  }

  @Benchmark
  public Tally search(Volume volume) {
    Tally tally = new Tally();
    search.accept(tally);
    volume.megabytes += megabytes;
    return tally;
  }
}
