package dev.trawl.bench;

import com.google.gson.Gson;
import dev.trawl.api.MatchKind;
import dev.trawl.bench.contender.Call;
import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.contender.Task;
import dev.trawl.bench.workload.Workload;
import dev.trawl.bench.workload.Workloads;
import dev.trawl.cli.request.TextRules;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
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

  @Param({"OVERLAPPING"})
  public MatchKind kind = MatchKind.OVERLAPPING;

  @Param({"false"})
  public boolean ignoreCase;

  @Param({"false"})
  public boolean wholeWords;

  /** The name of a {@link Call}, such as LINES or UTF8. */
  @Param({"STRING"})
  public String call = "";

  @Param({"" + Task.DEFAULT_BUDGET})
  public long budget;

  /** PLAIN, FOLDED, or the rules as {@code results.json} has them. */
  @Param({"PLAIN"})
  public String rules = "";

  Contender contender() {
    return Contender.named(contender);
  }

  Task task() {
    TextRules writing =
        switch (rules) {
          case "PLAIN" -> TextRules.PLAIN;
          case "FOLDED" -> Task.FOLDED.writing();
          default -> new Gson().fromJson(rules, TextRules.class);
        };
    Call how = Objects.requireNonNull(Call.named(call), () -> "no call is named " + call);
    return new Task(kind, ignoreCase, wholeWords, how, budget, writing);
  }

  Workload load() throws IOException {
    String folder = System.getProperty(Inspection.FOLDER);
    return folder == null
        ? Workloads.named(workload)
        : Workload.read(Path.of(folder, Inspection.WORKLOAD));
  }
}
