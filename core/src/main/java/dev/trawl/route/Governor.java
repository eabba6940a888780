package dev.trawl.route;

import dev.trawl.input.FoldedCodes;
import dev.trawl.input.Workspace;
import dev.trawl.prefilter.Work;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Sends blocks down a fast route for as long as that has been beating the engine. The patterns
 * cannot tell whether it will, so it is judged on samples of the user's text. While it is losing it
 * rests, and gets only the samples.
 *
 * <p>All threads share a governor. They write to it only for a sample or a declined block, and a
 * write that is lost in a race does no harm.
 */
public final class Governor implements Route {
  // One block in so many is a sample. The interval doubles for as long as the verdict stands.
  private static final int SHORTEST_INTERVAL = 16;
  private static final int MOST_DOUBLINGS = 4;

  /** Lets a short block have a few matches without being declined. */
  private static final int ALLOWANCE = 200 * Work.STEP;

  public final FastRoute fast;
  private final Route engine;

  // What the engine spends on a position of bytes that stand for themselves, and of other text.
  private final int workOnCodes;
  private final int workOnChars;

  /** What the fast route has saved of late. Each sample counts a quarter less than the next. */
  private long balance;

  private int doublings;

  public Governor(FastRoute fast, Route engine, int workOnCodes, int workOnChars) {
    this.fast = fast;
    this.engine = engine;
    this.workOnCodes = workOnCodes;
    this.workOnChars = workOnChars;
  }

  @Override
  public int scan(Workspace workspace, int state, boolean last) {
    boolean isSample = workspace.isOneIn(SHORTEST_INTERVAL << doublings);
    if (isSample || !isResting()) {
      boolean chars = workspace.isWide() || workspace.isUtf8();
      long budget = (long) (chars ? workOnChars : workOnCodes) * workspace.length() + ALLOWANCE;
      workspace.budget = budget;
      int after = fast.scan(workspace, state, last);
      if (isSample || after == DECLINED) {
        enter(after == DECLINED ? -budget : workspace.budget - ALLOWANCE, isSample);
      }
      if (after != DECLINED) {
        return after;
      }
      workspace.block.clearHits();
    }
    return engine.scan(workspace, state, last);
  }

  /** A sample stands for many blocks, and any other block only for itself. */
  private void enter(long gain, boolean isSample) {
    boolean agrees = (gain < 0) == isResting();
    doublings = agrees ? Math.min(MOST_DOUBLINGS, doublings + 1) : 0;
    balance += isSample ? gain - balance / 4 : gain / SHORTEST_INTERVAL;
  }

  /** While the route rests, only a few messages are made into blocks, to be sampled. */
  boolean passesOver() {
    return isResting() && ThreadLocalRandom.current().nextInt(SHORTEST_INTERVAL) != 0;
  }

  public boolean isResting() {
    return balance < 0;
  }

  @Override
  public @Nullable FoldedCodes foldedCodes() {
    return fast.foldedCodes();
  }
}
