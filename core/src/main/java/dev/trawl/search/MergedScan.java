package dev.trawl.search;

import dev.trawl.api.MatchHandler;
import dev.trawl.api.MatchKind;
import dev.trawl.compile.Plan;
import dev.trawl.input.CharInput;
import dev.trawl.input.Input;
import dev.trawl.select.LeftmostChoice;
import dev.trawl.select.MatchBuffer;
import dev.trawl.select.Stage;
import dev.trawl.spi.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Searches one input with several plans in step, as if their patterns were one list. Exceptions and
 * a leftmost kind's choice come after the merge, since a match of one plan can beat one of another.
 */
public final class MergedScan implements Scan {
  /**
   * A plan that reads forwards, and has no exceptions of its own.
   *
   * @param indexOf gives a pattern's index in the one list, or {@link #ABSENT} if it does not count
   */
  public record Part(Plan plan, IntUnaryOperator indexOf) {}

  public static final int ABSENT = -1;

  private static final int STEP = 4 * Block.UNIT;

  /** A step is shortened so that no more occurrences than this are buffered for each plan. */
  private static final int MOST_BUFFERED = 1 << 18;

  private final List<Lane> lanes = new ArrayList<>();
  private final MatchHandler next;
  private int step = STEP;
  private int read;
  private int settled;
  private boolean complete = true;

  MergedScan(int from, MatchHandler next) {
    this.next = next;
    read = from;
  }

  /** Adds a plan's scan, which is opened on the handler that it is given. */
  void add(Part part, Function<MatchHandler, Scan> opener) {
    lanes.add(new Lane(part.indexOf, opener, new MatchBuffer()));
    step = Math.max(1, Math.min(step, MOST_BUFFERED / part.plan.outputs().longestChain()));
  }

  /** Gives the handler the matches of a kind, given the text of each pattern in the one list. */
  public static void run(
      List<Part> parts,
      @Nullable Plan exceptions,
      IntFunction<String> given,
      MatchKind kind,
      CharSequence text,
      MatchHandler handler) {
    int first = 0;
    while (first < parts.size() && !mayMatch(parts.get(first).plan, text)) {
      first++;
    }
    if (first == parts.size()) {
      return;
    }
    List<Part> rest = parts.subList(first, parts.size());
    Input input = new CharInput(text);
    MatchHandler choice =
        kind == MatchKind.OVERLAPPING ? handler : new LeftmostChoice(kind, handler);
    Function<MatchHandler, Scan> opener = next -> of(rest, input, next);
    (exceptions == null
            ? opener.apply(choice)
            : new ExceptingScan(exceptions, given, input, opener, choice))
        .finish(text.length());
  }

  private static boolean mayMatch(Plan plan, CharSequence text) {
    try (FirstLook look = FirstLook.at(plan, text)) {
      return look != null;
    }
  }

  private static Scan of(List<Part> parts, Input input, MatchHandler next) {
    MergedScan merged = new MergedScan(0, next);
    for (Part part : parts) {
      merged.add(part, lane -> Query.occurrences(part.plan, input, 0, ForwardScan.Chain.ALL, lane));
    }
    return merged;
  }

  @Override
  public boolean advance(int to) {
    // In a stream, a lane that can see further than the others goes on, so that a line gets
    // settled.
    boolean toLimits = !complete && lanes.stream().anyMatch(lane -> lane.readable <= to);
    do {
      read += Math.max(0, Math.min(step, to - read));
      for (Lane lane : lanes) {
        lane.scan.advance(toLimits && read >= to ? lane.readable : Math.min(read, to));
      }
      if (!deliver()) {
        return false;
      }
    } while (read < to);
    return true;
  }

  @Override
  public boolean finish(int to) {
    if (to - read > step && !advance(to - step)) {
      return false;
    }
    lanes.forEach(lane -> lane.scan.finish(to));
    return deliver();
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
      if (first.start(0) >= settled
          && !next.onMatch(first.pattern(0), first.start(0), first.end(0))) {
        return false;
      }
    }
    int start = Integer.MAX_VALUE;
    int length = 0;
    for (Lane lane : lanes) {
      start = Math.min(start, Math.min(lane.settledStart, lane.found.earliestStart()));
      length = Math.max(length, lane.scan.settled());
    }
    int promised = Stage.settle(next, start, end);
    settled = Math.max(settled, promised == Integer.MAX_VALUE ? length : promised);
    return promised != Stage.STOPPED;
  }

  private @Nullable MatchBuffer earliest() {
    MatchBuffer first = null;
    for (Lane lane : lanes) {
      if (lane.found.size() > 0 && (first == null || lane.found.comesBefore(first))) {
        first = lane.found;
      }
    }
    return first;
  }

  @Override
  public int settled() {
    return settled;
  }

  @Override
  public void setComplete(boolean complete) {
    this.complete = complete;
    lanes.forEach(lane -> lane.scan.setComplete(complete));
  }

  @Override
  public int readable(int seen) {
    lanes.forEach(lane -> lane.readable = lane.scan.readable(seen));
    return lanes.stream().mapToInt(lane -> lane.readable).min().orElseThrow();
  }

  @Override
  public int needed() {
    return lanes.stream().mapToInt(lane -> lane.scan.needed()).reduce(settled, Math::min);
  }

  @Override
  public void follow(Input view, int shift) {
    read -= shift;
    settled -= shift;
    lanes.forEach(lane -> lane.scan.follow(view, shift));
    Stage.follow(next, view, shift);
  }

  /** Collects one plan's occurrences, and what its scan promises about those to come. */
  private static final class Lane extends Stage {
    final MatchBuffer found;
    final Scan scan;
    private final IntUnaryOperator indexOf;
    int settledStart;
    int settledEnd;
    int readable;

    Lane(IntUnaryOperator indexOf, Function<MatchHandler, Scan> opener, MatchBuffer found) {
      super(found);
      this.indexOf = indexOf;
      this.found = found;
      scan = opener.apply(this);
    }

    @Override
    public boolean onMatch(int pattern, int start, int end) {
      int index = indexOf.applyAsInt(pattern);
      return index == ABSENT || found.onMatch(index, start, end);
    }

    @Override
    public int settle(int start, int end) {
      settledStart = Math.max(settledStart, start);
      settledEnd = Math.max(settledEnd, end);
      return start;
    }

    @Override
    public void follow(Input view, int shift) {
      found.shift(shift);
      settledStart -= shift;
      settledEnd -= shift;
      readable -= shift;
    }
  }
}
