package dev.trawl.search;

import dev.trawl.api.MatchHandler;
import dev.trawl.compile.Plan;
import dev.trawl.input.CharInput;
import dev.trawl.input.Input;
import dev.trawl.select.Stage;
import dev.trawl.spi.Automaton;
import dev.trawl.terms.TermTests;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Takes a short string straight from the engine's own loop to the handler. The way into a block and
 * back out would cost nearly as much as the search.
 */
final class Message {
  private Message() {}

  /** Returns whether the automaton of a plan can read a string as it stands. */
  static boolean suits(Plan plan) {
    return !plan.folds()
        && !plan.backwards()
        && !plan.alphabet().foldsSupplementary()
        && !plan.outputs().stubs().areCut()
        && plan.outputs().hasShortChains();
  }

  /** As {@link Search#run}. A seed that is a handler already costs nothing to make. */
  static <S, H extends MatchHandler> @Nullable H search(
      Query query, String text, S seed, Function<S, H> make) {
    if (!query.isPlain() || !(seed instanceof MatchHandler)) {
      return searchFromFirstHit(query, text, seed, make);
    }
    H handler = make.apply(seed);
    occurrences(query.plan(), text, 0, handler);
    return handler;
  }

  /**
   * Makes the handler and the stages only if there is a hit, and then reads its surroundings again.
   */
  private static <S, H extends MatchHandler> @Nullable H searchFromFirstHit(
      Query query, String text, S seed, Function<S, H> make) {
    Plan plan = query.plan();
    int firstEnd = occurrences(plan, text, 0, (pattern, start, end) -> false);
    if (firstEnd == Automaton.FINISHED) {
      return null;
    }
    H handler = make.apply(seed);
    MatchHandler stages = query.choosingAmongAll(handler);
    int from = Math.max(0, firstEnd - plan.patterns().longest());
    if (occurrences(plan, text, from, tested(plan, text, stages)) == Automaton.FINISHED) {
      Stage.settle(stages, Integer.MAX_VALUE, Integer.MAX_VALUE);
    }
    return handler;
  }

  private static int occurrences(Plan plan, String text, int from, MatchHandler handler) {
    Automaton automaton = plan.choice().automaton();
    return automaton.search(text, from, plan.alphabet().symbols(), plan.outputs(), handler);
  }

  private static MatchHandler tested(Plan plan, String text, MatchHandler next) {
    TermTests tests = plan.sought().tests();
    if (!tests.areNeeded()) {
      return next;
    }
    Input input = new CharInput(text);
    return (pattern, start, end) ->
        !(tests.canEnd(input, pattern, end) && tests.passesRest(input, pattern, start, end))
            || next.onMatch(pattern, start, end);
  }
}
