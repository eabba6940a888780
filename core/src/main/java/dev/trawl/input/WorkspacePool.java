package dev.trawl.input;

import dev.trawl.spi.Block;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.jspecify.annotations.Nullable;

/**
 * Lends workspaces, so that a search allocates none. Unlike thread-local buffers, their number does
 * not grow with the number of threads, and a handler that searches again simply gets another.
 */
public final class WorkspacePool {
  /** A ticket for a workspace that is used once. */
  private static final int NO_SLOT = -1;

  private static final int SLOTS =
      Integer.highestOneBit(8 * Runtime.getRuntime().availableProcessors());
  private static final int LARGEST_KEPT = 16 * Block.UNIT;

  /** Keeps each flag on a cache line of its own. */
  private static final int SPACING = 32;

  private static final AtomicIntegerArray BUSY = new AtomicIntegerArray(SLOTS * SPACING);
  private static final @Nullable Workspace[] WORKSPACES = new Workspace[SLOTS];

  private WorkspacePool() {}

  /** Returns a ticket, which must be released. */
  public static int acquire() {
    int home = (int) Thread.currentThread().getId();
    for (int probe = 0; probe < SLOTS; probe++) {
      int slot = (home + probe) & (SLOTS - 1);
      if (BUSY.getOpaque(slot * SPACING) == 0 && BUSY.compareAndSet(slot * SPACING, 0, 1)) {
        return slot;
      }
    }
    return NO_SLOT;
  }

  public static Workspace workspace(int ticket, int capacity) {
    if (ticket == NO_SLOT || capacity > LARGEST_KEPT) {
      return new Workspace(capacity);
    }
    Workspace kept = WORKSPACES[ticket];
    if (kept == null || kept.capacity() < capacity) {
      kept = new Workspace(Integer.highestOneBit(Math.max(capacity, 256) * 2 - 1));
      WORKSPACES[ticket] = kept;
    }
    return kept;
  }

  public static void release(int ticket) {
    if (ticket != NO_SLOT) {
      BUSY.setRelease(ticket * SPACING, 0);
    }
  }
}
