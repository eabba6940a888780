package dev.trawl.compile;

import dev.trawl.api.MatchKind;
import dev.trawl.input.Alphabet;
import dev.trawl.input.Input;
import dev.trawl.input.Patterns;
import dev.trawl.input.UnitArrays;
import dev.trawl.spi.Automaton;
import dev.trawl.spi.Block;
import dev.trawl.spi.Step;
import dev.trawl.text.CaseFolding;
import dev.trawl.text.Folder;
import dev.trawl.text.WordBoundaries;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The compiled patterns, which every kind of searcher and input shares. */
public final class Plan {
  /** A filter for this many patterns takes too long to build for a search to wait for it. */
  private static final int FILTERED_AT_ONCE = 20_000;

  /** In place of an offset: what a hit names is no occurrence. */
  public static final int REFUSED = -1;

  private final Sought sought;
  private final Options options;
  private final CaseFolding caseFolding;
  private final Alphabet alphabet;
  private final EngineChoice choice;
  private final Automaton automaton;
  private final OutputTable outputs;
  private final Costs costs;
  private final Filters filters;
  private final boolean backwards;
  private final boolean folds;
  private final @Nullable Consumer<TestHooks.Event> witness;
  private final boolean checksHits;
  private final boolean checksEndOnce;
  private final boolean judgesEach;
  private final @Nullable Plan literals;
  private final @Nullable Plan exceptions;
  private volatile @Nullable Plan leftmostTwin;

  public Plan(
      Sought sought,
      Options options,
      Alphabet alphabet,
      EngineChoice choice,
      OutputTable outputs,
      boolean backwards) {
    this.sought = sought;
    this.options = options;
    this.alphabet = alphabet;
    this.choice = choice;
    this.outputs = outputs;
    this.backwards = backwards;
    Patterns patterns = sought.patterns();
    judgesEach = judgesEach(sought, options, outputs.keys());
    folds = options.folder() != null;
    witness = options.hooks().witness();
    // Reading backwards, the tests are part of picking the matches.
    checksHits = !backwards && (tests().areNeeded() || outputs.keys().areCut());
    checksEndOnce = checksHits && tests().endsAlike() && !outputs.keys().areCut();
    literals = Planner.literals(sought, options);
    exceptions = Planner.exceptions(options, patterns.isBinary());
    caseFolding = options.caseFolding(patterns);
    automaton = choice.automaton();
    costs = Costs.of(choice.engine(), automaton.stateCount(), alphabet);
    filters = new Filters(sought, alphabet, options, costs, outputs, backwards);
    if (patterns.count() >= FILTERED_AT_ONCE) {
      filters.now(patterns.isBinary(), Block.UNIT);
    }
  }

  public static boolean judgesEach(Sought sought, Options options, Keys keys) {
    return options.needsContext() || sought.tests().differ() || keys.areCut();
  }

  /** Returns false only if no pattern that ends with this one can end at an offset. */
  public boolean mayEndAt(Input input, int pattern, int end) {
    return !checksEndOnce || tests().canEnd(input, pattern, end);
  }

  /**
   * Compares the tail of a pattern that {@link #mayEndAt} a hit, and makes its other tests. Returns
   * where the occurrence ends, or {@link #REFUSED}.
   */
  public int endOfOccurrence(Input input, int pattern, int start, int keyEnd) {
    if (!checksHits) {
      return keyEnd;
    }
    Keys keys = outputs.keys();
    int end = keys.areCut() ? keys.endOfTail(pattern, caseFolding, input, keyEnd) : keyEnd;
    boolean passes =
        end >= 0
            && (checksEndOnce || tests().canEnd(input, pattern, end))
            && tests().passesRest(input, pattern, start, end);
    return passes ? end : REFUSED;
  }

  /** Tells a test how a block was searched. */
  public void note(TestHooks.Event event) {
    if (witness != null) {
      witness.accept(event);
    }
  }

  /** Returns the automaton's state after one more char. */
  public int after(int state, char c) {
    return Step.state(automaton.step(state, alphabet.symbolOf(c)));
  }

  public boolean folds() {
    return folds;
  }

  /** Returns the plan for the terms that are not folded, if this one folds the others. */
  public @Nullable Plan literals() {
    return literals;
  }

  public @Nullable Plan exceptions() {
    return exceptions;
  }

