package dev.trawl.bench;

import com.google.gson.Gson;
import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.contender.Task;
import dev.trawl.bench.workload.Workload;
import dev.trawl.bench.workload.Workloads;
import java.io.IOException;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The parameters that the benchmarks of a search share. Set them with JMH's {@code -p}. */
@State(Scope.Benchmark)
public class Subject {
  /** A name that {@link Workloads} knows. A race hands the workload over in a file. */
  @Param({"en-1k"})
  public String workload = "";

  /** The name of any engine, or of another {@link Contender}. */
  @Param({"AUTO", "KMP", "HANKCS", "ROKLENARCIC", "ROBERT_BOR", "NETTY"})
  public String contender = "";

  /** A task as {@code results.json} has it. Semicolons serve as commas, at which JMH would cut. */
  @Param({"{kind: OVERLAPPING; call: STRING; budget: " + Task.DEFAULT_BUDGET + "}"})
  public String task = "";

  Contender contender() {
    return Contender.named(contender);
  }

  Task task() {
    return new Gson().fromJson(task, Task.class);
  }

  Workload load() throws IOException {
    String folder = System.getProperty(Inspection.FOLDER);
    return folder == null
        ? Workloads.named(workload)
        : Workload.read(Path.of(folder, Inspection.WORKLOAD));
  }
}
