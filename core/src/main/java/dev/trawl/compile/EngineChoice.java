package dev.trawl.compile;

import dev.trawl.dense.DenseAutomaton;
import dev.trawl.doublearray.DoubleArray;
import dev.trawl.doublearray.DoubleArrayAutomaton;
import dev.trawl.input.Alphabet;
import dev.trawl.input.Patterns;
import dev.trawl.prefilter.Coding;
import dev.trawl.sparse.SparseAutomaton;
import dev.trawl.spi.Automaton;
import dev.trawl.spi.Block;
import dev.trawl.spi.Footprint;
import dev.trawl.spi.TooLarge;
import dev.trawl.spi.Trie;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An automaton, and why it has its layout.
 *
 * @param walker the one that walks from the candidates in a message
 * @param denseBytes the size of a dense table for the same patterns
 * @param refusals what kept {@code AUTO} from the engines that it would rather have had
 */
public record EngineChoice(
    Layout engine, Automaton automaton, Automaton walker, long denseBytes, List<String> refusals) {
  public static final long DEFAULT_BUDGET = 64_000_000;

  /** Each step from a candidate in a dense table of this size misses the cache. */
  private static final long UNCACHED_BYTES = 2_000_000;

  public EngineChoice(Layout engine, Automaton automaton, long denseBytes, List<String> refusals) {
    this(engine, automaton, automaton, denseBytes, refusals);
  }

  /**
   * Takes the engine that was asked for, or for {@code AUTO} the best that can be built.
   *
   * @param filtered the patterns, if a filter can go ahead of the engine
   */
  public static EngineChoice of(
      Trie trie, Alphabet alphabet, Options options, @Nullable Patterns filtered) {
    long denseBytes = DenseAutomaton.tableBytes(trie);
    boolean isFiltered = options.engine() == Layout.AUTO && options.prefilter() && filtered != null;
    boolean checksCandidates =
        isFiltered
            && filtered != null
            && denseBytes >= UNCACHED_BYTES
            && options.memoryBudget() >= denseBytes
            && filterOutrunsLanes(trie, alphabet, options, filtered);
    Maker maker = new Maker(trie, alphabet, options);
    EngineChoice choice =
        first(
            candidates(options, checksCandidates ? Long.MAX_VALUE : denseBytes), denseBytes, maker);
    return isFiltered
        ? new EngineChoice(
            choice.engine, choice.automaton, choice.walkerFrom(maker), denseBytes, choice.refusals)
        : choice;
  }

  /**
   * Returns what walks from the candidates in a message. Lanes hide the cache misses of a dense
   * table that is far past the cache. One walk cannot, so it gets a double array.
   */
  private Automaton walkerFrom(Maker maker) {
    boolean uncached =
        engine == Layout.DENSE
            && Costs.of(engine, automaton.stateCount(), maker.alphabet).laneStep()
                >= Costs.UNCACHED_STEP;
    return uncached ? maker.doubleArray() : automaton;
  }

  long memoryBytes() {
    return automaton.memoryBytes() + (walker == automaton ? 0 : walker.memoryBytes());
  }

  /**
   * Returns whether a prefilter beats a full dense scan. The engine then only checks candidates,
   * which a double array does with fewer cache misses. Words that share long prefixes all pass a
   * filter alike, so for those it does not.
   */
  private static boolean filterOutrunsLanes(
      Trie trie, Alphabet alphabet, Options options, Patterns patterns) {
    Costs dense = Costs.of(Layout.DENSE, trie.nodeCount(), alphabet);
    // ASCII enters the lanes by a plain copy, so there only a filter that skips most of it wins.
    boolean slow = alphabet.bytesPerSymbol() > 1.5 && dense.laneStep() >= Costs.UNCACHED_STEP;
    int lanes = slow ? dense.ofEngine(alphabet, false, true, false) : Costs.CACHED_STEP * 2 / 3;
    Coding coding = Coding.of(patterns, alphabet, options.caseFolding(patterns), false);
    return 2L * trie.nodeCount() >= patterns.pool().length()
        && new FilterChoice(patterns, alphabet, options, coding, Block.UNIT, lanes)
            .cheapest(false)
            .isPresent();
  }

  /** Returns whether a build may take a double array first, for its size or for a filter's sake. */
  public static boolean mayTakeDoubleArray(Options options, long denseBytes) {
    return candidates(options, denseBytes).get(0) == Layout.DOUBLE_ARRAY
        || (options.engine() == Layout.AUTO && options.prefilter() && denseBytes >= UNCACHED_BYTES);
  }

  /** Returns the engines to try, the best first. */
  private static List<Layout> candidates(Options options, long denseBytes) {
    if (options.engine() != Layout.AUTO) {
      return List.of(options.engine());
    }
    return denseBytes <= Math.min(options.memoryBudget(), Integer.MAX_VALUE)
        ? List.of(Layout.DENSE, Layout.DOUBLE_ARRAY, Layout.SPARSE)
        : List.of(Layout.DOUBLE_ARRAY, Layout.SPARSE);
  }

  /** Returns the first of some engines that is not refused, or else the last refusal. */
  public static EngineChoice first(
      List<Layout> engines, long denseBytes, Function<Layout, Automaton> layOut) {
    List<String> refusals = new ArrayList<>();
    for (Layout engine : engines.subList(0, engines.size() - 1)) {
      try {
        return new EngineChoice(engine, layOut.apply(engine), denseBytes, List.copyOf(refusals));
      } catch (TooLarge e) {
        refusals.add(e.reason());
      }
    }
    Layout last = engines.get(engines.size() - 1);
    return new EngineChoice(last, layOut.apply(last), denseBytes, List.copyOf(refusals));
  }

  /** Lays out one trie for any engine. */
  private record Maker(Trie trie, Alphabet alphabet, Options options)
      implements Function<Layout, Automaton> {
    @Override
    public Automaton apply(Layout engine) {
      return engine == Layout.DENSE ? dense() : engine == Layout.SPARSE ? sparse() : doubleArray();
    }

    private Automaton dense() {
      long bytes = DenseAutomaton.tableBytes(trie);
      options.limit().require(bytes, "A DENSE table");
      if (options.engine() == Layout.AUTO && bytes > Runtime.getRuntime().maxMemory() / 4) {
        throw new TooLarge(
            "A DENSE table of " + Footprint.describe(bytes) + " is over a quarter of the heap.",
            bytes);
      }
      return new DenseAutomaton(trie, alphabet.symbols());
    }

    private Automaton sparse() {
      options.limit().require(40L * trie.nodeCount(), "A SPARSE table");
      return new SparseAutomaton(trie);
    }

    private Automaton doubleArray() {
      return new DoubleArrayAutomaton(
          DoubleArray.of(trie, bytes -> options.limit().require(bytes, "A DOUBLE_ARRAY")),
          trie.nodeCount());
    }
  }

  /** Returns a sentence or two for people. */
  public String reason(Options options) {
    if (options.engine() != Layout.AUTO) {
      return engine + " was asked for.";
    }
    if (!refusals.isEmpty()) {
      return engine + " is the best engine that can be built here. " + String.join(" ", refusals);
    }
    String table = Footprint.describe(denseBytes);
    String budget = Footprint.describe(options.memoryBudget());
    if (engine == Layout.DENSE) {
      return "DENSE is the fastest engine, and its table of "
          + table
          + " fits the budget of "
          + budget
          + ".";
    }
    if (denseBytes <= Math.min(options.memoryBudget(), Integer.MAX_VALUE)) {
      return "A prefilter does nearly all the work, and DOUBLE_ARRAY checks its candidates with fewer cache misses than DENSE.";
    }
    return "DOUBLE_ARRAY is the smallest engine, and a DENSE table of "
        + table
        + (denseBytes > options.memoryBudget()
            ? " is over the budget of " + budget + "."
            : " is too large to be faster.");
  }
}
