package dev.trawl.bench;

import com.google.gson.Gson;
import dev.trawl.Engine;
import dev.trawl.bench.contender.Answer;
import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.contender.Finder;
import dev.trawl.bench.contender.Tally;
import dev.trawl.bench.contender.Task;
import dev.trawl.bench.report.Difference;
import dev.trawl.bench.workload.Workload;
import dev.trawl.spi.Footprint;
import dev.trawl.spi.TooLarge;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a forked JVM learns about a contender before it is timed: whether it builds, in what time
 * and memory, whether it is right, and whether its speed settles. If {@link Race} started the fork,
 * it is told in a file.
 */
final class Inspection implements AutoCloseable {
  /** What the race asks of a fork. */
  record Request(String findingsFile, Answer expected, int limitSeconds, boolean weighs) {}

  /** What building a contender showed. */
  record Build(
      double millis,
      boolean once,
      long memoryBytes,
      int states,
      String engine,
      @Nullable Engine layout) {
    static final Build NONE = new Build(0, true, 0, 0, "", null);
  }

  /** The problem is empty if the contender can be timed. */
  record Findings(
      String problem, Build build, @Nullable Difference difference, WarmUp.Outcome warmUp) {}

  private static final WarmUp.Outcome UNKNOWN = new WarmUp.Outcome(true, null);

  static final String REQUEST_FILE = "trawl.request";

  /** The heap drifts by some kilobytes, so anything smaller than this is weighed in copies. */
  private static final long SMALL_BYTES = 200_000;

  /** A slower build is timed only once, and is then compared with no other. */
  private static final int QUICK_BUILD_MILLIS = 6_000;

  private static final int COPIES = 200;

  private final Workload workload;
  private final @Nullable Request request;
  private final ScheduledExecutorService watchdog = Executors.newSingleThreadScheduledExecutor();
  private String problem = "failed";
  private Build build = Build.NONE;
  private @Nullable Difference difference;
  private WarmUp.Outcome warmUp = UNKNOWN;

  Inspection(Workload workload) throws IOException {
    this.workload = workload;
    String file = System.getProperty(REQUEST_FILE);
    Request asked =
        file == null ? null : new Gson().fromJson(Files.readString(Path.of(file)), Request.class);
    request = asked;
    if (asked != null) {
      endWithParent();
      // Native code cannot be interrupted, and a JVM short of memory is slow to exit.
      var unused =
          watchdog.schedule(
              () -> {
                tell(failure("no answer in " + asked.limitSeconds + " s"));
                Runtime.getRuntime().halt(1);
              },
              asked.limitSeconds,
              TimeUnit.SECONDS);
    }
  }

  /** Makes sure that a fork does not outlive a run that was killed. */
  static void endWithParent() {
    ProcessHandle.current()
        .parent()
        .ifPresent(
            parent -> {
              var unused = parent.onExit().thenRun(() -> Runtime.getRuntime().halt(1));
            });
  }

  static Findings failure(String problem) {
    return new Findings(problem, Build.NONE, null, UNKNOWN);
  }

  Optional<Answer> expected() {
    return Optional.ofNullable(request).map(Request::expected);
  }

  Finder build(Contender contender, Task task) {
    boolean weighs =
        request != null
            && request.weighs
            && !contender.isTrawl()
            && contender != Contender.HYPERSCAN;
    try {
      if (weighs) {
        contender.build(List.of("classes", "load"), task).find("classes load", new Tally());
        Diagnostics.liveBytes();
      }
      long before = weighs ? Diagnostics.liveBytes() : 0;
      long start = System.nanoTime();
      Finder finder = contender.build(workload.patterns(), task);
      double millis = (System.nanoTime() - start) / 1e6;
      long bytes = weighs ? Diagnostics.liveBytes() - before : finder.reportedBytes().orElse(0);
      if (weighs && bytes < SMALL_BYTES) {
        bytes = weighCopies(contender, task);
      }
      boolean again = request != null && request.weighs && millis < QUICK_BUILD_MILLIS;
      problem = "failed in its search";
      build =
          new Build(
              again ? Math.min(millis, bestBuildMillis(contender, task)) : millis,
              !again,
              bytes,
              finder.states(),
              finder.engine(),
              finder.layout());
      return finder;
    } catch (OutOfMemoryError e) {
      problem = "out of memory at " + (Runtime.getRuntime().maxMemory() >> 20) + " MB";
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      problem =
          e instanceof TooLarge refusal
              ? "refused: needs " + Footprint.describe(refusal.bytes())
              : "failed: " + e;
      throw e;
    }
  }

  /** A first build is mostly the loading of classes, so a quick one is repeated for a moment. */
  private double bestBuildMillis(Contender contender, Task task) {
    long best = Long.MAX_VALUE;
    for (long spent = 0; spent < 150_000_000; ) {
      long start = System.nanoTime();
      contender.build(workload.patterns(), task).release();
      long took = System.nanoTime() - start;
      best = Math.min(best, took);
      spent += took;
    }
    return best / 1e6;
  }

  private long weighCopies(Contender contender, Task task) {
    long before = Diagnostics.liveBytes();
    List<Finder> copies =
        Stream.generate(() -> contender.build(workload.patterns(), task)).limit(COPIES).toList();
    try {
      return Math.max(0, Diagnostics.liveBytes() - before) / COPIES;
    } finally {
      Reference.reachabilityFence(copies);
    }
  }

  /** In a race, a peer whose matches differ is timed and marked. Anything else is refused. */
  void check(Answer actual, Answer expected, Contender contender, Task task) {
    if (actual.agreesWith(expected, contender, task)) {
      return;
    }
    Difference found = new Difference(contender.lacks(task).orElse(""), actual.matches());
    if (request == null || !contender.isPeer()) {
      problem = "disagrees: " + found.from(expected.matches());
      throw new IllegalStateException(contender + " found " + actual + ", not " + expected);
    }
    difference = found;
  }

  /** Comes last, so the contender has passed if this returns. */
  void warmUp(Finder finder, Runnable search) {
    watchdog.shutdownNow();
    warmUp = WarmUp.run(search);
    // Only now is it known whether a filter does the work.
    build =
        new Build(
            build.millis,
            build.once,
            build.memoryBytes,
            build.states,
            finder.engine(),
            build.layout);
    problem = "";
  }

  private synchronized void tell(Findings result) {
    try {
      if (request != null) {
        Files.writeString(Path.of(request.findingsFile), new Gson().toJson(result));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    watchdog.shutdownNow();
    tell(new Findings(problem, build, difference, warmUp));
  }
}
