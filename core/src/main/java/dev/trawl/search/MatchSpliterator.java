package dev.trawl.search;

import dev.trawl.api.Match;
import dev.trawl.compile.Plan;
import dev.trawl.input.Input;
import dev.trawl.spi.Block;
import java.util.Spliterators;
import java.util.function.Consumer;

/** Searches a little further each time the matches found so far have been taken. */
public final class MatchSpliterator extends Spliterators.AbstractSpliterator<Match> {
  private final MatchBuffer buffer = new MatchBuffer(Integer.MAX_VALUE);
  private final Scan scan;
  private final int length;
  private final int step;
  private int cursor;
  private int taken;

  public MatchSpliterator(Plan plan, Input input) {
    super(Long.MAX_VALUE, ORDERED | NONNULL | DISTINCT);
    scan = new Scan(plan, input, buffer);
    length = input.length();
    step = Math.max(Block.UNIT / 2, plan.reach(input));
  }

  @Override
  public boolean tryAdvance(Consumer<? super Match> action) {
    while (taken == buffer.size()) {
      if (cursor >= length) {
        return false;
      }
      buffer.clear();
      taken = 0;
      cursor = scan.run(cursor, cursor + Math.min(step, length - cursor));
    }
    int match = taken++;
    action.accept(new Match(buffer.pattern(match), buffer.start(match), buffer.end(match)));
    return true;
  }
}
