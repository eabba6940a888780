package dev.trawl.prefilter;

import dev.trawl.input.Alphabet;
import dev.trawl.input.Patterns;
import dev.trawl.text.CaseFolding;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The filters of one list of patterns, for chars or for bytes, and for whole blocks or short texts.
 * Each is built when it is first wanted. Threads that race may both build it, and none waits.
 */
public final class Filters {
  private final Patterns patterns;
  private final Alphabet alphabet;
  private final CaseFolding folding;
  private final int stepCost;
  private final long tableRoom;
  private final Pair forChars;
  private final Pair forBytes;

  // Its fields are final, so a race can only build it twice.
  private @Nullable Peephole peephole;
  private boolean peepholeKnown;

  /** With {@code allowed} false, there are none. A filter's own automaton may take some room. */
  public Filters(
      Patterns patterns,
      Alphabet alphabet,
      CaseFolding folding,
      int stepCost,
      long tableRoom,
      boolean allowed) {
    this.patterns = patterns;
    this.alphabet = alphabet;
    this.folding = folding;
    this.stepCost = stepCost;
    this.tableRoom = tableRoom;
    forChars = new Pair(false, allowed);
    forBytes = new Pair(true, allowed);
    peepholeKnown = !allowed;
  }

  /** Returns what the engine would spend on each unit, the way to symbols included. */
  public int costOfEngine(boolean bytes) {
    return costOfEngine(stepCost, alphabet, bytes);
  }

  public static int costOfEngine(int stepCost, Alphabet alphabet, boolean bytes) {
    if (alphabet.hasAsciiLetters()) {
      return stepCost;
    }
    int perSymbol = stepCost + (alphabet.codes() != null ? Costs.NARROWING : Costs.WIDENING);
    return bytes ? (int) ((perSymbol + Costs.DECODING) / alphabet.bytesPerSymbol()) : perSymbol;
  }

  /** Returns how many positions one sample of a text would stand for, or 0. */
  public static int stride(Patterns patterns, Alphabet alphabet, CaseFolding folding) {
    return alphabet.hasAsciiLetters()
        ? new FilterPlanner(patterns, alphabet, folding, false).stride()
        : 0;
  }

  public int stepCost() {
    return stepCost;
  }

  public @Nullable Filter forBlocks(boolean bytes) {
    return (bytes ? forBytes : forChars).forBlocks();
  }

  public @Nullable Sieve sieve(boolean bytes) {
    return (bytes ? forBytes : forChars).sieve();
  }

  public @Nullable Peephole peephole() {
    if (!peepholeKnown) {
      peephole = Peephole.of(new Spellings(patterns, folding, false));
      peepholeKnown = true;
    }
    return peephole;
  }

  /** Counts those that have been built. */
  public long memoryBytes() {
    Set<Filter> built = new HashSet<>();
    Stream.of(forChars.blockFilter, forChars.sieve, forBytes.blockFilter, forBytes.sieve)
        .filter(Objects::nonNull)
        .forEach(built::add);
    Peephole made = peephole;
    return 120
        + (made == null ? 0 : made.memoryBytes())
        + built.stream().mapToLong(Filter::memoryBytes).sum();
  }

  private final class Pair {
    private final boolean bytes;

    // Each is written before its flag.
    private @Nullable Filter blockFilter;
    private @Nullable Sieve sieve;
    private volatile boolean blockFilterKnown;
    private volatile boolean sieveKnown;

    Pair(boolean bytes, boolean allowed) {
      this.bytes = bytes;
      blockFilterKnown = !allowed;
      sieveKnown = !allowed;
    }

    @Nullable Filter forBlocks() {
      if (!blockFilterKnown) {
        // ASCII has the same sketch either way, and this filter may be megabytes.
        Filter other = (bytes ? forChars : forBytes).blockFilter;
        blockFilter =
            other instanceof SampledFilter.Many && alphabet.hasAsciiLetters()
                ? other
                : planner().forBlocks(stepCost, tableRoom, this::sieve);
        blockFilterKnown = true;
      }
      return blockFilter;
    }

    @Nullable Sieve sieve() {
      if (!sieveKnown) {
        sieve = planner().sieve();
        sieveKnown = true;
      }
      return sieve;
    }

    private FilterPlanner planner() {
      return new FilterPlanner(patterns, alphabet, folding, bytes);
    }
  }
}
