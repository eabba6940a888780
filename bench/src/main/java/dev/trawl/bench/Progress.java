package dev.trawl.bench;

import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Says which fork is running, and estimates the time left from the average fork so far. */
final class Progress {
  private static final double USUAL_FORK_SECONDS = 3;

  /** The usual figure counts as this many forks, so that one slow build does not swing it. */
  private static final int PRIOR_WEIGHT = 10;

  private final long start = System.nanoTime();
  private final Consumer<String> narrator;
  private int total;
  private int done;

  Progress(Plan plan, Consumer<String> narrator) {
    this.narrator = narrator;
    total = plan.fixtures().stream().mapToInt(one -> one.contenders().size() * one.forks()).sum();
  }

  void begin(String activity) {
    double each = (seconds() + PRIOR_WEIGHT * USUAL_FORK_SECONDS) / (done + PRIOR_WEIGHT);
    long left = Math.round(each * (total - done));
    String clock = String.format(Locale.ROOT, "%d:%02d", left / 60, left % 60);
    narrator.accept("[" + ++done + "/" + total + ", about " + clock + " left] " + activity);
  }

  /** Counts a fork that the plan does not have. */
  void addFork() {
    total++;
  }

  void skip() {
    done++;
  }

  long seconds() {
    return TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
  }
}
