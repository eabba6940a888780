package dev.trawl.bench;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;

/**
 * Repeats a search until the JIT compiler has finished with it. That takes a moment for some
 * searches and seconds for others. A steady speed would prove nothing, since a search runs at a
 * steady, low speed for as long as a large method is being compiled.
 */
final class WarmUp {
  static final Duration LIMIT = Duration.ofSeconds(10);

  private static final Duration QUIET_SPELL = Duration.ofMillis(200);

  /** The compiler is never wholly idle, since our own questions make a little work for it. */
  private static final long IDLE_MILLIS = 20;

  private WarmUp() {}

  static void run(Runnable search, Findings findings) {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    if (compiler == null) {
      return; // This JVM only interprets.
    }
    var unused = Diagnostics.isCompiling(); // The first question loads many classes.
    long start = System.nanoTime();
    while (true) {
      long compiledBefore = compiler.getTotalCompilationTime();
      long usedBefore = processorNanos();
      long spellStart = System.nanoTime();
      do {
        search.run();
      } while (System.nanoTime() - spellStart < QUIET_SPELL.toNanos());
      double share = (double) (processorNanos() - usedBefore) / (System.nanoTime() - spellStart);
      boolean settled =
          compiler.getTotalCompilationTime() - compiledBefore <= IDLE_MILLIS
              && !Diagnostics.isCompiling();
      if (settled || System.nanoTime() - start >= LIMIT.toNanos()) {
        findings.isUnsettled = !settled;
        findings.coreShare = share > 0 ? Math.min(1, share) : null;
        return;
      }
    }
  }

  /** The whole JVM's, since a search may wait for its collector or its helpers. */
  private static long processorNanos() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toNanos();
  }
}
