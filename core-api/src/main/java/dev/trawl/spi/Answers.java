package dev.trawl.spi;

import dev.trawl.api.Match;
import dev.trawl.api.MatchHandler;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The handlers that make of a search's matches what a caller has asked for. */
public final class Answers {
  private Answers() {}

  /** Keeps every match. */
  public static final class All implements MatchHandler {
    public final List<Match> matches = new ArrayList<>();

    @Override
    public boolean onMatch(int pattern, int start, int end) {
      return matches.add(new Match(pattern, start, end));
    }
  }

  /** Keeps the first match, and stops there. */
  public static final class First implements MatchHandler {
    public @Nullable Match match;

    @Override
    public boolean onMatch(int pattern, int start, int end) {
      match = new Match(pattern, start, end);
      return false;
    }
  }

  /** Counts matches, each of which may stand for several. */
  public static final class Count implements MatchHandler {
    private final IntUnaryOperator weights;
    public long total;

    public Count(IntUnaryOperator weights) {
      this.weights = weights;
    }

    @Override
    public boolean onMatch(int pattern, int start, int end) {
      total += weights.applyAsInt(pattern);
      return true;
    }
  }
}
