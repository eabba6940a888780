package dev.trawl.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import dev.trawl.bench.contender.Call;
import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.contender.Task;
import dev.trawl.bench.report.Group;
import dev.trawl.bench.report.Result;
import dev.trawl.bench.report.Schedule.Fixture;
import dev.trawl.cli.console.Failure;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs JMH one fork at a time, and keeps its results. */
final class Forks {
  private final List<RunResult> all = new ArrayList<>();
  private final int iterationMillis;
  private volatile boolean stopped;

  Forks(int iterationMillis) {
    this.iterationMillis = iterationMillis;
  }

  /** Returns the score of each measured iteration, or none if the fork failed. */
  List<Double> run(Fixture fixture, Contender contender, Path folder) {
    Task task = fixture.task();
    List<String> args = new ArrayList<>(List.of("-D" + Inspection.FOLDER + "=" + folder));
    if (Runtime.version().feature() >= 24) {
      args.add("--sun-misc-unsafe-memory-access=allow"); // Or JMH draws a warning in each fork.
    }
    if (task.call().jvm() == Call.Jvm.VECTOR) {
      args.add("--add-modules=jdk.incubator.vector");
    }
    boolean isCold = fixture.group() == Group.COLD;
    var options =
        new OptionsBuilder()
            .include(
                Pattern.quote(
                    (isCold ? ColdBenchmark.class : SearchBenchmark.class).getName() + "."))
            .param("workload", fixture.workload())
            .param("contender", contender.name())
            .param("kind", task.kind().name())
            .param("ignoreCase", "" + task.ignoreCase())
            .param("wholeWords", "" + task.wholeWords())
            .param("call", task.call().name())
            .param("budget", "" + task.budget())
            .param("rules", new Gson().toJson(task.writing()))
            .forks(1)
            .warmupIterations(isCold ? 0 : 1)
            .warmupTime(TimeValue.milliseconds(iterationMillis))
            .measurementIterations(isCold ? 1 : Result.ITERATIONS)
            .measurementTime(TimeValue.milliseconds(iterationMillis))
            .jvmArgsAppend(args.toArray(String[]::new))
            .verbosity(VerboseMode.SILENT)
            .build();
    try {
      Collection<RunResult> results = new Runner(options).run();
      while (stopped) {
        LockSupport.park(); // The JVM is on its way out, and must start nothing more.
      }
      all.addAll(results);
      return results.stream()
          .flatMap(run -> run.getAggregatedResult().getIterationResults().stream())
          .map(result -> result.getPrimaryResult().getScore())
          .toList();
    } catch (RunnerException e) {
      throw new Failure("JMH could not run: " + e.getMessage());
    }
  }

  /** Kills the running fork. This is for a shutdown hook. */
  void stop() {
    stopped = true;
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
  }

  void writeJson(Path file) throws IOException {
    try (PrintStream out = new PrintStream(Files.newOutputStream(file), false, UTF_8)) {
      ResultFormatFactory.getInstance(ResultFormatType.JSON, out).writeOut(all);
      if (out.checkError()) {
        throw new IOException(file + ": write error");
      }
    }
  }
}
