package dev.trawl.bench.contender;

import dev.trawl.Fold;
import dev.trawl.api.MatchKind;
import dev.trawl.bench.workload.Workloads;
import dev.trawl.cli.console.Names;
import dev.trawl.cli.request.TextRules;
import java.util.List;
import java.util.Objects;

/**
 * What a contender is asked to do with a workload.
 *
 * @param budget the memory budget of {@code AUTO}, in bytes
 */
public record Task(
    MatchKind kind,
    boolean ignoreCase,
    boolean wholeWords,
    Call call,
    long budget,
    TextRules writing) {
  /** The library's default. */
  public static final long DEFAULT_BUDGET = 64_000_000;

  /** Overlapping matches in one string. */
  public static final Task PLAIN =
      new Task(MatchKind.OVERLAPPING, false, false, Call.STRING, DEFAULT_BUDGET, TextRules.PLAIN);

  /** The same with every fold. */
  public static final Task FOLDED =
      new Task(
          MatchKind.OVERLAPPING,
          false,
          false,
          Call.STRING,
          DEFAULT_BUDGET,
          new TextRules(List.of(Fold.values()), List.of(), "", List.of(), null, "", false));

  /** The first messages of a new JVM. */
  public static final Task COLD = PLAIN.with(Call.Cut.LINES).with(Call.Jvm.NEW_JVM);

  /** Results of format version 1 have no writing. */
  public Task {
    writing = Objects.requireNonNullElse(writing, TextRules.PLAIN);
  }

  /** Returns the same task, called another way. */
  public Task with(Call other) {
    return new Task(kind, ignoreCase, wholeWords, other, budget, writing);
  }

  public Task with(Call.Form form) {
    return with(new Call(form, call.cut(), call.filtered(), call.normalizes(), call.jvm()));
  }

  public Task with(Call.Cut cut) {
    return with(new Call(call.form(), cut, call.filtered(), call.normalizes(), call.jvm()));
  }

  public Task with(Call.Jvm jvm) {
    return with(new Call(call.form(), call.cut(), call.filtered(), call.normalizes(), jvm));
  }

  public Task unfiltered() {
    return with(new Call(call.form(), call.cut(), false, call.normalizes(), call.jvm()));
  }

  public Task normalizing() {
    return with(new Call(call.form(), call.cut(), call.filtered(), true, call.jvm()));
  }

  public Task with(MatchKind other) {
    return new Task(other, ignoreCase, wholeWords, call, budget, writing);
  }

  /** Returns the plainest way to call for the same matches. */
  Call plainCall() {
    return new Call(
        isBinary() ? call.form() : Call.Form.STRING,
        call.cut() == Call.Cut.PARALLEL ? Call.Cut.WHOLE : call.cut(),
        false,
        call.normalizes(),
        Call.Jvm.WARM);
  }

  public boolean isBinary() {
    return call.form() == Call.Form.BINARY;
  }

  /** Returns the same task, with other rules for case and words. */
  public Task matching(boolean anyCase, boolean words) {
    return new Task(kind, anyCase, words, call, budget, writing);
  }

  /** Returns the same task, with the options that are part of a workload, if it has any. */
  public Task on(String workload) {
    return Workloads.TAGGING.contains(workload)
        ? with(MatchKind.LEFTMOST_LONGEST).matching(true, true)
        : this;
  }

  /** Returns whether case is ignored, by that option or by a fold. */
  boolean foldsCase() {
    return ignoreCase || writing.folds().contains(Fold.CASE);
  }

  /** Returns whether only whole words match, by any rule. */
  boolean hasWordRule() {
    return wholeWords || writing.rule() != null;
  }

  /** Returns whether the published answers of a workload hold for it. */
  boolean isPinnedFor(String workload) {
    Task own = PLAIN.on(workload);
    return ignoreCase == own.ignoreCase
        && wholeWords == own.wholeWords
        && writing.equals(TextRules.PLAIN)
        && !call.normalizes();
  }

  /** Names the task's options. */
  public String describe() {
    String options = describeBeyond(PLAIN);
    return options.isEmpty() ? "overlapping" : options;
  }

  /** Names the options that are not part of a workload. It is empty if there are none. */
  public String describeOn(String workload) {
    return describeBeyond(PLAIN.on(workload));
  }

  private String describeBeyond(Task usual) {
    return Phrases.join(
        ", ",
        kind == usual.kind ? "" : Names.of(kind),
        ignoreCase && !usual.ignoreCase ? "ignoring case" : "",
        hasWordRule() && !usual.wholeWords ? "whole words" : "",
        writing.isFolded() ? "folded" : "",
        writing.exceptions().isEmpty() ? "" : "with exceptions",
        call.describe());
  }
}
