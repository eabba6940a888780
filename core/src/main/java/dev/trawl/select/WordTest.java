package dev.trawl.select;

import dev.trawl.api.MatchHandler;
import dev.trawl.compile.Plan;
import dev.trawl.input.Input;
import dev.trawl.text.CaseFolding;
import dev.trawl.text.ProseRule;
import dev.trawl.text.WordBoundaries;

/** Lets through the occurrences that a word rule accepts, where the output links cannot tell. */
public final class WordTest extends Stage {
  private final WordBoundaries rule;
  private final CaseFolding folding;
  private final byte[] edges;
  private Input input;

  public WordTest(Plan plan, WordBoundaries rule, Input input, MatchHandler next) {
    super(next);
    this.rule = rule;
    this.input = input;
    folding = plan.options.ignoresAnyCase() ? CaseFolding.UNICODE : CaseFolding.NONE;
    edges = plan.lexicon.edges();
  }

  @Override
  public boolean onMatch(int pattern, int start, int end) {
    ProseRule prose = rule.prose();
    boolean whole =
        prose != null
            ? prose.accepts(input, start, end, edges[pattern])
            : rule.canEndAt(input, end, folding) && rule.canStartAt(input, start, folding);
    return !whole || next.onMatch(pattern, start, end);
  }

  @Override
  public void follow(Input view, int shift) {
    input = view;
    super.follow(view, shift);
  }
}
