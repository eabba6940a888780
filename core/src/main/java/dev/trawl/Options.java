package dev.trawl;

import dev.trawl.api.MatchKind;
import org.jspecify.annotations.Nullable;

/**
 * Everything but the patterns that decides how a searcher is built.
 *
 * @param wordRule null unless only whole words match
 */
record Options(
    MatchKind kind,
    boolean ignoreCase,
    @Nullable WordRule wordRule,
    Engine engine,
    long memoryBudget,
    boolean prefilter) {

  boolean leftmost() {
    return kind != MatchKind.OVERLAPPING;
  }

  Options withKind(MatchKind other) {
    return new Options(other, ignoreCase, wordRule, engine, memoryBudget, prefilter);
  }
}
