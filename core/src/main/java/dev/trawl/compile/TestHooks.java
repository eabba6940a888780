package dev.trawl.compile;

import dev.trawl.prefilter.FilterSpec;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Lets tests take small inputs down the paths of large ones. A null leaves that choice to the
 * library. Nothing here is saved.
 *
 * @param backwards whether a leftmost kind reads backwards
 * @param cutsAll whether every pattern is cut to its shortest key, however small the list
 * @param patience how much text the engine searches alone before a filter is built
 * @param filters the filters to use, even where they do not pay
 * @param witness hears of each event, so that a test can tell that it has reached them
 */
public record TestHooks(
    @Nullable Boolean backwards,
    boolean cutsAll,
    @Nullable Integer patience,
    @Nullable Predicate<FilterSpec> filters,
    @Nullable Consumer<Event> witness) {
  public static final TestHooks NONE = new TestHooks(null, false, null, null, null);

  /** How a block was searched. */
  public enum Event {
    /** By a filter, and a walk from its candidates. */
    FILTERED,
    /** By the engine, since no filter is built, none would pay, or one that lost is resting. */
    UNFILTERED,
    /** By the engine, after the filter raised too many alarms to list. */
    OVERWHELMED,
    /** By the engine, after the walk had cost more than that. */
    TOO_COSTLY
  }

  TestHooks forwards() {
    return new TestHooks(false, cutsAll, patience, filters, witness);
  }
}
