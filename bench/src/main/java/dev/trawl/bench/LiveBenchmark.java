package dev.trawl.bench;

import dev.trawl.LiveDictionary;
import dev.trawl.LiveSnapshot;
import dev.trawl.Trawl;
import dev.trawl.ValueSearcher;
import dev.trawl.bench.workload.Workload;
import dev.trawl.bench.workload.Workloads;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

/** A dictionary that changes, beside one that is built again: the time of a change and a search. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(3)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH runs the setup first.
public class LiveBenchmark {
  private static final int PATTERNS = 500_000;
  private static final int PENDING = 1_000;

  private final Map<String, Integer> values = new LinkedHashMap<>();
  private Workload workload;
  private LiveDictionary<Integer> live;
  private ValueSearcher<Integer> built;
  private LiveSnapshot<Integer> pending;
  private LiveSnapshot<Integer> merged;
  private int changes;

  @Setup
  public void build() {
    workload = Workloads.named("hosts-1m");
    workload.patterns().stream().limit(PATTERNS).forEach(host -> values.put(host, values.size()));
    built = rebuild();
    live = Trawl.builder().buildLive(values);
    while (changes < PENDING) {
      change();
    }
    pending = live.snapshot();
    live.merge();
    merged = live.snapshot();
  }

  @Benchmark
  public ValueSearcher<Integer> rebuild() {
    return Trawl.builder().build(values);
  }

  /** Adds a new host, or removes the oldest. Merges run meanwhile, as they would in a server. */
  @Benchmark
  public void change() {
    List<String> hosts = workload.patterns();
    int oldest = changes / 2;
    if (changes++ % 2 == 0) {
      live.put(hosts.get((oldest + PATTERNS) % hosts.size()), changes);
    } else {
      live.remove(hosts.get(oldest % hosts.size()));
    }
  }

  @Benchmark
  public List<ValueSearcher.Found<Integer>> searchBuilt() {
    return built.findAll(workload.text());
  }

  @Benchmark
  public List<ValueSearcher.Found<Integer>> searchPending() {
    return pending.findAll(workload.text());
  }

  @Benchmark
  public List<ValueSearcher.Found<Integer>> searchMerged() {
    return merged.findAll(workload.text());
  }
}
