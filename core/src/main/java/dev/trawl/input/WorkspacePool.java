package dev.trawl.input;

import dev.trawl.spi.Block;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.jspecify.annotations.Nullable;

/**
 * Lends workspaces, so that a search allocates none. Unlike thread-local buffers, their number does
 * not grow with the number of threads, and a handler that searches again simply gets another.
 *
 * <p>This is all that the library holds between searches: at most {@link #MOST_SLOTS} workspaces,
 * each of under 500 KB, whatever the patterns.
 */
public final class WorkspacePool {
  static final int NO_SLOT = -1;

  private static final int MOST_SLOTS = 32;
  private static final int SLOTS =
      Math.min(MOST_SLOTS, Integer.highestOneBit(4 * Runtime.getRuntime().availableProcessors()));

  /** Once the pool is empty there may be thousands of searches, so each makes do with this. */
  private static final int SPARE_CAPACITY = Block.UNIT / 4;

  /** Keeps each flag on a cache line of its own. */
  private static final int SPACING = 32;

  private static final AtomicIntegerArray BUSY = new AtomicIntegerArray(SLOTS * SPACING);
  private static final @Nullable Workspace[] WORKSPACES = new Workspace[SLOTS];

  private WorkspacePool() {}

  /**
   * Returns a workspace, to be released, that holds {@code least} units and perhaps {@code most}.
   */
  public static Workspace acquire(int least, int most) {
    int home = (int) Thread.currentThread().getId();
    for (int probe = 0; probe < SLOTS && least <= Block.UNIT; probe++) {
      int slot = (home + probe) & (SLOTS - 1);
      if (BUSY.getOpaque(slot * SPACING) == 0 && BUSY.compareAndSet(slot * SPACING, 0, 1)) {
        Workspace kept = WORKSPACES[slot];
        int wanted = Math.min(most, Block.UNIT);
        return kept != null && kept.block.capacity() >= wanted ? kept : replace(slot, wanted);
      }
    }
    return new Workspace(Math.max(least, Math.min(most, SPARE_CAPACITY)));
  }

  private static Workspace replace(int slot, int wanted) {
    try {
      Workspace made = new Workspace(Integer.highestOneBit(Math.max(wanted, 256) * 2 - 1));
      made.slot = slot;
      WORKSPACES[slot] = made;
      return made;
    } catch (OutOfMemoryError e) {
      BUSY.setRelease(slot * SPACING, 0);
      throw e;
    }
  }

  public static void release(Workspace workspace) {
    if (workspace.slot != NO_SLOT) {
      BUSY.setRelease(workspace.slot * SPACING, 0);
    }
  }
}