  /** Returns whether an occurrence can fare otherwise than one of a duplicate pattern. */
  public boolean tellsDuplicatesApart() {
    return tests().differ() || (exceptions != null && options.folder() != null);
  }

  /** Returns the number of states, with those for the literal terms and the exceptions. */
  public int stateCount() {
    return automaton.stateCount() + companions().mapToInt(Plan::stateCount).sum();
  }

  private Stream<Plan> companions() {
    return Stream.concat(Stream.ofNullable(literals), Stream.ofNullable(exceptions));
  }

  public Sought sought() {
    return sought;
  }

  public TermList terms() {
    return sought.terms();
  }

  public TermTests tests() {
    return sought.tests();
  }

  /** Returns what the automaton looks for. */
  public Patterns patterns() {
    return sought.patterns();
  }

  public Options options() {
    return options;
  }

  public CaseFolding caseFolding() {
    return caseFolding;
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  public EngineChoice choice() {
    return choice;
  }

  public Automaton automaton() {
    return automaton;
  }

  public OutputTable outputs() {
    return outputs;
  }

  public Costs costs() {
    return costs;
  }

  public Filters filters() {
    return filters;
  }

  /** Returns whether this is the automaton of the reversed patterns, for one leftmost kind. */
  public boolean backwards() {
    return backwards;
  }

  /** Returns whether each occurrence must be judged, since the output links cannot vouch for it. */
  public boolean judgesEach() {
    return judgesEach;
  }

  /** Returns how the plan reads bytes. */
  public UnitArrays.OfBytes bytes() {
    return new UnitArrays.OfBytes(patterns().isBinary(), isAsciiOnly());
  }

  /** One view of the bytes serves the literal terms and the exceptions too. */
  public boolean isAsciiOnly() {
    return alphabet.isAsciiOnly()
        && (literals == null || literals.isAsciiOnly())
        && (exceptions == null || exceptions.isAsciiOnly());
  }

  /** Returns the kind of the matches that are replaced. */
  public MatchKind replacingKind() {
    return options.leftmost() ? options.kind() : MatchKind.LEFTMOST_LONGEST;
  }

  /** Returns the plan for the {@link #replacingKind}: this one, unless its patterns nest. */
  public Plan forReplacing() {
    if (options.leftmost()
        || judgesEach
        || !Planner.suitsBackwards(sought, alphabet, outputs, automaton.stateCount(), options)) {
      return this;
    }
    Plan twin = leftmostTwin;
    return twin != null ? twin : buildTwin();
  }

  private synchronized Plan buildTwin() {
    Plan twin = leftmostTwin;
    if (twin == null) {
      twin = Planner.backwards(sought, alphabet, options.withKind(replacingKind()));
      leftmostTwin = twin;
    }
    return twin;
  }

  /** Returns the most units of an input that one match can span, and at least 1. */
  public int reach(Input input) {
    long perSymbol =
        options.folder() == null
            ? input.maxUnitsPerSymbol()
            : 2L * Folder.LONGEST_RUN * input.unitsOf(Character.MAX_CODE_POINT);
    long own = Math.min(Integer.MAX_VALUE - Integer.BYTES, patterns().longest() * perSymbol);
    return (int) Math.max(own, literals == null ? 1 : literals.reach(input));
  }

  /** Returns a position before which no match starts that ends at another, or later. */
  public int stepBack(Input input, int at) {
    Folder folder = options.folder();
    return folder == null
        ? Math.max(0, at - reach(input))
        : Math.min(
            folder.stepBack(input, at, patterns().longest()),
            literals == null ? at : literals.stepBack(input, at));
  }

  public long memoryBytes() {
    WordBoundaries rule = options.wordRule();
    Folder folder = options.folder();
    return unsharedBytes()
        + (folder == null ? 0 : folder.memoryBytes())
        + options.exceptions().stream().mapToLong(term -> 72L + term.text().length()).sum()
        + (rule == null ? 0 : rule.memoryBytes());
  }

  private long unsharedBytes() {
    Plan twin = leftmostTwin;
    return tableBytes()
        + sought.memoryBytes()
        + alphabet.memoryBytes()
        + companions().mapToLong(Plan::unsharedBytes).sum()
        + (twin == null ? 0 : twin.tableBytes());
  }

  private long tableBytes() {
    return 1_400 // This object, the options, the queries and the constants that they name.
        + automaton.memoryBytes()
        + outputs.memoryBytes()
        + filters.memoryBytes();
  }
}
