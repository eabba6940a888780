package dev.trawl.compile;

import dev.trawl.input.Alphabet;
import dev.trawl.input.CharCodes;
import dev.trawl.input.FoldedCodes;
import dev.trawl.input.Patterns;
import dev.trawl.input.Workspace;
import dev.trawl.prefilter.Coding;
import dev.trawl.prefilter.Filter;
import dev.trawl.prefilter.FilterSpec;
import dev.trawl.spi.Block;
import dev.trawl.text.Folder;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The filters of one plan: for chars and for bytes, and for messages and for long blocks. A filter
 * costs as much to build as it saves on many kilobytes, so each is built only once the engine has
 * searched that much alone. Threads that race may both build it, and none waits.
 */
public final class Filters {
  /** A shorter block gets the filter for messages. */
  private static final int LONG_BLOCK = 256;

  // The text that repays a filter, in units: so many, and so many more for each pattern.
  private static final int LEAST_PATIENCE = 32_000;
  private static final int PATIENCE_PER_PATTERN = 32;

  /** A real text may raise as little as this share of the alarms that the patterns suggest. */
  private static final double FEWEST_ALARMS = 0.1;

  /**
   * The way through one kind of block.
   *
   * @param filter null if the engine searches alone
   * @param foldedCodes what the text is folded to, if the plan folds
   * @param readsLowBytes whether the low bytes of a string are all that the filter needs
   * @param utf8 whether it reads only UTF-8
   * @param savingOnChars how much less than the engine it spends on each char, before any alarm
   * @param savingOnBytes the same for bytes that stand for themselves
   * @param savingOnUtf8 the same for bytes that the engine would have to decode
   */
  public record Way(
      @Nullable Filter filter,
      @Nullable FilterSpec spec,
      @Nullable FoldedCodes foldedCodes,
      boolean readsLowBytes,
      boolean utf8,
      int savingOnChars,
      int savingOnBytes,
      int savingOnUtf8) {
    public int savingOn(Workspace block) {
      return block.isWide() ? savingOnChars : block.isUtf8() ? savingOnUtf8 : savingOnBytes;
    }
  }

  private final Sought sought;
  private final Patterns patterns;
  private final Alphabet alphabet;
  private final Options options;
  private final Costs costs;
  private final OutputTable outputs;
  private final Way engineAlone;
  private final boolean folds;

  // The fields of all these are final, so a race can only build one twice.
  private final @Nullable Way[] ways = new Way[4];
  private final @Nullable Coding[] codings = new Coding[2];
  private @Nullable FoldedCodes foldedCodes;

  /** The way of a word filter once it has been tried, which is the engine alone if it failed. */
  private @Nullable Way byWords;

  /** The units searched so far, for each way that is yet to be chosen. A race may lose some. */
  private final long[] searched = new long[ways.length];

  Filters(
      Sought sought,
      Alphabet alphabet,
      Options options,
      Costs costs,
      OutputTable outputs,
      boolean backwards) {
    this.sought = sought;
    this.alphabet = alphabet;
    this.options = options;
    this.costs = costs;
    this.outputs = outputs;
    patterns = sought.patterns();

    Folder folder = options.folder();
    folds = folder != null;
    FoldedCodes codes =
        folder == null ? null : new FoldedCodes(folder, alphabet, CharCodes.FOLDED_LOW_BYTES, null);
    engineAlone = new Way(null, null, codes, false, false, 0, 0, 0);
    byWords = backwards ? engineAlone : null;
  }

  /** Returns the way through a block of bytes, or else of chars, that is about to be searched. */
  public Way forBlock(boolean bytes, int length) {
    Way known = ways[indexOf(bytes, length)];
    return known != null ? known : unsettled(bytes, length);
  }

  private Way unsettled(boolean bytes, int length) {
    int index = indexOf(bytes, length);
    long patience =
        hasWordFilter() ? 0 : LEAST_PATIENCE + (long) PATIENCE_PER_PATTERN * patterns.count();
    Integer forced = options.hooks().patience();
    searched[index] += length;
    return searched[index] < (forced == null ? patience : forced)
        ? engineAlone
        : now(bytes, length);
  }

  /** A word filter serves every kind of block that it suits, so no other need wait for text. */
  private boolean hasWordFilter() {
    Way known = byWords;
    return known != null && known.filter != null;
  }

  /** Returns true only if no pattern is in a string of a few chars. */
  public boolean ruleOut(String text) {
    Way way = ways[indexOf(false, 0)];
    return way != null
        && way.filter != null
        && !alphabet.foldsSupplementary()
        && way.filter.rulesOut(text, way.foldedCodes);
  }

