package dev.trawl.search;

import dev.trawl.api.Match;
import dev.trawl.compile.Plan;
import dev.trawl.input.Input;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Runs a search, and makes of its matches what a caller has asked for. */
public final class Answers {
  private Answers() {}

  public static List<Match> all(Search search) {
    List<Match> found = new ArrayList<>();
    if (search != Search.NOTHING) {
      search.each((pattern, start, end) -> found.add(new Match(pattern, start, end)));
    }
    return found;
  }

  public static Optional<Match> first(Search search) {
    if (search == Search.NOTHING) {
      return Optional.empty();
    }
    @Nullable Match[] first = {null};
    search.each(
        (pattern, start, end) -> {
          first[0] = new Match(pattern, start, end);
          return false;
        });
    return Optional.ofNullable(first[0]);
  }

  /** Returns what the patterns that match stand for, each once, in the order of the matches. */
  public static <T> Set<T> distinct(Search search, IntFunction<T> meaning) {
    Set<T> found = new LinkedHashSet<>();
    search.each(
        (pattern, start, end) -> {
          found.add(meaning.apply(pattern));
          return true;
        });
    return found;
  }

  public static long count(Query query, Search search) {
    if (search == Search.NOTHING) {
      return 0;
    }
    long[] count = {0};
    search.each((pattern, start, end) -> (count[0] += query.weight(pattern)) > 0);
    return count[0];
  }

  /** Returns the number of matches of each pattern. */
  public static long[] countByPattern(Query query, Input input) {
    Plan plan = query.plan();
    long[] reported = new long[plan.terms().count()];
    Search.from(query, input, 0).each((pattern, start, end) -> ++reported[pattern] > 0);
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
}
