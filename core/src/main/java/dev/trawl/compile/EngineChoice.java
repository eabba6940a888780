package dev.trawl.compile;

import dev.trawl.dense.DenseAutomaton;
import dev.trawl.doublearray.DoubleArray;
import dev.trawl.doublearray.DoubleArrayAutomaton;
import dev.trawl.input.Alphabet;
import dev.trawl.prefilter.Costs;
import dev.trawl.sparse.SparseAutomaton;
import dev.trawl.spi.Automaton;
import dev.trawl.spi.Footprint;
import dev.trawl.spi.Trie;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntSupplier;

/**
 * An automaton, and why it has its layout.
 *
 * @param denseBytes the size of a dense table for the same patterns
 * @param refusals what kept {@code AUTO} from the engines that it would rather have had
 */
public record EngineChoice(
    Layout engine, Automaton automaton, long denseBytes, List<String> refusals) {
  public static final long DEFAULT_BUDGET = 64_000_000;

  /** Behind a filter with this stride, the engine only checks candidates, one step at a time. */
  private static final int LONG_STRIDE = 8;

  /** Each such step in a dense table of this size misses the cache. In a double array few do. */
  private static final long UNCACHED_BYTES = 2_000_000;

  /** With so many letters, few positions begin a word, and a sieve finds those. */
  private static final int WIDE_ALPHABET = 1_024;

  /** Takes the engine that was asked for, or for {@code AUTO} the best that can be built. */
  public static EngineChoice of(Trie trie, Alphabet alphabet, Options options, IntSupplier stride) {
    long denseBytes = DenseAutomaton.tableBytes(trie);
    boolean filtered =
        options.engine() == Layout.AUTO
            && options.prefilter()
            && onlyChecksCandidates(trie, denseBytes, stride);
    return first(
        candidates(options, filtered ? Long.MAX_VALUE : denseBytes),
        denseBytes,
        engine -> layOut(engine, trie, alphabet, options));
  }

  /** Words that share long prefixes all pass a filter alike, and leave the work to the engine. */
  private static boolean onlyChecksCandidates(Trie trie, long denseBytes, IntSupplier stride) {
    if (trie.symbolCount() >= WIDE_ALPHABET) {
      return denseBytes >= 10 * UNCACHED_BYTES;
    }
    return denseBytes >= UNCACHED_BYTES
        && trie.nodeCount() >= (long) LONG_STRIDE * trie.wordCount()
        && stride.getAsInt() >= LONG_STRIDE;
  }

  /** Returns the engines to try, the best first. */
  public static List<Layout> candidates(Options options, long denseBytes) {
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
      } catch (IllegalArgumentException e) {
        refusals.add(String.valueOf(e.getMessage()).replaceFirst(" Use the \\w+ engine.$", ""));
      }
    }
    Layout last = engines.get(engines.size() - 1);
    return new EngineChoice(last, layOut.apply(last), denseBytes, List.copyOf(refusals));
  }

  private static Automaton layOut(Layout engine, Trie trie, Alphabet alphabet, Options options) {
    return switch (engine) {
      case DENSE -> dense(trie, alphabet, options);
      case SPARSE -> {
        options.tuning().require(40L * trie.nodeCount(), "A SPARSE table");
        yield new SparseAutomaton(trie);
      }
      case DOUBLE_ARRAY, AUTO ->
          new DoubleArrayAutomaton(
              DoubleArray.of(trie, bytes -> options.tuning().require(bytes, "A DOUBLE_ARRAY")),
              trie.nodeCount());
    };
  }

  private static Automaton dense(Trie trie, Alphabet alphabet, Options options) {
    long bytes = DenseAutomaton.tableBytes(trie);
    options.tuning().require(bytes, "A DENSE table");
    if (options.engine() == Layout.AUTO && bytes > Runtime.getRuntime().maxMemory() / 4) {
      throw new IllegalArgumentException(
          "A DENSE table of " + Footprint.describe(bytes) + " is over a quarter of the heap.");
    }
    return new DenseAutomaton(trie, alphabet.symbolOfCode());
  }

  public int stepCost() {
    return engine == Layout.DENSE ? Costs.denseStep(denseBytes) : Costs.failingStep();
  }

  /** A filter may have a dense table only beside one, of a like size, and within the budget. */
  long roomForFilter(Options options) {
    return engine != Layout.DENSE
        ? 0
        : Math.min(
            3 * denseBytes,
            Math.min(options.memoryBudget(), Runtime.getRuntime().maxMemory() / 4) - denseBytes);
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
