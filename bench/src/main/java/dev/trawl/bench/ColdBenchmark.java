package dev.trawl.bench;

import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.contender.Finder;
import dev.trawl.bench.contender.Tally;
import dev.trawl.bench.contender.Task;
import dev.trawl.bench.workload.Workload;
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
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Times a new JVM as it builds a searcher, and searches its first messages. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(4)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@SuppressWarnings("NullAway.Init") // JMH runs the setup first.
public class ColdBenchmark {
  private static final int CHARS = 10_000_000;

  private final Tally tally = new Tally();
  private List<String> patterns;
  private List<String> messages;
  private Task task;
  private Contender contender;
  private Inspection inspection;
  private Finder finder;

  /** Returns a workload with its text repeated, or cut, to the length that is searched. */
  static Workload firstChars(Workload whole) {
    String text = whole.text() + "\n";
    return new Workload(whole.patterns(), text.repeat(1 + CHARS / text.length())).slice(CHARS);
  }

  @Setup
  public void load(Subject subject) throws IOException {
    subject.call = Task.COLD.call().name();
    Workload workload = firstChars(subject.load());
    inspection = new Inspection(subject, workload);
    patterns = workload.patterns();
    task = subject.task();
    messages = task.call().cut().apply(workload.text());
    contender = subject.contender();
  }

  @Benchmark
  public Tally buildAndSearch() {
    finder = contender.build(patterns, task);
    for (String message : messages) {
      finder.find(message, tally);
    }
    return tally;
  }

  /** The answer is checked last, since finding the right one would warm the JVM. */
  @TearDown
  public void check() {
    inspection.check(tally.answer());
    inspection.explain(finder);
  }
}
