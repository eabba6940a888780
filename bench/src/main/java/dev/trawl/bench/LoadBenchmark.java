package dev.trawl.bench;

import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.bench.workload.Workloads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Times loading a saved searcher from the file cache, beside building it. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(2)
@Warmup(iterations = 1)
@Measurement(iterations = 3)
@SuppressWarnings("NullAway.Init") // JMH runs the setup first.
public class LoadBenchmark {
  /** A name that {@link Workloads} knows. */
  @Param({"hosts-1m"})
  public String workload;

  private List<String> patterns;
  private Path file;

  @Setup
  public void save() throws IOException {
    patterns = Workloads.named(workload).patterns();
    file = Files.createTempFile("trawl", ".trawl");
    build().save(file);
  }

  @TearDown
  public void delete() throws IOException {
    Files.delete(file);
  }

  @Benchmark
  public TextSearcher build() {
    return Trawl.builder().build(patterns);
  }

  @Benchmark
  public TextSearcher load() throws IOException {
    return Trawl.load(file);
  }
}
