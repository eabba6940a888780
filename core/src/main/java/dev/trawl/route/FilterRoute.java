package dev.trawl.route;

import dev.trawl.input.FoldedCodes;
import dev.trawl.input.Workspace;
import dev.trawl.prefilter.Filter;
import dev.trawl.prefilter.VectorProbeFilter;
import dev.trawl.spi.Block;
import org.jspecify.annotations.Nullable;

/** Has a filter list the places where a pattern may start, and walks the automaton from those. */
public record FilterRoute(Filter filter, Walk walk, @Nullable FoldedCodes foldedCodes)
    implements FastRoute {
  @Override
  public int scan(Workspace workspace, int state, boolean last) {
    // Only the blocks of very long patterns that are read backwards can be too large.
    int count = workspace.length() > Block.UNIT ? Filter.OVERWHELMED : filter.findStarts(workspace);
    // The filter has not seen the whole of a pattern that runs into the next block.
    int unsettled = workspace.length() - (last ? 0 : filter.span() - 1);
    return count == Filter.OVERWHELMED ? DECLINED : walk.from(workspace, count, unsettled, state);
  }

  @Override
  public boolean canRead(Workspace utf8) {
    return filter.knowsOddCases() || !utf8.hasOddCase(walk.alphabet());
  }

  @Override
  public boolean rulesOut(String text) {
    return !walk.alphabet().foldsSupplementary() && filter.rulesOut(text, foldedCodes);
  }

  @Override
  public String describe() {
    return (filter instanceof VectorProbeFilter ? "vector (" : "scalar (")
        + filter.describe()
        + ")";
  }

  @Override
  public long memoryBytes() {
    return 64 + filter.memoryBytes() + (foldedCodes == null ? 0 : foldedCodes.memoryBytes());
  }
}
