package dev.trawl.bench;

import dev.trawl.api.MatchKind;
import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.contender.Task;
import dev.trawl.bench.workload.Workload;
import dev.trawl.bench.workload.Workloads;
import java.io.IOException;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The parameters that the search and build benchmarks share. Set them with JMH's {@code -p}. */
@State(Scope.Benchmark)
public class Subject {
  /** Names a file that holds the workload, to be read in place of making it. */
  static final String WORKLOAD_FILE = "trawl.workload";

  /** A name that {@link Workloads} knows. */
  @Param({"en-1k"})
  public String workload = "";

  @Param({"AUTO", "DENSE", "DOUBLE_ARRAY", "SPARSE", "KMP", "HANKCS", "ROKLENARCIC", "ROBERT_BOR"})
  public Contender contender = Contender.AUTO;

  @Param({"OVERLAPPING"})
  public MatchKind kind = MatchKind.OVERLAPPING;

  @Param({"false"})
  public boolean ignoreCase;

  @Param({"false"})
  public boolean wholeWords;

  @Param({"STRING"})
  public Task.Call call = Task.Call.STRING;

  @Param({"" + Task.DEFAULT_BUDGET})
  public long budget;

  Task task() {
    return new Task(kind, ignoreCase, wholeWords, call, budget);
  }

  Workload load() throws IOException {
    String file = System.getProperty(WORKLOAD_FILE);
    return file == null ? Workloads.named(workload) : Workload.read(Path.of(file));
  }
}
