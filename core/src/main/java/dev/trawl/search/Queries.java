package dev.trawl.search;

import dev.trawl.api.MatchKind;
import dev.trawl.compile.Plan;

/**
 * What the calls of one searcher ask for.
 *
 * @param counted enough to count the matches
 * @param hidden enough to cover every occurrence, whatever the kind
 * @param replacedPromptly the matches that are replaced in a short text, or in text that is pushed
 */
public record Queries(Query matches, Query counted, Query hidden, Query replacedPromptly) {
  public static Queries of(Query matches) {
    Query hidden = matches.with(MatchKind.OVERLAPPING, Query.Goal.HIDE);
    return matches.leftmost()
        ? new Queries(matches, matches, hidden, matches)
        : new Queries(
            matches,
            matches.with(MatchKind.OVERLAPPING, Query.Goal.COUNT),
            hidden,
            matches.with(MatchKind.LEFTMOST_LONGEST, Query.Goal.REPORT));
  }

  /** Asks for the matches that are replaced in an input. A long one may repay a plan of its own. */
  public Query replaced(long length) {
    return length <= Search.ONE_BLOCK
        ? replacedPromptly
        : by(matches.plan().forReplacing(), replacedPromptly);
  }

  /** Asks for the matches in a search that must read little more than is near an offset. */
  public Query near() {
    return by(matches.plan().forNear(), matches);
  }

  private static Query by(Plan plan, Query own) {
    return plan.backwards() == own.plan().backwards() ? own : Query.of(plan);
  }
}
