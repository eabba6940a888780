package dev.trawl.bench;

import com.google.gson.Gson;
import dev.trawl.bench.contender.Answer;
import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.contender.Finder;
import dev.trawl.bench.contender.FirstDifference;
import dev.trawl.bench.contender.Tally;
import dev.trawl.bench.contender.Task;
import dev.trawl.bench.contender.TrawlFinder;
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
final class Inspection {
  /** What the race asks of a fork. Only the first fork weighs, and explains a difference. */
  record Request(Answer expected, int limitSeconds, boolean isFirst, boolean weighs) {}

  /** The property that names a race's folder. The names of the files in it follow. */
  static final String FOLDER = "trawl.folder";

  static final String WORKLOAD = "workload";
  static final String REQUEST = "request.json";
  static final String FINDINGS = "findings.json";

  /** The heap drifts by some kilobytes, so anything smaller than this is weighed in copies. */
  private static final long SMALL_BYTES = 200_000;

  /** A slower build is timed only once, and is then compared with no other. */
  private static final int QUICK_BUILD_MILLIS = 6_000;

  private static final int COPIES = 200;

  private final Workload workload;
  private final Contender contender;
  private final Task task;
  private final @Nullable String folder = System.getProperty(FOLDER);
  private final @Nullable Request request;
  private final ScheduledExecutorService watchdog = Executors.newSingleThreadScheduledExecutor();
  private final Findings findings = new Findings("failed");

  Inspection(Subject subject, Workload workload) throws IOException {
    this.workload = workload;
    contender = subject.contender();
    task = subject.task();
    request =
        folder == null
            ? null
            : new Gson().fromJson(Files.readString(Path.of(folder, REQUEST)), Request.class);
    if (request != null) {
      int limit = request.limitSeconds;
      // Native code cannot be interrupted, and a JVM short of memory is slow to exit.
      var unused =
          watchdog.schedule(() -> halt("no answer in " + limit + " s"), limit, TimeUnit.SECONDS);
      Optional<ProcessHandle> race = ProcessHandle.current().parent();
      var unusedEnd = race.map(one -> one.onExit().thenRun(() -> halt("the race was killed")));
    }
  }

  private void halt(String cause) {
    try {
      tell(new Findings(cause));
    } finally {
      Runtime.getRuntime().halt(1);
    }
  }

  Finder build() {
    boolean weighs = request != null && request.weighs;
    try {
      long before = weighs && !contender.isTrawl() && !contender.isNative() ? emptyHeapBytes() : 0;
      long start = System.nanoTime();
      Finder finder = contender.build(workload.patterns(), task);
      double millis = (System.nanoTime() - start) / 1e6;
      findings.memoryBytes = before > 0 ? bytesSince(before) : finder.reportedBytes();
      findings.builtOnce = !weighs || millis >= QUICK_BUILD_MILLIS;
      findings.buildMillis = findings.builtOnce ? millis : Math.min(millis, bestBuildMillis());
      if (finder instanceof TrawlFinder trawl) {
        findings.states = trawl.searcher.stateCount();
        findings.layout = trawl.searcher.engine();
      }
      findings.problem = "failed in its search";
      return finder;
    } catch (OutOfMemoryError e) {
      findings.problem = "out of memory at " + (Runtime.getRuntime().maxMemory() >> 20) + " MB";
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      findings.problem =
          e instanceof TooLarge large
              ? "refused: needs " + Footprint.describe(large.bytes())
              : "failed: " + e;
      throw e;
    }
  }

  private long emptyHeapBytes() {
    contender.build(List.of("classes", "load"), task).find("classes load", new Tally());
    Diagnostics.liveBytes();
    return Diagnostics.liveBytes();
  }

  private long bytesSince(long before) {
    long bytes = Diagnostics.liveBytes() - before;
    return bytes < SMALL_BYTES ? weighCopies() : bytes;
  }

  /** A first build is mostly the loading of classes, so a quick one is repeated for a moment. */
  private double bestBuildMillis() {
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

  private long weighCopies() {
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
  void check(Answer actual) {
    Answer expected =
        request != null
            ? request.expected
            : Answer.of(Answer.reference(workload.patterns(), task), workload, task);
    if (actual.agreesWith(expected, contender, task)) {
      return;
    }
    Difference found = new Difference(contender.lacks(task).orElse(""), actual.matches(), null);
    if (request == null || !contender.isPeer()) {
      findings.problem = "disagrees: " + found.from(expected.matches());
      throw new IllegalStateException(contender + " found " + actual + ", not " + expected);
    }
    findings.difference = found;
  }

  /** The contender has passed if this returns. */
  void warmUp(Finder finder, Runnable search) {
    watchdog.shutdownNow();
    WarmUp.run(search, findings);
    findings.engine = finder.engine(); // Only now is it known whether a filter does the work.
    findings.problem = "";
  }

  /** Comes after the timing, which another kind of {@link Tally} would disturb. */
  void explain(Finder finder) {
    watchdog.shutdownNow();
    Difference found = findings.difference;
    if (found != null && request != null && request.isFirst) {
      String first = FirstDifference.of(contender, finder, workload, task);
      findings.difference = new Difference(found.lacks(), found.matches(), first);
    }
    findings.problem = "";
    tell();
  }

  void tell() {
    watchdog.shutdownNow();
    tell(findings);
  }

  private synchronized void tell(Findings result) {
    try {
      if (folder != null) {
        Files.writeString(Path.of(folder, FINDINGS), new Gson().toJson(result));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
