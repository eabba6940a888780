package dev.trawl.bench;

import dev.trawl.bench.contender.Answer;
import dev.trawl.bench.contender.Finder;
import dev.trawl.bench.contender.Tally;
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
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Times one search of a workload's text. The {@code megabytes} row of JMH's output is MB/s. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@Fork(2)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH runs the setup first.
public class SearchBenchmark {
  private Inspection inspection;
  private Finder finder;
  private Consumer<Tally> search;
  private double megabytes;

  /** Counts the bytes that have been searched. */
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
    Workload given = subject.contender().shareOf(subject.load());
    inspection = new Inspection(subject, given);
    try {
      finder = inspection.build();
      search = finder.bind(given.text(), subject.task().call());
      inspection.check(Answer.of(search));
      inspection.warmUp(finder, () -> search.accept(new Tally()));
    } finally {
      inspection.tell();
    }
    megabytes = given.textBytes() / 1e6;
  }

  @TearDown
  public void explain() {
    inspection.explain(finder);
  }

  @Benchmark
  public Tally search(Volume volume) {
    Tally tally = new Tally();
    search.accept(tally);
    volume.megabytes += megabytes;
    return tally;
  }
}
