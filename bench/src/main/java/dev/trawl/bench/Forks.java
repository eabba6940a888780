package dev.trawl.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.contender.Task;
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
  List<Double> run(
      Class<?> benchmark,
      Plan.Heat heat,
      Contender contender,
      int warmups,
      int iterations,
      List<String> jvmArgs) {
    Task task = heat.task();
    var options =
        new OptionsBuilder()
            .include(Pattern.quote(benchmark.getName() + "."))
            .param("workload", heat.workload())
            .param("contender", contender.name())
            .param("kind", task.kind().name())
            .param("ignoreCase", String.valueOf(task.ignoreCase()))
            .param("wholeWords", String.valueOf(task.wholeWords()))
            .param("folded", String.valueOf(task.writing().isFolded()))
            .param("call", task.call().name())
            .param("budget", String.valueOf(task.budget()))
            .forks(1)
            .warmupIterations(warmups)
            .warmupTime(TimeValue.milliseconds(iterationMillis))
            .measurementIterations(iterations)
            .measurementTime(TimeValue.milliseconds(iterationMillis))
            .jvmArgsAppend(jvmArgs.toArray(String[]::new))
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
