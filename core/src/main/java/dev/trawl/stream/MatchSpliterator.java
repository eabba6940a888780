package dev.trawl.stream;

import dev.trawl.api.Match;
import dev.trawl.compile.Plan;
import dev.trawl.input.Input;
import dev.trawl.search.Query;
import dev.trawl.search.Scan;
import dev.trawl.select.MatchBuffer;
import dev.trawl.spi.Block;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Searches a little further each time the matches found so far have been taken. */
public final class MatchSpliterator extends Spliterators.AbstractSpliterator<Match> {
  /** About as many matches as may be found before they are wanted. */
  private static final int AHEAD = Block.UNIT / 2;

  private final MatchBuffer found = new MatchBuffer();
  private final Scan scan;
  private final int step;
  private final int length;
  private int read;

  /** Returns the matches lazily. */
  public static Stream<Match> stream(Query query, Input input) {
    return StreamSupport.stream(new MatchSpliterator(query, input), false);
  }

  private MatchSpliterator(Query query, Input input) {
    super(Long.MAX_VALUE, ORDERED | NONNULL | DISTINCT);
    Plan plan = query.plan();
    length = input.length();
    scan = query.open(input, 0, UnaryOperator.identity(), found);
    step =
        plan.backwards()
            ? Math.max(AHEAD, plan.reach(input))
            : Math.max(1, AHEAD / (query.leftmost() ? 1 : longestChain(plan)));
  }

  private static int longestChain(@Nullable Plan plan) {
    return plan == null ? 0 : plan.outputs().longestChain() + longestChain(plan.literals());
  }

  @Override
  public boolean tryAdvance(Consumer<? super Match> action) {

    while (found.size() == 0) {
      if (read == length) {
        return false;
      }
      read += Math.min(step, length - read);
      if (read == length) {
        scan.finish(read);
      } else {
        scan.advance(read);
      }
    }
    Match match = new Match(found.pattern(0), found.start(0), found.end(0));
    found.dropFirst();
    action.accept(match);
    return true;
  }
}
