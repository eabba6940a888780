package dev.trawl.bench.contender;

import dev.trawl.Fold;
import dev.trawl.api.MatchKind;
import dev.trawl.bench.workload.Workloads;
import dev.trawl.cli.console.Names;
import dev.trawl.cli.request.TextRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

  /** How the text is handed over. */
  public enum Call {
    STRING("one String"),
    LINES("line by line"),
    UTF8("UTF-8 bytes"),
    UTF8_LINES("UTF-8, line by line"),
    NORMALIZED("after Normalizer and toLowerCase"),
    NORMALIZED_LINES("line by line, after Normalizer and toLowerCase"),
    DECODE("UTF-8 decoded to a String"),
    READER("a Reader"),
    INPUT_STREAM("an InputStream"),
    PACKETS("1,500-byte packets"),
    PARALLEL("in parallel"),
    UNFILTERED("no prefilter"),
    UNFILTERED_LINES("line by line, no prefilter"),
    VECTOR("with the Vector API"),
    ALL_ENGINES_WARM("after other engines have run"),
    PAGES("page by page"),
    NEW_JVM("line by line, in a new JVM");

    /** A page is about as long as a mail. */
    private static final int PAGE = 3_000;

    private final String description;

    Call(String description) {
      this.description = description;
    }

    public boolean byLine() {
      return this == LINES
          || this == UTF8_LINES
          || this == NORMALIZED_LINES
          || this == UNFILTERED_LINES
          || this == NEW_JVM;
    }

    boolean isBytes() {
      return this == UTF8 || this == UTF8_LINES || this == INPUT_STREAM || this == PACKETS;
    }

    /** Returns the texts that each get a call. A page ends with a line. */
    public List<String> cut(String text) {
      if (this != PAGES) {
        return byLine() ? text.lines().toList() : List.of(text);
      }
      List<String> pages = new ArrayList<>();
      for (int from = 0, to; from < text.length(); from = to) {
        int lineEnd = text.indexOf('\n', from + PAGE);
        to = lineEnd < 0 ? text.length() : lineEnd + 1;
        pages.add(text.substring(from, to));
      }
      return pages;
    }

    public boolean isUnfiltered() {
      return this == UNFILTERED || this == UNFILTERED_LINES;
    }

    /** Returns the call on the same strings with {@code prefilter(false)}. */
    public Call unfiltered() {
      return byLine() ? UNFILTERED_LINES : UNFILTERED;
    }

    boolean normalizes() {
      return this == NORMALIZED || this == NORMALIZED_LINES;
    }

    /** Returns the call with the same matches that every contender can make. */
    Call onStrings() {
      return normalizes() || this == PAGES ? this : byLine() ? LINES : STRING;
    }
  }

  /** Results of format version 1 have no writing. */
  public Task {
    writing = Objects.requireNonNullElse(writing, TextRules.PLAIN);
  }

  /** Returns the same task, called another way. */
  public Task with(Call other) {
    return new Task(kind, ignoreCase, wholeWords, other, budget, writing);
  }

  /** Returns the same task, for another kind of match. */
  public Task with(MatchKind other) {
    return new Task(other, ignoreCase, wholeWords, call, budget, writing);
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
    return Stream.of(
            kind == usual.kind ? "" : Names.of(kind),
            ignoreCase && !usual.ignoreCase ? "ignoring case" : "",
            hasWordRule() && !usual.wholeWords ? "whole words" : "",
            writing.isFolded() ? "folded" : "",
            writing.exceptions().isEmpty() ? "" : "with exceptions",
            call == Call.STRING ? "" : call.description)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }
}
