package dev.trawl.format;

import dev.trawl.Engine;
import dev.trawl.api.MatchKind;
import dev.trawl.compile.AutoRule;
import dev.trawl.compile.EngineChoice;
import dev.trawl.compile.OutputTable;
import dev.trawl.compile.Plan;
import dev.trawl.doublearray.DoubleArray;
import dev.trawl.doublearray.DoubleArrayAutomaton;
import dev.trawl.patterns.Alphabet;
import dev.trawl.patterns.Patterns;
import dev.trawl.terms.Options;
import dev.trawl.terms.Sought;
import dev.trawl.terms.Stubs;
import dev.trawl.terms.TermList;
import dev.trawl.text.CaseFolding;
import dev.trawl.text.WordBoundaries;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A double array, saved so that loading need not build it. It is only a cache: a reader that does
 * not know its layout, or whose Unicode tables would build another, builds from the patterns.
 */
@SuppressWarnings("ArrayRecordComponent")
record SavedTables(
    int layout,
    int fingerprint,
    int stateCount,
    long denseBytes,
    int[] links,
    int[] failures,
    long[] edges,
    byte[] tails) {
  private static final int ABSENT = 0;

  /** Must change whenever the same arrays would mean something else. */
  private static final int LAYOUT = 1;

  /** Like the first, but a leftmost kind reads forwards. */
  private static final int FORWARD_LAYOUT = 2;

  /** Like the second, of stubs: the lengths of the tails come last. */
  private static final int CUT_LAYOUT = 3;

  /** Forged failure links can cost this many hops a character, so deeper tries are rebuilt. */
  private static final int MAX_DEPTH = 1024;

  /**
   * Returns null for the other engines, since a dense table is built about as fast as it is read.
   * Folded patterns are folded again on loading, by the same Unicode tables as the text will be.
   */
  static @Nullable SavedTables of(Plan plan) {
    if (!(plan.choice().automaton() instanceof DoubleArrayAutomaton automaton)
        || plan.options().folder() != null
        || plan.patterns().longest() > MAX_DEPTH) {
      return null;
    }
    int layout =
        plan.outputs().stubs().areCut()
            ? CUT_LAYOUT
            : plan.options().leftmost() && !plan.backwards() ? FORWARD_LAYOUT : LAYOUT;
    return new SavedTables(
        layout,
        fingerprintOf(plan.patterns(), plan.options(), plan.alphabet(), plan.backwards()),
        automaton.stateCount(),
        plan.choice().denseBytes(),
        plan.outputs().links(),
        automaton.array().failures(),
        automaton.array().edges(),
        plan.outputs().stubs().savedTails());
  }

  static void write(@Nullable SavedTables tables, FormatWriter out) throws IOException {
    out.writeInt(tables == null ? ABSENT : tables.layout);
    if (tables != null) {
      out.writeInt(tables.fingerprint);
      out.writeInt(tables.stateCount);
      out.writeLong(tables.denseBytes);
      out.writeInts(tables.links);
      out.writeInt(tables.failures.length);
      out.writeInts(tables.failures);
      out.writeInt(tables.edges.length);
      out.writeLongs(tables.edges);
      out.writeBytes(tables.tails);
    }
  }

  static @Nullable SavedTables read(FormatReader in, int patternCount) throws IOException {
    int layout = in.readInt();
    if (layout < LAYOUT || layout > CUT_LAYOUT) {
      return null;
    }
    return new SavedTables(
        layout,
        in.readInt(),
        in.readInt(),
        in.readLong(),
        in.readInts(patternCount),
        in.readInts(in.readInt()),
        in.readLongs(in.readInt()),
        in.readBytes(layout == CUT_LAYOUT ? patternCount : 0));
  }

  /**
   * Returns what makes the plan, or null if the tables do not apply here.
   *
   * @throws IllegalArgumentException if they are unsafe
   */
  @Nullable Supplier<Plan> restore(TermList given, Options options) {
    boolean backwards = options.leftmost() && layout == LAYOUT;
    if (options.folder() != null) {
      return null;
    }
    Sought sought = Sought.of(given, options);
    Patterns patterns = sought.patterns();
    Alphabet alphabet = new Alphabet(patterns, options.caseFolding(patterns));
    AutoRule rule = AutoRule.of(sought, alphabet, options, denseBytes, backwards);
    if ((options.engine() == Engine.AUTO ? rule.engine : options.engine()) != Engine.DOUBLE_ARRAY
        || (backwards && Plan.judgesEach(sought, options, Stubs.whole(patterns)))
        || patterns.longest() > MAX_DEPTH
        || fingerprint != fingerprintOf(patterns, options, alphabet, backwards)) {
      return null;
    }
    if (stateCount < 1 || stateCount > patterns.pool().length() + 1) {
      throw new IllegalArgumentException("its patterns cannot make " + stateCount + " states");
    }
    Stubs stubs = layout == CUT_LAYOUT ? Stubs.restore(patterns, tails) : Stubs.whole(patterns);
    OutputTable.requireAcyclic(links, stubs);
    DoubleArray array =
        DoubleArray.restore(
            edges, failures, alphabet.symbolCount(), patterns.count(), patterns.longest());
    EngineChoice choice =
        new EngineChoice(
            Engine.DOUBLE_ARRAY,
            new DoubleArrayAutomaton(array, stateCount),
            rule,
            denseBytes,
            List.of());
    OutputTable outputs =
        new OutputTable(stubs, links, backwards && options.kind() == MatchKind.LEFTMOST_FIRST);
    return () -> Plan.of(sought, options, alphabet, choice, outputs, backwards);
  }

  /** Sums up what the tables owe to this JDK's Unicode version. Latin-1 is the same in all. */
  private static int fingerprintOf(
      Patterns patterns, Options options, Alphabet alphabet, boolean backwards) {
    // Some files have other links for this kind, and must not match.
    int letters =
        alphabet.lettersHash() + (backwards && options.kind() == MatchKind.LEFTMOST_FIRST ? 1 : 0);
    CaseFolding folding = options.caseFolding(patterns);
    WordBoundaries rule = options.wordRule();
    if (patterns.isLatin1() || (folding == CaseFolding.NONE && rule == null)) {
      return letters;
    }
    boolean usesScripts = rule != null && rule.type() == WordBoundaries.Type.MIXED_CJK;
    return patterns
        .pool()
        .codePoints()
        .map(
            c ->
                4 * folding.fold(c)
                    + (rule != null && rule.isWord(c, folding) ? 2 : 0)
                    + (usesScripts && WordBoundaries.isCjk(c) ? 1 : 0))
        .reduce(letters, (hash, facts) -> 31 * hash + facts);
  }
}
