package dev.trawl.search;

import dev.trawl.api.MatchHandler;
import dev.trawl.compile.Plan;
import dev.trawl.input.Input;
import dev.trawl.select.Exceptions;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * A scan of the patterns, and one of the exceptions that runs just ahead of it. The second reads
 * only around occurrences and, in a stream, at the end of each piece, where it holds the first back
 * until no exception that has begun can cover a match.
 */
final class ExceptingScan implements Scan, Exceptions.Source {
  /** The scan of the exceptions reads through a shorter gap than this, and skips a longer one. */
  private static final int GAP = 256;

  private final Query query;
  private final Plan plan;
  private final Exceptions stage;
  private final Scan patterns;
  private Scan exceptions;
  private Input input;
  private boolean complete = true;

  /** How far the exceptions have been read, and how far they can be. */
  private int read;

  private int readable;

  /** Opens the scan of the patterns on a handler that drops what lies inside an exception. */
  ExceptingScan(
      Query exceptions,
      IntFunction<String> given,
      Input input,
      Function<MatchHandler, Scan> opener,
      MatchHandler next) {
    query = exceptions;
    plan = exceptions.plan();
    this.input = input;
    stage = new Exceptions(plan, given, this, input, next);
    this.exceptions = openExceptions(0);
    patterns = opener.apply(stage);
  }

  private Scan openExceptions(int from) {
    Scan scan = query.open(input, from, UnaryOperator.identity(), stage.collector());
    scan.setComplete(complete);
    read = from;
    return scan;
  }

  @Override
  public void readAround(int start, int end) {
    skipTo(end);
    int limit = complete ? input.length() : readable;
    for (long step = GAP / 4; exceptions.settled() <= start && read < limit; step *= 2) {
      read = (int) Math.min(limit, Math.max(read, end) + step);
      if (complete && read == limit) {
        exceptions.finish(read);
      } else {
        exceptions.advance(read);
      }
    }
  }

  /** Leaves out the text that has no bearing on occurrences that end at a position or later. */
  private void skipTo(int end) {
    int from = isFar(end) ? plan.stepBack(input, end) : 0;
    if (from > read) {
      exceptions = openExceptions(from);
      readable = complete ? readable : exceptions.readable(from);
    }
  }

  private boolean isFar(int position) {
    return position - read > GAP + 4L * plan.terms().texts().longest();
  }

  @Override
  public boolean advance(int to) {
    if (complete) {
      return patterns.advance(to);
    }
    if (isFar(Math.min(to, readable))) {
      int safe = Math.min(to, plan.stepBack(input, readable));
      if (!patterns.advance(safe)) {
        return false;
      }
      skipTo(patterns.settled());
    }
    read = Math.max(read, readable);
    exceptions.advance(readable);
    return patterns.advance(Math.min(to, exceptions.settled()));
  }

  @Override
  public boolean finish(int to) {
    if (read == input.length()) {
      exceptions.finish(read);
    }
    return patterns.finish(to);
  }

  @Override
  public int settled() {
    return patterns.settled();
  }

  @Override
  public void setComplete(boolean complete) {
    this.complete = complete;
    exceptions.setComplete(complete);
    patterns.setComplete(complete);
  }

  @Override
  public int readable(int seen) {
    readable = exceptions.readable(seen);
    // What an earlier piece allowed may have been held back, so a line's end there still counts.
    return patterns.readable(Math.min(seen, patterns.settled()));
  }

  @Override
  public int needed() {
    return Math.min(patterns.needed(), exceptions.needed());
  }

  @Override
  public void follow(Input view, int shift) {
    input = view;
    read -= shift;
    readable -= shift;
    exceptions.follow(view, shift);
    patterns.follow(view, shift);
  }
}
