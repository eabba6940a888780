package dev.trawl.search;

import dev.trawl.compile.Plan;
import dev.trawl.input.FoldedBlock;
import dev.trawl.spi.Block;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Lends workspaces, so that none has to be allocated. Unlike thread-local buffers, their number
 * does not grow with the number of threads, and a handler that searches again simply gets another.
 *
 * <p>This is all that the library holds between searches: at most {@link #MOST_SLOTS} workspaces,
 * each of under 1 MB, whatever the patterns.
 */
public final class Pool {
  private static final int MOST_SLOTS = 32;
  private static final int SLOTS =
      Math.min(MOST_SLOTS, Integer.highestOneBit(4 * Runtime.getRuntime().availableProcessors()));

  /** Once the pool is empty there may be thousands of searches, so each makes do with this. */
  private static final int SPARE_CAPACITY = Block.UNIT / 4;

  private static final AtomicReferenceArray<@Nullable Slot> KEPT =
      new AtomicReferenceArray<>(SLOTS);

  private Pool() {}

  /** Returns a slot whose workspace suits the blocks of some units of input. */
  static Slot borrow(Plan plan, int units, int unitsPerSymbol) {
    if (plan.backwards()) {
      int reach = plan.patterns().longest() * unitsPerSymbol;
      return borrow(Math.min(Backwards.leastBlock(reach), units), units);
    }
    int most = plan.folds() ? FoldedBlock.capacityFor(units) : units;
    return borrow(plan.folds() ? most : 0, most);
  }

  /** Returns a slot, to be closed, that holds {@code least} units and perhaps {@code most}. */
  public static Slot borrow(int least, int most) {
    int home = (int) Thread.currentThread().getId() & (SLOTS - 1);
    Slot usual = KEPT.get(home);
    return usual != null
            && usual.capacity >= Math.max(least, Math.min(most, Block.UNIT))
            && usual.claim()
        ? usual
        : anyOther(home, least, most);
  }

  private static Slot anyOther(int home, int least, int most) {
    int wanted = Math.min(most, Block.UNIT);
    for (int probe = 0; probe < SLOTS && least <= Block.UNIT; probe++) {
      int slot = (home + probe) & (SLOTS - 1);
      Slot kept = KEPT.get(slot);
      if (kept == null || kept.claim()) {
        return kept != null && kept.capacity >= wanted ? kept : replace(slot, kept, wanted);
      }
    }
    return new Slot(Math.max(least, Math.min(most, SPARE_CAPACITY)));
  }

  private static Slot replace(int slot, @Nullable Slot tooSmall, int wanted) {
    try (tooSmall) {
      Slot made = new Slot(Integer.highestOneBit(Math.max(wanted, 256) * 2 - 1));
      KEPT.compareAndSet(slot, tooSmall, made);
      return made;
    }
  }
}
