package dev.trawl.search;

import dev.trawl.api.Match;
import dev.trawl.api.MatchHandler;
import dev.trawl.compile.Plan;
import dev.trawl.input.Input;
import dev.trawl.select.Range;
import dev.trawl.select.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs a query, and makes of its matches what a caller has asked for. */
public final class Answers {
  private Answers() {}

  /** Gives the handler each match, and closes the search. So do the next three. */
  public static void each(Query query, Search search, MatchHandler handler) {
    try (search) {
      search.run(query, handler);
    }
  }

  public static List<Match> all(Query query, Search search) {
    try (search) {
      List<Match> found = new ArrayList<>();
      if (search.mayMatch()) {
        search.run(query, (pattern, start, end) -> found.add(new Match(pattern, start, end)));
      }
      return found;
    }
  }

  public static Optional<Match> first(Query query, Search search) {
    try (search) {
      if (!search.mayMatch()) {
        return Optional.empty();
      }
      First first = new First();
      search.run(query, first);
      return Optional.ofNullable(first.match);
    }
  }

  public static long count(Query query, Search search) {
    try (search) {
      if (!search.mayMatch()) {
        return 0;
      }
      long[] count = {0};
      search.run(query, (pattern, start, end) -> (count[0] += query.weight(pattern)) > 0);
      return count[0];
    }
  }

  /** Returns the number of matches of each pattern. */
  public static long[] countByPattern(Query query, Input input) {
    Plan plan = query.plan();
    long[] reported = new long[plan.terms().count()];
    eachFrom(query, input, 0, (pattern, start, end) -> ++reported[pattern] > 0);
    long[] counts = new long[reported.length];
    for (int head = 0; head < reported.length; head++) {
      counts[head] += reported[head];
      int pattern = head;
      for (int left = reported[head] > 0 ? query.weight(head) : 0; left > 1; left--) {
        pattern = plan.outputs().link(pattern);
        counts[pattern] += reported[head];
      }
    }
    return counts;
  }

  /** Searches for the matches that start at or after an offset, with all of the input in sight. */
  public static void eachFrom(Query query, Input input, int offset, MatchHandler handler) {
    int all = input.length();
    Objects.checkFromToIndex(offset, all, all);
    Scan scan =
        query.open(
            input, offset, next -> offset == 0 ? next : Range.starting(offset, all, next), handler);
    if (scan.advance(offset + Math.min(Search.FIRST_STEP, all - offset))) {
      scan.finish(all);
    }
  }

  public static Optional<Match> firstFrom(Query query, Input input, int offset) {
    First first = new First();
    eachFrom(query, input, offset, first);
    return Optional.ofNullable(first.match);
  }

  /**
   * Reports the overlapping matches that end in {@code (from, to]}, or the leftmost ones that start
   * in {@code [from, to)} if none runs into it. Returns where to go on, or {@link Stage#STOPPED}.
   */
  public static int eachInRange(Query query, Input input, int from, int to, MatchHandler handler) {
    int margin = query.margin(input);
    int limit = (int) Math.min(input.length(), (long) to + margin);
    if (!query.leftmost()) {
      Scan scan =
          query.open(
              input, Math.max(0, from - margin), next -> Range.ending(from, to, next), handler);
      return scan.finish(limit) ? to : Stage.STOPPED;
    }
    int[] cursor = {to};
    MatchHandler tracker =
        (pattern, start, end) -> {
          cursor[0] = Math.max(to, end);
          return handler.onMatch(pattern, start, end);
        };
    Scan scan = query.open(input, from, next -> Range.starting(from, to, next), tracker);
    return scan.finish(limit) ? cursor[0] : Stage.STOPPED;
  }

  private static final class First implements MatchHandler {
    @Nullable Match match;

    @Override
    public boolean onMatch(int pattern, int start, int end) {
      match = new Match(pattern, start, end);
      return false;
    }
  }
}
