package dev.trawl.compile;

import dev.trawl.api.MatchKind;
import dev.trawl.dense.DenseAutomaton;
import dev.trawl.doublearray.DoubleArrayAutomaton;
import dev.trawl.input.Alphabet;
import dev.trawl.input.Input;
import dev.trawl.input.Patterns;
import dev.trawl.prefilter.Filters;
import dev.trawl.spi.Automaton;
import dev.trawl.text.CaseFolding;
import dev.trawl.text.Folder;
import dev.trawl.text.WordBoundaries;
import org.jspecify.annotations.Nullable;

/** The compiled patterns, which every kind of searcher and input shares. */
public final class Plan {
  /** A filter for this many patterns takes too long to build for a search to wait for it. */
  private static final int FILTERED_AT_ONCE = 5_000;

  public final Lexicon lexicon;

  /** What the automaton looks for. */
  public final Patterns patterns;

  public final Options options;
  public final CaseFolding caseFolding;
  public final Alphabet alphabet;
  public final EngineChoice choice;
  public final Automaton automaton;
  public final OutputTable outputs;
  public final Filters filters;

  /** Whether this is the automaton of the reversed patterns, which serves one leftmost kind. */
  public final boolean backwards;

  /** Whether a scan reports every occurrence, and leaves it to stages to judge them. */
  public final boolean staged;

  /** The word rule that a scan applies by itself, with the help of the output links. */
  public final @Nullable WordBoundaries linkedRule;

  private volatile @Nullable Plan leftmostTwin;

  public Plan(
      Lexicon lexicon,
      Options options,
      Alphabet alphabet,
      EngineChoice choice,
      OutputTable outputs,
      boolean backwards) {
    this.lexicon = lexicon;
    patterns = lexicon.sought();
    staged = options.needsContext() || outputs.keys().areCut();
    linkedRule = staged ? null : options.wordRule();
    this.options = options;
    this.alphabet = alphabet;
    this.choice = choice;
    this.outputs = outputs;
    this.backwards = backwards;
    caseFolding = options.caseFolding(patterns);
    automaton = choice.automaton();
    filters =
        new Filters(
            patterns,
            alphabet,
            caseFolding,
            choice.stepCost(),
            choice.roomForFilter(options),
            options.prefilter() && !backwards);
    if (patterns.count() >= FILTERED_AT_ONCE) {
      filters.forBlocks(patterns.isBinary());
    }
  }

  /** Names each engine, so that the call is inlined even when all three are in use. */
  public long step(int state, int symbol) {
    if (automaton instanceof DenseAutomaton dense) {
      return dense.step(state, symbol);
    }
    return automaton instanceof DoubleArrayAutomaton array
        ? array.step(state, symbol)
        : automaton.step(state, symbol);
  }

  /** Returns the kind of the matches that are replaced. */
  public MatchKind replacingKind() {
    return options.leftmost() ? options.kind() : MatchKind.LEFTMOST_LONGEST;
  }

  /** Returns the plan for the {@link #replacingKind}: this one, unless its patterns nest. */
  public Plan forReplacing() {
    if (options.leftmost()
        || staged
        || !Planner.suitsBackwards(patterns, outputs, automaton.stateCount(), options)) {
      return this;
    }
    Plan twin = leftmostTwin;
    return twin != null ? twin : buildTwin();
  }

  private synchronized Plan buildTwin() {
    Plan twin = leftmostTwin;
    if (twin == null) {
      twin = Planner.backwards(lexicon, alphabet, options.withKind(replacingKind()));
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
    return (int)
        Math.max(1, Math.min(Integer.MAX_VALUE - Integer.BYTES, patterns.longest() * perSymbol));
  }

  public long memoryBytes() {
    Plan twin = leftmostTwin;
    WordBoundaries rule = options.wordRule();
    Folder folder = options.folder();
    return tableBytes()
        + lexicon.memoryBytes()
        + (folder == null ? 0 : folder.memoryBytes())
        + options.exceptions().stream().mapToLong(phrase -> 48L + phrase.length()).sum()
        + alphabet.memoryBytes()
        + (rule == null ? 0 : rule.memoryBytes())
        + (twin == null ? 0 : twin.tableBytes());
  }

  private long tableBytes() {
    return 480 // This object, the options and the constants that they name.
        + automaton.memoryBytes()
        + outputs.memoryBytes()
        + filters.memoryBytes();
  }
}
