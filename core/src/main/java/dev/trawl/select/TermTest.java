package dev.trawl.select;

import dev.trawl.api.MatchHandler;
import dev.trawl.compile.Lexicon;
import dev.trawl.compile.Phrase;
import dev.trawl.compile.Plan;
import dev.trawl.input.Input;
import dev.trawl.input.Patterns;
import dev.trawl.text.CaseFolding;
import dev.trawl.text.CodePoints;
import dev.trawl.text.Folder;
import dev.trawl.text.ProseRule;
import dev.trawl.text.WordBoundaries;
import java.util.Objects;

/**
 * Lets through the occurrences that pass the word rule and their own term's options, where the
 * automaton and its output links cannot tell.
 */
public final class TermTest extends Stage {
  private final Plan plan;
  private Input input;

  /** The last end at which no pattern can end. */
  private int badEnd;

  public TermTest(Plan plan, Input input, MatchHandler next) {
    super(next);
    this.plan = plan;
    this.input = input;
  }

  public static boolean isNeeded(Plan plan) {
    return plan.options().wordRule() != null || plan.lexicon().hasTests();
  }

  public static boolean accepts(Plan plan, CodePoints text, int pattern, int start, int end) {
    return canEnd(plan, text, pattern, end) && passesRest(plan, text, pattern, start, end);
  }

  @Override
  public boolean onMatch(int pattern, int start, int end) {
    if (!canEnd(plan, input, pattern, end)) {
      badEnd = plan.lexicon().endsAlike() ? end : 0;
      return true;
    }
    return !passesRest(plan, input, pattern, start, end) || next.onMatch(pattern, start, end);
  }

  private static boolean canEnd(Plan plan, CodePoints text, int pattern, int end) {
    WordBoundaries rule = plan.options().wordRule();
    Lexicon lexicon = plan.lexicon();
    ProseRule prose = lexicon.prose();
    boolean open = (lexicon.testsOf(pattern) & Phrase.PREFIX) != 0;
    if (prose != null) {
      return prose.canEndAt(text, end, lexicon.edgesOf(pattern), open);
    }
    return rule == null
        || (open
            ? rule.canEndOpenAt(text, end, cases(plan, pattern))
            : rule.canEndAt(text, end, cases(plan, pattern)));
  }

  private static boolean passesRest(Plan plan, CodePoints text, int pattern, int start, int end) {
    int tests = plan.lexicon().testsOf(pattern);
    return ((tests & Phrase.SUFFIX) != 0 || canStart(plan, text, pattern, start))
        && ((tests & Phrase.EXACT) == 0 || isExact(plan.patterns(), pattern, text, start))
        && ((tests & Lexicon.NOT_A_NUMBER) == 0 || !isNumber(plan, text, start, end));
  }

  private static boolean canStart(Plan plan, CodePoints text, int pattern, int start) {
    WordBoundaries rule = plan.options().wordRule();
    ProseRule prose = plan.lexicon().prose();
    return prose != null
        ? prose.canStartAt(text, start, plan.lexicon().edgesOf(pattern))
        : rule == null || rule.canStartAt(text, start, cases(plan, pattern));
  }

  private static CaseFolding cases(Plan plan, int pattern) {
    return plan.options().ignoresAnyCase() && (plan.lexicon().testsOf(pattern) & Phrase.EXACT) == 0
        ? CaseFolding.UNICODE
        : CaseFolding.NONE;
  }

  private static boolean isExact(Patterns patterns, int pattern, CodePoints text, int start) {
    int from = patterns.start(pattern);
    return CaseFolding.NONE.endOf(patterns.pool(), from, patterns.start(pattern + 1), text, start)
        >= 0;
  }

  /** A number has a digit, and otherwise only noise, after perhaps a currency sign. */
  private static boolean isNumber(Plan plan, CodePoints text, int start, int end) {
    Folder folder = Objects.requireNonNull(plan.options().folder());
    boolean hasDigit = false;
    for (int at = start, c; at < end; at += text.unitsOf(c)) {
      c = text.codePointAt(at);
      if (Character.isDigit(c)) {
        hasDigit = true;
      } else if (!(at == start && Character.getType(c) == Character.CURRENCY_SYMBOL)
          && !folder.drops(c)) {
        return false;
      }
    }
    return hasDigit;
  }

  @Override
  public int wantedFrom(int end) {
    return end == badEnd ? end : super.wantedFrom(end);
  }

  @Override
  public void follow(Input view, int shift) {
    input = view;
    badEnd = 0;
    super.follow(view, shift);
  }
}
