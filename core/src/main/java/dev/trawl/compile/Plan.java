package dev.trawl.compile;

import dev.trawl.api.MatchKind;
import dev.trawl.input.CharCodes;
import dev.trawl.input.FoldedCodes;
import dev.trawl.input.Input;
import dev.trawl.patterns.Alphabet;
import dev.trawl.patterns.Patterns;
import dev.trawl.route.EngineRoute;
import dev.trawl.route.Routes;
import dev.trawl.terms.Options;
import dev.trawl.terms.Sought;
import dev.trawl.terms.Stubs;
import dev.trawl.terms.TermList;
import dev.trawl.text.Folder;
import dev.trawl.text.WordBoundaries;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The compiled patterns, which every kind of searcher and input shares.
 *
 * @param backwards whether this is the automaton of the reversed patterns, for one leftmost kind
 * @param literals the plan for the terms that are not folded, if this one folds the others
 * @param twin the plan that reads in the other direction, once a call has needed it
 */
public record Plan(
    Sought sought,
    Options options,
    Alphabet alphabet,
    EngineChoice choice,
    OutputTable outputs,
    Routes routes,
    Depths depths,
    boolean backwards,
    @Nullable Plan literals,
    @Nullable Plan exceptions,
    AtomicReference<@Nullable Plan> twin) {
  /** Reading backwards, a search begins as far ahead as the longest pattern. */
  private static final int FAR = 128;

  /** Completes a plan around its automaton. */
  public static Plan of(
      Sought sought,
      Options options,
      Alphabet alphabet,
      EngineChoice choice,
      OutputTable outputs,
      boolean backwards) {
    Folder folder = options.folder();
    FoldedCodes codes =
        folder == null ? null : new FoldedCodes(folder, alphabet, CharCodes.FOLDED_LOW_BYTES, null);
    EngineRoute engine = new EngineRoute(choice.automaton(), alphabet, codes, backwards);
    return new Plan(
        sought,
        options,
        alphabet,
        choice,
        outputs,
        new Routes(sought, options, outputs.stubs(), engine),
        new Depths(),
        backwards,
        Planner.literals(sought, options),
        Planner.exceptions(options, sought.patterns().isBinary()),
        new AtomicReference<>());
  }

  /** Returns whether each occurrence must be judged, since the output links cannot vouch for it. */
  public static boolean judgesEach(Sought sought, Options options, Stubs stubs) {
    return options.needsContext() || sought.tests().differ() || stubs.areCut();
  }

  public boolean judgesEach() {
    return judgesEach(sought, options, outputs.stubs());
  }

  public boolean folds() {
    return options.folds();
  }

  public TermList terms() {
    return sought.terms();
  }

  /** Returns what the automaton looks for. */
  public Patterns patterns() {
    return sought.patterns();
  }

  /** Returns this plan, and those for its literal terms and its exceptions. */
  public Stream<Plan> withCompanions() {
    return Stream.concat(
        Stream.of(this),
        Stream.concat(Stream.ofNullable(literals), Stream.ofNullable(exceptions))
            .flatMap(Plan::withCompanions));
  }

  /** One view of the bytes serves the literal terms and the exceptions too. */
  public boolean isAsciiOnly() {
    return alphabet.isAsciiOnly()
        && (literals == null || literals.isAsciiOnly())
        && (exceptions == null || exceptions.isAsciiOnly());
  }

  /** Returns the plan for replacing: this one, unless its patterns overlap and nest. */
  public Plan forReplacing() {
    int states = choice.automaton().stateCount();
    return options.leftmost()
            || judgesEach()
            || !Planner.suitsBackwards(sought, alphabet, outputs, states, options)
        ? this
        : twin(
            () ->
                Planner.backwards(sought, alphabet, options.withKind(MatchKind.LEFTMOST_LONGEST)));
  }

  /** Returns the plan for a search near an offset: this one, unless it must read far ahead. */
  public Plan forNear() {
    return backwards && patterns().longest() > FAR
        ? twin(() -> Planner.compile(terms(), options.forPart()))
        : this;
  }

  private Plan twin(Supplier<Plan> build) {
    Plan known = twin.get();
    if (known != null) {
      return known;
    }
    synchronized (twin) {
      try {
        return twin.updateAndGet(built -> built != null ? built : build.get());
      } catch (OutOfMemoryError e) {
        twin.set(this); // It is slower, and finds the same.
        return this;
      }
    }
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
    return withCompanions().mapToLong(Plan::unsharedBytes).sum()
        + (folder == null ? 0 : folder.memoryBytes())
        + options.exceptions().stream().mapToLong(term -> 72L + term.text().length()).sum()
        + (rule == null ? 0 : rule.memoryBytes());
  }

  private long unsharedBytes() {
    Plan other = twin.get();
    return tableBytes()
        + sought.memoryBytes()
        + alphabet.memoryBytes()
        + (other == null || other.twin == twin ? 0 : other.tableBytes());
  }

  private long tableBytes() {
    return 1_400 // This object, the options, the queries and the constants that they name.
        + choice.automaton().memoryBytes()
        + outputs.memoryBytes()
        + routes.memoryBytes()
        + depths.memoryBytes();
  }
}
