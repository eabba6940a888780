package dev.trawl.select;

import dev.trawl.api.MatchHandler;
import dev.trawl.compile.Plan;
import dev.trawl.input.Input;
import dev.trawl.text.CaseFolding;
import dev.trawl.text.CodePoints;
import dev.trawl.text.ProseRule;
import dev.trawl.text.WordBoundaries;
import java.util.Objects;

/** Lets through the occurrences that a word rule accepts, where the output links cannot tell. */
public final class WordTest extends Stage {
  private final Plan plan;
  private Input input;

  public WordTest(Plan plan, Input input, MatchHandler next) {
    super(next);
    this.plan = plan;
    this.input = input;
  }

  /** Returns whether an occurrence passes the plan's word rule. */
  public static boolean accepts(Plan plan, CodePoints text, int pattern, int start, int end) {
    WordBoundaries rule = Objects.requireNonNull(plan.options().wordRule());
    ProseRule prose = rule.prose();
    if (prose != null) {
      return prose.accepts(text, start, end, plan.lexicon().edges()[pattern]);
    }
    CaseFolding folding = plan.options().ignoresAnyCase() ? CaseFolding.UNICODE : CaseFolding.NONE;
    return rule.canEndAt(text, end, folding) && rule.canStartAt(text, start, folding);
  }

  @Override
  public boolean onMatch(int pattern, int start, int end) {
    return !accepts(plan, input, pattern, start, end) || next.onMatch(pattern, start, end);
  }

  @Override
  public void follow(Input view, int shift) {
    input = view;
    super.follow(view, shift);
  }
}
