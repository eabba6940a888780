package dev.trawl.bench;

import com.google.gson.Gson;
import dev.trawl.api.MatchKind;
import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.contender.Task;
import dev.trawl.bench.workload.Workload;
import dev.trawl.bench.workload.Workloads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The parameters that the search and build benchmarks share. Set them with JMH's {@code -p}. */
@State(Scope.Benchmark)
public class Subject {
  /** Names a file that holds the workload, to be read in place of making it. */
  static final String WORKLOAD_FILE = "trawl.workload";

  /** Names a file that holds the task, which may have more to it than the parameters. */
  static final String TASK_FILE = "trawl.task";

  /** A name that {@link Workloads} knows. */
  @Param({"en-1k"})
  public String workload = "";

  /** The name of any engine, or of another {@link Contender}. */
  @Param({"AUTO", "KMP", "HANKCS", "ROKLENARCIC", "ROBERT_BOR"})
  public String contender = "";

  @Param({"OVERLAPPING"})
  public MatchKind kind = MatchKind.OVERLAPPING;

  @Param({"false"})
  public boolean ignoreCase;

  @Param({"false"})
  public boolean wholeWords;

  @Param({"STRING"})
  public Task.Call call = Task.Call.STRING;

  @Param({"false"})
  public boolean folded;

  @Param({"" + Task.DEFAULT_BUDGET})
  public long budget;

  Contender contender() {
    return Contender.named(contender);
  }

  Task task() throws IOException {
    String file = System.getProperty(TASK_FILE);
    return file != null
        ? new Gson().fromJson(Files.readString(Path.of(file)), Task.class)
        : new Task(
            kind,
            ignoreCase,
            wholeWords,
            call,
            budget,
            (folded ? Task.FOLDED : Task.PLAIN).writing());
  }

  Workload load() throws IOException {
    String file = System.getProperty(WORKLOAD_FILE);
    return file == null ? Workloads.named(workload) : Workload.read(Path.of(file));
  }
}