  /** Like {@link #forBlock}, but builds the filter without waiting for enough text. */
  public Way now(boolean bytes, int length) {
    Way known = ways[indexOf(bytes, length)];
    if (known == null) {
      known = options.prefilter() ? choose(readsBytes(bytes), length < LONG_BLOCK) : engineAlone;
      ways[indexOf(bytes, length)] = known;
    }
    return known;
  }

  private int indexOf(boolean bytes, int length) {
    return (readsBytes(bytes) ? 2 : 0) + (length < LONG_BLOCK ? 1 : 0);
  }

  /** Text that is folded has been decoded first. */
  private boolean readsBytes(boolean bytes) {
    return bytes && !folds;
  }

  private Way byWords() {
    Way known = byWords;
    if (known == null) {
      known =
          Objects.requireNonNullElse(
              WordChoice.build(sought, alphabet, options, outputs), engineAlone);
      byWords = known;
    }
    return known;
  }

  private Way choose(boolean bytes, boolean isMessage) {
    if (WordChoice.suits(sought, alphabet, options, isMessage) && byWords().filter != null) {
      return byWords();
    }
    int engine =
        Math.max(engineCost(isMessage, !bytes, false), engineCost(isMessage, !bytes, bytes));
    int length = isMessage ? Costs.TYPICAL_LINE : Block.UNIT;
    FilterChoice choice =
        new FilterChoice(patterns, alphabet, options, coding(bytes), length, engine);
    return choice
        .cheapest(bytes)
        .map(offer -> wayOf(offer, isMessage))
        .or(() -> choice.cheapest(bytes, FEWEST_ALARMS).map(offer -> wayOf(offer, isMessage)))
        .orElse(engineAlone);
  }

  private int engineCost(boolean isMessage, boolean wide, boolean utf8) {
    // Folded text has codes for a filter, and has yet to be spelt out for an engine.
    int spelling = folds ? Costs.SPELLING : 0;
    return options.hooks().filters() != null
        ? Costs.NEVER
        : spelling + costs.ofEngine(alphabet, isMessage, wide, utf8);
  }

  private Way wayOf(FilterChoice.Offer offer, boolean isMessage) {
    Filter filter = build(offer);
    int onBytes = engineCost(isMessage, false, false);
    return new Way(
        filter,
        offer.spec(),
        foldedCodes(),
        filter.readsLowBytes() && !alphabet.foldsSupplementary(),
        offer.utf8(),
        engineCost(isMessage, true, false) - offer.cost(),
        onBytes - offer.cost(),
        Math.max(onBytes, engineCost(isMessage, false, true)) - offer.cost());
  }

  /** A filter may be megabytes, and often serves more than one kind of block. */
  private Filter build(FilterChoice.Offer offer) {
    for (Way other : ways) {
      if (other != null
          && other.filter != null
          && offer.spec().equals(other.spec)
          && other.utf8 == offer.utf8()) {
        return other.filter;
      }
    }
    return offer.maker().get();
  }

  private Coding coding(boolean bytes) {
    int index = bytes && Coding.readsUtf8(alphabet) ? 1 : 0;
    Coding known = codings[index];
    if (known == null) {
      known = Coding.of(patterns, alphabet, options.caseFolding(patterns), bytes);
      known = folds ? known.ofFolded(known.charCodes().folded()) : known;
      codings[index] = known;
    }
    return known;
  }

  private @Nullable FoldedCodes foldedCodes() {
    Folder folder = options.folder();
    FoldedCodes known = foldedCodes;
    if (known == null && folder != null) {
      known = new FoldedCodes(folder, alphabet, coding(false).charCodes(), null);
      foldedCodes = known;
    }
    return known;
  }

  /** Counts those that have been built. */
  long memoryBytes() {
    List<Way> built = Arrays.stream(ways).flatMap(Stream::ofNullable).toList();
    return 200
        + Arrays.stream(codings).flatMap(Stream::ofNullable).mapToLong(Coding::memoryBytes).sum()
        + built.stream()
            .flatMap(way -> Stream.ofNullable(way.foldedCodes))
            .distinct()
            .mapToLong(FoldedCodes::memoryBytes)
            .sum()
        + built.stream()
            .flatMap(way -> Stream.ofNullable(way.filter))
            .distinct()
            .mapToLong(filter -> 160 + filter.memoryBytes())
            .sum();
  }
}
