package dev.trawl.compile;

import dev.trawl.Engine;
import dev.trawl.dense.DenseAutomaton;
import dev.trawl.patterns.Alphabet;
import dev.trawl.spi.Automaton;
import dev.trawl.spi.Footprint;
import dev.trawl.spi.TooLarge;
import dev.trawl.spi.Trie;
import dev.trawl.terms.Options;
import dev.trawl.terms.Sought;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * An automaton, and why it has its layout.
 *
 * @param denseBytes the size of a dense table for the same patterns
 * @param refusals what kept {@code AUTO} from the engines that it would rather have had
 */
public record EngineChoice(
    Engine engine, Automaton automaton, AutoRule rule, long denseBytes, List<String> refusals) {
  public static final long DEFAULT_BUDGET = 64_000_000;

  /** If an engine refuses a list as too large, {@code AUTO} tries the next of these. */
  private static final List<Engine> FALL_BACKS =
      List.of(Engine.DENSE, Engine.DOUBLE_ARRAY, Engine.SPARSE);

  /** Takes the engine that was asked for, or for {@code AUTO} the best that can be built. */
  static EngineChoice of(
      Trie trie, Sought sought, Alphabet alphabet, Options options, boolean backwards) {
    long denseBytes = DenseAutomaton.tableBytes(trie);
    AutoRule rule = AutoRule.of(sought, alphabet, options, denseBytes, backwards);
    List<Engine> engines =
        options.engine() != Engine.AUTO
            ? List.of(options.engine())
            : FALL_BACKS.subList(FALL_BACKS.indexOf(rule.engine), FALL_BACKS.size());
    return first(
        engines, rule, denseBytes, each -> Layouts.layOut(each, trie, alphabet, options.limit()));
  }

  /** Returns the first of some engines that is not refused, or else throws the last refusal. */
  public static EngineChoice first(
      List<Engine> engines, AutoRule rule, long denseBytes, Function<Engine, Automaton> layOut) {
    List<String> refusals = new ArrayList<>();
    while (true) {
      Engine next = engines.get(refusals.size());
      try {
        return new EngineChoice(next, layOut.apply(next), rule, denseBytes, List.copyOf(refusals));
      } catch (TooLarge e) {
        refusals.add(e.reason());
        if (refusals.size() == engines.size()) {
          throw e;
        }
      }
    }
  }

  /** Returns a sentence or two for people. */
  public String reason(Options options) {
    if (options.engine() != Engine.AUTO) {
      return engine + " was asked for.";
    }
    if (!refusals.isEmpty()) {
      return engine + " is the best engine that can be built here. " + String.join(" ", refusals);
    }
    String budget = Footprint.describe(options.memoryBudget());
    return engine
        + ", since "
        + rule.reason.formatted(Footprint.describe(denseBytes), budget)
        + ".";
  }
}
