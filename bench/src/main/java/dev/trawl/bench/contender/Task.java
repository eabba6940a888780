package dev.trawl.bench.contender;

import dev.trawl.api.MatchKind;
import dev.trawl.cli.console.Names;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a contender is asked to do with a workload.
 *
 * @param budget the memory budget of {@code AUTO}, in bytes
 */
public record Task(MatchKind kind, boolean ignoreCase, boolean wholeWords, Call call, long budget) {
  /** The library's default. */
  public static final long DEFAULT_BUDGET = 64_000_000;

  /** Overlapping matches in one string. */
  public static final Task PLAIN =
      new Task(MatchKind.OVERLAPPING, false, false, Call.STRING, DEFAULT_BUDGET);

  /** How the text is handed over. Other contenders than Trawl take only the first two. */
  public enum Call {
    STRING("one String"),
    LINES("a call per line"),
    UTF8("UTF-8 bytes"),
    DECODE("UTF-8 decoded to a String"),
    READER("a Reader"),
    INPUT_STREAM("an InputStream"),
    PACKETS("1,500-byte packets"),
    PARALLEL("in parallel"),
    UNFILTERED("no prefilter"),
    VECTOR("with the Vector API"),
    ALL_ENGINES_WARM("all engines warm");

    private final String description;

    Call(String description) {
      this.description = description;
    }
  }

  /** Returns the same task, called another way. */
  public Task with(Call other) {
    return new Task(kind, ignoreCase, wholeWords, other, budget);
  }

  /** Returns the same task, for another kind of match. */
  public Task with(MatchKind other) {
    return new Task(other, ignoreCase, wholeWords, call, budget);
  }

  /** Says how the task differs from the plain one. */
  public String describe() {
    String differences =
        Stream.of(
                kind == MatchKind.OVERLAPPING ? "" : Names.of(kind),
                ignoreCase ? "ignoring case" : "",
                wholeWords ? "whole words" : "",
                call == Call.STRING ? "" : call.description)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "));
    return differences.isEmpty() ? "overlapping" : differences;
  }
}
