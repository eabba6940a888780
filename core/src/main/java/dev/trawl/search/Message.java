package dev.trawl.search;

import dev.trawl.api.MatchHandler;
import dev.trawl.compile.Plan;
import dev.trawl.input.CharInput;
import dev.trawl.input.Input;
import dev.trawl.select.Stage;
import dev.trawl.spi.Automaton;
import dev.trawl.spi.Pause;
import dev.trawl.spi.Step;
import dev.trawl.spi.SymbolTable;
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

  /** As {@link Search#run}: the handler and the stages are made only if there is a hit. */
  static <S, H extends MatchHandler> @Nullable H search(
      Query query, String text, S seed, Function<S, H> make) {
    Plan plan = query.plan();
    long pause = plan.choice().automaton().walk(text, 0, Automaton.ROOT, plan.alphabet().symbols());
    if (Pause.at(pause) == text.length()) {
      return null;
    }
    H handler = make.apply(seed);
    MatchHandler stages = query.choosingAmongAll(handler);
    if (reportFrom(pause, plan, text, tested(plan, text, stages))) {
      Stage.settle(stages, Integer.MAX_VALUE, Integer.MAX_VALUE);
    }
    return handler;
  }

  private static boolean reportFrom(long pause, Plan plan, String text, MatchHandler handler) {
    Automaton automaton = plan.choice().automaton();
    SymbolTable symbols = plan.alphabet().symbols();
    for (int at; (at = Pause.at(pause)) < text.length(); ) {
      long step = automaton.step(Pause.state(pause), symbols.ofChar(text.charAt(at)));
      if (!plan.outputs().report(Step.output(step), at + 1, handler)) {
        return false;
      }
      pause = automaton.walk(text, at + 1, Step.state(step), symbols);
    }
    return true;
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
