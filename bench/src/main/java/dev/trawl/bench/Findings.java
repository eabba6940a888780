package dev.trawl.bench;

import dev.trawl.Engine;
import dev.trawl.bench.report.Difference;
import org.jspecify.annotations.Nullable;

/**
 * What a fork tells the race of a contender, other than its speed. It is filled in step by step.
 */
final class Findings {
  /** Empty if the contender can be timed. */
  String problem;

  double buildMillis;
  boolean builtOnce = true;
  long memoryBytes;
  int states;
  String engine = "";
  @Nullable Engine layout;
  @Nullable Difference difference;

  /** Whether the JIT compiler was still at work when the timing began. */
  boolean isUnsettled;

  /** How much of a core the JVM got at the end of its warm-up, if that is known. */
  @Nullable Double coreShare;

  Findings(String problem) {
    this.problem = problem;
  }
}
