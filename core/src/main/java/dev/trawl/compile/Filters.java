package dev.trawl.compile;

import dev.trawl.input.Alphabet;
import dev.trawl.input.FoldedCodes;
import dev.trawl.input.Patterns;
import dev.trawl.input.Workspace;
import dev.trawl.prefilter.Coding;
import dev.trawl.prefilter.Filter;
import dev.trawl.spi.Block;
import dev.trawl.text.CaseFolding;
import dev.trawl.text.Folder;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The filters of one plan: for chars and for bytes, and for messages and for long blocks. Each is
 * built when it is first wanted. Threads that race may both build it, and none waits.
 */
public final class Filters {

  /** A block under this length counts as a message. */
  private static final int MESSAGE = 256;

  private static final int TYPICAL_MESSAGE = 64;

  /**
   * The way through one kind of block.
   *
   * @param filter null if the engine is faster alone
   * @param readsLowBytes whether the low bytes of a string are all that it needs
   * @param utf8 whether it reads only UTF-8
   * @param saving how much less than the engine it spends on each position, before any alarm
   * @param savingOnUtf8 the same for bytes that the engine would have to decode
   */
  public record Chosen(
      @Nullable Filter filter,
      boolean readsLowBytes,
      String name,
      boolean utf8,
      int saving,
      int savingOnUtf8) {
    private static final Chosen NONE = new Chosen(null, false, "", false, 0, 0);

    public int span() {
      return filter == null ? 0 : filter.span();
    }

    public int savingOn(Workspace block) {
      return block.isUtf8() ? savingOnUtf8 : saving;
    }

    /** Returns a short description for users. */
    public String describe() {
      return filter == null
          ? "none"
          : (name.equals(FilterChoice.VECTOR) ? "vector (" : "scalar (") + name + ")";
    }
  }

  private final Patterns patterns;
  private final Alphabet alphabet;
  private final Options options;
  private final Costs costs;

  // The fields of all these are final, so a race can only build one twice.
  private final @Nullable Chosen[] chosen = new Chosen[4];

  private final @Nullable Coding[] codings = new Coding[2];
  private @Nullable FoldedCodes foldedCodes;

  Filters(Patterns patterns, Alphabet alphabet, Options options, Costs costs) {
    this.patterns = patterns;
    this.alphabet = alphabet;
    this.options = options;
    this.costs = costs;
  }

  /** Returns the way through a block of some length, that is held as bytes or else as chars. */
  public Chosen get(boolean bytes, int length) {
    int index = (bytes ? 2 : 0) + (length < MESSAGE ? 1 : 0);
    Chosen known = chosen[index];
    if (known == null) {
      known = options.prefilter() ? choose(bytes, length < MESSAGE) : Chosen.NONE;
      chosen[index] = known;
    }
    return known;
  }

  /** Returns true only if no pattern is in a string of a few chars. */
  public boolean ruleOut(String text) {
    Filter filter = alphabet.foldsSupplementary() ? null : get(false, 0).filter;
    Folder folder = options.folder();
    return filter != null && filter.rulesOut(text, folder == null ? null : foldedCodes(folder));
  }

  /** Returns the codes into which text is folded for these filters. */
  public FoldedCodes foldedCodes(Folder folder) {
    FoldedCodes known = foldedCodes;
    if (known == null) {
      known = coding(false).afterFolding(folder);
      foldedCodes = known;
    }
    return known;
  }

  private Coding coding(boolean bytes) {
    CaseFolding folding = options.caseFolding(patterns);
    int index = bytes && Coding.readsUtf8(alphabet, folding) ? 1 : 0;
    Coding known = codings[index];
    if (known == null) {
      known = new Coding(patterns, alphabet, folding, bytes);
      codings[index] = known;
    }
    return known;
  }

  private Chosen choose(boolean bytes, boolean isMessage) {
    // Folded text has codes for a filter, and has yet to be spelt out for an engine.
    int spelling = options.folder() == null ? 0 : Costs.SPELLING;
    int engine =
        options.tuning().filters() != null
            ? Costs.NEVER
            : spelling + costs.ofEngine(alphabet, isMessage, !bytes, false);
    int decoding = Math.max(engine, costs.ofEngine(alphabet, isMessage, !bytes, bytes));
    int length = isMessage ? TYPICAL_MESSAGE : Block.UNIT;
    return new FilterChoice(patterns, alphabet, options, coding(bytes), length, decoding)
        .cheapest(bytes)
        .map(offer -> chosen(offer, engine, decoding))
        .orElse(Chosen.NONE);
  }

  private Chosen chosen(FilterChoice.Offer offer, int engine, int decoding) {
    Filter filter = build(offer);
    return new Chosen(
        filter,
        filter.readsLowBytes() && !alphabet.foldsSupplementary(),
        offer.name(),
        offer.utf8(),
        engine - offer.cost(),
        decoding - offer.cost());
  }

  /** A filter may be megabytes, and often serves more than one kind of block. */
  private Filter build(FilterChoice.Offer offer) {
    for (Chosen other : chosen) {
      if (other != null
          && other.filter != null
          && other.name.equals(offer.name())
          && other.utf8 == offer.utf8()) {
        return other.filter;
      }
    }
    return offer.maker().get();
  }

  /** Counts those that have been built. */
  long memoryBytes() {
    FoldedCodes folded = foldedCodes;
    return 120
        + (folded == null ? 0 : folded.memoryBytes())
        + Arrays.stream(codings).mapToLong(each -> each == null ? 0 : each.memoryBytes()).sum()
        + Arrays.stream(chosen)
            .flatMap(each -> Stream.ofNullable(each == null ? null : each.filter))
            .distinct()
            .mapToLong(filter -> 160 + filter.memoryBytes())
            .sum();
  }
}
