package dev.trawl.search;

import dev.trawl.spi.Block;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Lends searches with their workspaces, so that none has to be allocated. Unlike thread-local
 * buffers, their number does not grow with the number of threads, and a handler that searches again
 * simply gets another.
 *
 * <p>This is all that the library holds between searches: at most {@link #MOST_SLOTS} workspaces,
 * each of under 1 MB, whatever the patterns.
 */
public final class SearchPool {
  private static final int MOST_SLOTS = 32;
  private static final int SLOTS =
      Math.min(MOST_SLOTS, Integer.highestOneBit(4 * Runtime.getRuntime().availableProcessors()));

  /** Once the pool is empty there may be thousands of searches, so each makes do with this. */
  private static final int SPARE_CAPACITY = Block.UNIT / 4;

  private static final AtomicReferenceArray<@Nullable Search> KEPT =
      new AtomicReferenceArray<>(SLOTS);

  private SearchPool() {}

  /**
   * Returns a search, to be closed, whose blocks hold {@code least} units and perhaps {@code most}.
   */
  public static Search borrow(int least, int most) {
    int home = (int) Thread.currentThread().getId() & (SLOTS - 1);
    Search usual = KEPT.get(home);
    return usual != null
            && usual.capacity() >= Math.max(least, Math.min(most, Block.UNIT))
            && usual.claim()
        ? usual
        : anyOther(home, least, most);
  }

  private static Search anyOther(int home, int least, int most) {
    int wanted = Math.min(most, Block.UNIT);
    for (int probe = 0; probe < SLOTS && least <= Block.UNIT; probe++) {
      int slot = (home + probe) & (SLOTS - 1);
      Search kept = KEPT.get(slot);
      if (kept == null || kept.claim()) {
        return kept != null && kept.capacity() >= wanted ? kept : replace(slot, kept, wanted);
      }
    }
    return new Search(Math.max(least, Math.min(most, SPARE_CAPACITY)));
  }

  private static Search replace(int slot, @Nullable Search tooSmall, int wanted) {
    try (tooSmall) {
      Search made = new Search(Integer.highestOneBit(Math.max(wanted, 256) * 2 - 1));
      KEPT.compareAndSet(slot, tooSmall, made);
      return made;
    }
  }
}
