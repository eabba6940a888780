package dev.trawl.compile;

import dev.trawl.api.MatchKind;
import dev.trawl.input.Patterns;
import dev.trawl.text.CaseFolding;
import dev.trawl.text.WordBoundaries;
import org.jspecify.annotations.Nullable;

/**
 * Everything but the patterns that decides how a searcher is built.
 *
 * @param wordRule null unless only whole words match
 */
public record Options(
    MatchKind kind,
    boolean ignoreCase,
    @Nullable WordBoundaries wordRule,
    Layout engine,
    long memoryBudget,
    boolean prefilter,
    Tuning tuning) {
  public CaseFolding caseFolding(Patterns patterns) {
    return !ignoreCase
        ? CaseFolding.NONE
        : patterns.isBinary() ? CaseFolding.ASCII : CaseFolding.UNICODE;
  }

  public boolean leftmost() {
    return kind != MatchKind.OVERLAPPING;
  }

  public Options withKind(MatchKind other) {
    return new Options(other, ignoreCase, wordRule, engine, memoryBudget, prefilter, tuning);
  }
}
