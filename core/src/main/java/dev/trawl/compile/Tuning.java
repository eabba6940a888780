package dev.trawl.compile;

import dev.trawl.spi.Footprint;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What shapes a build without being part of the searcher, and is not saved.
 *
 * @param memoryLimit the most bytes that any one table may take
 * @param backwards whether a leftmost kind reads backwards, or null to go by the patterns
 * @param cutsAll whether every pattern is cut to its shortest key, however small the list
 * @param filters the filters to use, by name, even where they do not pay; null to go by cost
 * @param witness hears of each fall-back, so that a test can tell that it has reached them
 */
public record Tuning(
    long memoryLimit,
    @Nullable Boolean backwards,
    boolean cutsAll,
    @Nullable Predicate<String> filters,
    @Nullable Consumer<FallBack> witness) {
  public static final Tuning DEFAULT = new Tuning(Long.MAX_VALUE, null, false);

  /** Why a search left its quickest way. */
  public enum FallBack {
    /** No filter would pay on this kind of block, or one that lost is resting. */
    UNFILTERED,
    /** The filter raised too many alarms to list. */
    OVERWHELMED,
    /** Walking from the candidates cost more than the engine would alone. */
    TOO_COSTLY,
    /** A message's hits were left to a scan. */
    SCANNED
  }

  public Tuning(long memoryLimit, @Nullable Boolean backwards, boolean cutsAll) {
    this(memoryLimit, backwards, cutsAll, null, null);
  }

  public Tuning withMemoryLimit(long bytes) {
    return new Tuning(bytes, backwards, cutsAll, filters, witness);
  }

  Tuning forwards() {
    return new Tuning(memoryLimit, false, cutsAll, filters, witness);
  }

  public void note(FallBack fallBack) {
    if (witness != null) {
      witness.accept(fallBack);
    }
  }

  /** Refuses, before it is allocated, something that is over the limit. */
  public void require(long bytes, String what) {
    if (bytes > memoryLimit) {
      throw new IllegalArgumentException(
          what
              + " needs "
              + Footprint.describe(bytes)
              + ", and the limit is "
              + Footprint.describe(memoryLimit)
              + ".");
    }
  }
}
