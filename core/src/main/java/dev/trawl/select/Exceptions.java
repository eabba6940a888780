package dev.trawl.select;

import dev.trawl.api.MatchHandler;
import dev.trawl.input.Input;

/**
 * Drops the occurrences that lie inside an occurrence of an exception. Each is held until no
 * exception that is yet to end can have begun before it.
 */
public final class Exceptions extends Stage {
  private final int firstException;
  private final MatchBuffer held = new MatchBuffer();

  // In these two, starts rise as ends do. So the first is the earliest of all that end as late.
  private final MatchBuffer earliestHeld = new MatchBuffer();
  private final MatchBuffer exceptions = new MatchBuffer();

  public Exceptions(int firstException, MatchHandler next) {
    super(next);
    this.firstException = firstException;
  }

  @Override
  public boolean onMatch(int pattern, int start, int end) {
    if (pattern >= firstException) {
      exceptions.addInPlaceOfInner(start, end);
    } else {
      earliestHeld.addInPlaceOfInner(start, end);
      held.onMatch(pattern, start, end);
    }
    return true;
  }

  @Override
  public boolean covers(int end) {
    return exceptions.size() > 0 && exceptions.end(exceptions.size() - 1) == end;
  }

  @Override
  public int settle(int start, int end) {
    for (; held.size() > 0 && held.start(0) < start; held.dropFirst()) {
      exceptions.dropEndingBefore(held.end(0));
      boolean excepted = exceptions.size() > 0 && exceptions.start(0) <= held.start(0);
      if (!excepted && !next.onMatch(held.pattern(0), held.start(0), held.end(0))) {
        return STOPPED;
      }
    }
    int passed = held.size() == 0 ? end : held.end(0) - 1;
    exceptions.dropEndingBefore(passed);
    earliestHeld.dropEndingBefore(held.size() == 0 ? Integer.MAX_VALUE : held.end(0));
    int earliest = held.size() == 0 ? start : Math.min(start, earliestHeld.start(0));
    // An exception matters even if it starts inside a match that has been chosen.
    return Math.min(earliest, super.settle(earliest, passed));
  }

  @Override
  public void follow(Input input, int shift) {
    held.shift(shift);
    earliestHeld.shift(shift);
    exceptions.shift(shift);
    super.follow(input, shift);
  }
}
