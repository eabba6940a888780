package dev.trawl.select;

import dev.trawl.api.MatchHandler;
import dev.trawl.compile.Plan;
import dev.trawl.input.CharInput;
import dev.trawl.input.Input;
import dev.trawl.text.CaseFolding;
import java.util.function.IntFunction;

/**
 * Drops the occurrences that lie inside an exception. Exceptions are found by a scan of their own,
 * which runs ahead. So each occurrence is judged as it comes, and none has to be held.
 */
public final class Exceptions extends Stage {
  /** What finds the exceptions. */
  public interface Source {
    /** Gives {@link #collector} every exception that may hold an occurrence. */
    void readAround(int start, int end);
  }

  private final Plan exceptions;
  private final IntFunction<String> patterns;
  private final Source source;

  /** None lies inside a longer one, so starts rise as ends do. */
  private final MatchBuffer found = new MatchBuffer();

  private Input input;

  /** The last end at which an occurrence lay inside an exception, as all shorter ones do. */
  private int coveredEnd;

  /** Takes the plan of the exceptions, and each pattern as it was given. */
  public Exceptions(
      Plan exceptions,
      IntFunction<String> patterns,
      Source source,
      Input input,
      MatchHandler next) {
    super(next);
    this.exceptions = exceptions;
    this.patterns = patterns;
    this.source = source;
    this.input = input;
  }

  /** Returns the handler for a scan of the exceptions. */
  public MatchHandler collector() {
    return new Stage(found) {
      @Override
      public boolean onMatch(int exception, int start, int end) {
        int kept = found.size();
        while (kept > 0 && found.start(kept - 1) >= start && found.end(kept - 1) < end) {
          kept--;
        }
        found.keepFirst(kept);
        return (kept > 0 && found.end(kept - 1) == end && found.start(kept - 1) < start)
            || found.onMatch(exception, start, end);
      }

      @Override
      public int wantedFrom(int end) {
        return found.size() > 0 && found.end(found.size() - 1) == end ? end : 0;
      }
    };
  }

  @Override
  public boolean onMatch(int pattern, int start, int end) {
    source.readAround(start, end);
    found.dropEndingBefore(end);
    for (int i = 0; i < found.size() && found.start(i) <= start; i++) {
      if (found.start(i) < start
          || found.end(i) > end
          || isMeant(found.pattern(i), pattern, start, end)) {
        coveredEnd = end;
        return true;
      }
    }
    return next.onMatch(pattern, start, end);
  }

  /**
   * An exception that only folds as a pattern does would unban it everywhere. So with the very span
   * of an occurrence, it must be written as that text or that pattern is.
   */
  private boolean isMeant(int exception, int pattern, int start, int end) {
    if (exceptions.options().folder() == null) {
      return true;
    }
    String written = exceptions.terms().texts().get(exception);
    String given = patterns.apply(pattern);
    CaseFolding cases =
        exceptions.options().ignoresAnyCase() ? CaseFolding.UNICODE : CaseFolding.NONE;
    return cases.endOf(written, 0, written.length(), input, start) == end
        || cases.endOf(written, 0, written.length(), new CharInput(given), 0) == given.length();
  }

  @Override
  public int wantedFrom(int end) {
    return end == coveredEnd ? end : super.wantedFrom(end);
  }

  @Override
  public int settle(int start, int end) {
    found.dropEndingBefore(end);
    return super.settle(start, end);
  }

  @Override
  public void follow(Input view, int shift) {
    input = view;
    found.shift(shift);
    coveredEnd = 0;
    super.follow(view, shift);
  }
}
