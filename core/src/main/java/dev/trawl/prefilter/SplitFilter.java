package dev.trawl.prefilter;

import dev.trawl.input.Workspace;

/**
 * Two filters side by side, one for the long patterns and one for the short. A short pattern would
 * otherwise hold all the others to its own length of gram.
 */
public final class SplitFilter extends Filter {
  private final Filter forLong;
  private final ShiftOrFilter forShort;

  /** The two must have the same {@link Coding}. */
  public SplitFilter(Filter forLong, ShiftOrFilter forShort) {
    this.forLong = forLong;
    this.forShort = forShort;
  }

  @Override
  public int findStarts(Workspace workspace) {
    int middle = forLong.findStarts(workspace);
    int count = middle == OVERWHELMED ? OVERWHELMED : forShort.findMore(workspace, middle);
    if (middle > 0 && count > middle) {
      workspace.candidates.merge(middle, count);
    }
    return count;
  }

  @Override
  public int span() {
    return Math.max(forLong.span(), forShort.span());
  }

  @Override
  public String describe() {
    return forLong.describe() + ", and " + forShort.describe();
  }

  @Override
  public long memoryBytes() {
    return 24 + forLong.memoryBytes() + forShort.memoryBytes() - forShort.coding.memoryBytes();
  }
}
