package dev.trawl.search;

import dev.trawl.api.MatchHandler;
import dev.trawl.input.Input;
import dev.trawl.select.MatchBuffer;
import dev.trawl.select.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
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

  /** Adds a part's scan, which is opened on the handler that it is given. */
  void add(Part part, Function<MatchHandler, Scan> opener) {
    sources.add(new Source(part, opener, new MatchBuffer()));
  }

  @Override
  public boolean advance(int to) {
    // In a stream, a scan that can see further than the others goes on, to settle a line.
    boolean toLimits = !complete && sources.stream().anyMatch(source -> source.readable <= to);
    do {
      read += Math.max(0, Math.min(step, to - read));
      for (Source source : sources) {
        if (!source
            .begin()
            .advance(toLimits && read >= to ? source.readable : Math.min(read, to))) {
          return false;
        }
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
    for (Source source : sources) {
      if (!source.begin().finish(to)) {
        return false;
      }
    }
    return deliver();
  }

  /** Passes on, in order, what no source can still get ahead of. */
  private boolean deliver() {
    int end = settledEndWithout(null);
    for (MatchBuffer first; (first = earliest()) != null && first.end(0) <= end; ) {
      if (!passFirst(first)) {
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

  private int settledEndWithout(@Nullable Source left) {
    int end = Integer.MAX_VALUE;
    for (Source source : sources) {
      end = source == left ? end : Math.min(end, source.settledEnd);
    }
    return end;
  }

  private boolean passFirst(MatchBuffer found) {
    boolean goesOn =
        found.start(0) < settled || next.onMatch(found.pattern(0), found.start(0), found.end(0));
    found.dropFirst();
    return goesOn;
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

  /**
   * Collects one part's occurrences, and what its scan promises about those to come. As far as the
   * others have read, it passes each on at once, so that its scan can skip what would lose.
   */
  private final class Source extends Stage {
    final MatchBuffer found;
    final Scan scan;
    private final Part part;
    int settledStart;
    int settledEnd;
    int readable;
    private int othersEnd;

    /** An occurrence that ends by this has none before it in any buffer. */
    private int clearEnd;

    Source(Part part, Function<MatchHandler, Scan> opener, MatchBuffer found) {
      super(found);
      this.part = part;
      this.found = found;
      scan = opener.apply(this);
    }

    /** Returns the scan, for its turn. */
    Scan begin() {
      othersEnd = settledEndWithout(this);
      clearEnd = 0;
      return scan;
    }

    @Override
    public boolean onMatch(int pattern, int start, int end) {
      int index = part.indexOf(pattern);
      if (index == Part.ABSENT || start < settled) {
        return true;
      } else if (end <= clearEnd) {
        return MergedScan.this.next.onMatch(index, start, end);
      }
      boolean goesOn = found.onMatch(index, start, end);
      while (goesOn && end <= othersEnd && !found.isEmpty()) {
        goesOn = passFirst(Objects.requireNonNull(earliest()));
      }
      MatchBuffer first = earliest();
      clearEnd = first == null ? othersEnd : Math.min(othersEnd, first.end(0) - 1);
      return goesOn;
    }

    @Override
    public int wantedFrom(int end) {
      return found.isEmpty() ? wantedFrom(MergedScan.this.next, end) : 0;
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
