package dev.trawl.search;

import dev.trawl.api.MatchHandler;
import dev.trawl.api.MatchKind;
import dev.trawl.compile.Plan;
import dev.trawl.input.CharInput;
import dev.trawl.input.Input;
import dev.trawl.select.Exceptions;
import dev.trawl.select.LeftmostChoice;
import dev.trawl.select.MatchBuffer;
import dev.trawl.select.Stage;
import dev.trawl.spi.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Searches one text with several plans in step, as if their patterns were one list. Exceptions and
 * a leftmost kind's choice come after the merge, since a match of one plan can beat one of another.
 */
public final class MergedScan {
  /**
   * A plan that reads forwards, and has no exceptions of its own.
   *
   * @param first the index that its first pattern has in the one list
   * @param present which of its own indexes count
   */
  public record Part(Plan plan, int first, IntPredicate present) {}

  private static final int STEP = 4 * Block.UNIT;

  /** A step is shortened so that no more occurrences than this are buffered for each plan. */
  private static final int MOST_BUFFERED = 1 << 18;

  private final List<Lane> lanes = new ArrayList<>();
  private final MatchHandler next;
  private int step = STEP;

  private MergedScan(MatchHandler next) {
    this.next = next;
  }

  /** Gives the handler the matches of a kind. Those of the last part may be exceptions. */
  public static void run(
      List<Part> parts,
      boolean lastExcepts,
      MatchKind kind,
      CharSequence text,
      MatchHandler handler) {
    MergedScan merged = null;
    for (int index = 0; index < parts.size(); index++) {
      Part part = parts.get(index);
      boolean excepts = lastExcepts && index == parts.size() - 1;
      if (!(excepts && merged == null) && mayMatch(part.plan, text)) {
        if (merged == null) {
          MatchHandler choice =
              kind == MatchKind.OVERLAPPING ? handler : new LeftmostChoice(kind, handler);
          merged =
              new MergedScan(
                  lastExcepts ? new Exceptions(parts.get(parts.size() - 1).first, choice) : choice);
        }
        merged.lanes.add(new Lane(part, new CharInput(text)));
        merged.step =
            Math.max(1, Math.min(merged.step, MOST_BUFFERED / part.plan.outputs().longestChain()));
      }
    }
    if (merged != null) {
      merged.search(text.length());
    }
  }

  private static boolean mayMatch(Plan plan, CharSequence text) {
    try (FirstLook look = FirstLook.at(plan, text)) {
      return look != null;
    }
  }

  private void search(int length) {
    for (int read = 0; read < length; ) {
      read += Math.min(step, length - read);
      for (Lane lane : lanes) {
        if (read == length) {
          lane.scan.finish(read);
        } else {
          lane.scan.advance(read);
        }
      }
      if (!deliver()) {
        return;
      }
    }
  }

  /** Passes on, in order, what no lane can still get ahead of. */
  private boolean deliver() {
    int end = Integer.MAX_VALUE;
    for (Lane lane : lanes) {
      end = Math.min(end, lane.settledEnd);
    }
    for (MatchBuffer first;
        (first = earliest()) != null && first.end(0) <= end;
        first.dropFirst()) {
      if (!next.onMatch(first.pattern(0), first.start(0), first.end(0))) {
        return false;
      }
    }
    int start = Integer.MAX_VALUE;
    for (Lane lane : lanes) {
      start = Math.min(start, Math.min(lane.settledStart, lane.found.earliestStart()));
    }
    return Stage.settle(next, start, end) != Stage.STOPPED;
  }

  /** In a tie the earlier lane has the lower index. */
  private @Nullable MatchBuffer earliest() {
    MatchBuffer first = null;
    for (Lane lane : lanes) {
      MatchBuffer found = lane.found;
      if (found.size() > 0
          && (first == null
              || found.end(0) < first.end(0)
              || (found.end(0) == first.end(0) && found.start(0) < first.start(0)))) {
        first = found;
      }
    }
    return first;
  }

  /** Collects one plan's occurrences, and what its scan promises about those to come. */
  private static final class Lane extends Stage {
    final MatchBuffer found;
    final Scan scan;
    private final Part part;
    int settledStart;
    int settledEnd;

    Lane(Part part, Input input) {
      this(part, input, new MatchBuffer());
    }

    private Lane(Part part, Input input, MatchBuffer found) {
      super(found);
      this.part = part;
      this.found = found;
      scan =
          new Query(part.plan, MatchKind.OVERLAPPING, false)
              .open(input, 0, UnaryOperator.identity(), this);
    }

    @Override
    public boolean onMatch(int pattern, int start, int end) {
      return !part.present.test(pattern) || found.onMatch(part.first + pattern, start, end);
    }

    @Override
    public int settle(int start, int end) {
      settledStart = Math.max(settledStart, start);
      settledEnd = Math.max(settledEnd, end);
      return start;
    }
  }
}
