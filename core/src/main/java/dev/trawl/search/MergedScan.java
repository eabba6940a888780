package dev.trawl.search;

import dev.trawl.api.MatchHandler;
import dev.trawl.input.Input;
import dev.trawl.select.MatchBuffer;
import dev.trawl.select.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Searches one input with several plans in step, as if their patterns were one list. Exceptions and
 * a leftmost kind's choice come after the merge, since a match of one plan can beat one of another.
 */
final class MergedScan implements Scan {
  private final List<Source> sources = new ArrayList<>();
  private final MatchHandler next;
  private final int step;
  private int read;
  private int settled;
  private boolean complete = true;

  MergedScan(int from, int step, MatchHandler next) {
    this.step = step;
    this.next = next;
    read = from;
  }

  /** Adds a plan's scan, which is opened on the handler that it is given. */
  void add(IntUnaryOperator indexOf, Function<MatchHandler, Scan> opener) {
    sources.add(new Source(indexOf, opener, new MatchBuffer()));
  }

  @Override
  public boolean advance(int to) {
    // In a stream, a scan that can see further than the others goes on, to settle a line.
    boolean toLimits = !complete && sources.stream().anyMatch(source -> source.readable <= to);
    do {
      read += Math.max(0, Math.min(step, to - read));
      for (Source source : sources) {
        source.scan.advance(toLimits && read >= to ? source.readable : Math.min(read, to));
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
    sources.forEach(source -> source.scan.finish(to));
    return deliver();
  }

  /** Passes on, in order, what no source can still get ahead of. */
  private boolean deliver() {
    int end = Integer.MAX_VALUE;
    for (Source source : sources) {
      end = Math.min(end, source.settledEnd);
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
    for (Source source : sources) {
      start = Math.min(start, Math.min(source.settledStart, source.found.earliestStart()));
      length = Math.max(length, source.scan.settled());
    }
    int promised = Stage.settle(next, start, end);
    settled = Math.max(settled, promised == Integer.MAX_VALUE ? length : promised);
    return promised != Stage.STOPPED;
  }

  private @Nullable MatchBuffer earliest() {
    MatchBuffer first = null;
    for (Source source : sources) {
      if (source.found.size() > 0 && (first == null || source.found.comesBefore(first))) {
        first = source.found;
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
    sources.forEach(source -> source.scan.setComplete(complete));
  }

  @Override
  public int readable(int seen) {
    sources.forEach(source -> source.readable = source.scan.readable(seen));
    return sources.stream().mapToInt(source -> source.readable).min().orElseThrow();
  }

  @Override
  public int needed() {
    return sources.stream().mapToInt(source -> source.scan.needed()).reduce(settled, Math::min);
  }

  @Override
  public void follow(Input view, int shift) {
    read -= shift;
    settled -= shift;
    sources.forEach(source -> source.scan.follow(view, shift));
    Stage.follow(next, view, shift);
  }

  /** Collects one plan's occurrences, and what its scan promises about those to come. */
  private static final class Source extends Stage {
    final MatchBuffer found;
    final Scan scan;
    private final IntUnaryOperator indexOf;
    int settledStart;
    int settledEnd;
    int readable;

    Source(IntUnaryOperator indexOf, Function<MatchHandler, Scan> opener, MatchBuffer found) {
      super(found);
      this.indexOf = indexOf;
      this.found = found;
      scan = opener.apply(this);
    }

    @Override
    public boolean onMatch(int pattern, int start, int end) {
      int index = indexOf.applyAsInt(pattern);
      return index == Query.ABSENT || found.onMatch(index, start, end);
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
