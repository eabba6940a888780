package dev.trawl.bench;

import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.contender.Finder;
import dev.trawl.bench.contender.Task;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Times building a searcher from a list of strings. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(2)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class BuildBenchmark {
  private List<String> patterns = List.of();
  private Task task = Task.PLAIN;
  private Contender contender = Contender.AUTO;

  @Setup
  public void load(Subject subject) throws IOException {
    Inspection.endWithParent();
    patterns = subject.load().patterns();
    task = subject.task();
    contender = subject.contender();
  }

  @Benchmark
  public Finder build() {
    Finder finder = contender.build(patterns, task);
    finder.release();
    return finder;
  }
}
