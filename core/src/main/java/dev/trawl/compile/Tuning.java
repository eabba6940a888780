package dev.trawl.compile;

import dev.trawl.spi.Footprint;
import org.jspecify.annotations.Nullable;

/**
 * What shapes a build without being part of the searcher, and is not saved.
 *
 * @param memoryLimit the most bytes that any one table may take
 * @param backwards whether a leftmost kind reads backwards, or null to go by the patterns
 * @param cutsAll whether every pattern is cut to its shortest key, however small the list
 */
public record Tuning(long memoryLimit, @Nullable Boolean backwards, boolean cutsAll) {
  public static final Tuning DEFAULT = new Tuning(Long.MAX_VALUE, null, false);

  public Tuning withMemoryLimit(long bytes) {
    return new Tuning(bytes, backwards, cutsAll);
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
