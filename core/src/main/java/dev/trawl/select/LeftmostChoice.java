package dev.trawl.select;

import dev.trawl.api.MatchHandler;
import dev.trawl.api.MatchKind;
import dev.trawl.input.Input;

/**
 * Chooses the leftmost matches among all occurrences. It holds the best choice so far. A newcomer
 * ends no earlier than any of those, so it loses to one that covers its start, or else it takes the
 * place of all that it overlaps.
 */
public final class LeftmostChoice extends Stage {
  private final boolean byIndex;
  private final MatchBuffer chosen = new MatchBuffer();

  /** The end of the last match that was passed on. */
  private int free;

  // The end of the last occurrence, and where the next with that end must start to have a chance.
  private int lastEnd;
  private int lastWanted;

  public LeftmostChoice(MatchKind kind, MatchHandler next) {
    super(next);
    byIndex = kind == MatchKind.LEFTMOST_FIRST;
  }

  @Override
  public boolean onMatch(int pattern, int start, int end) {
    int rival = chosen.firstEndingAfter(start);
    if (start >= free && (rival == chosen.size() || beats(pattern, start, end, rival))) {
      chosen.keepFirst(rival);
      chosen.onMatch(pattern, start, end);
      lastWanted = end;
    } else {
      lastWanted = start < free ? free : chosen.end(rival);
    }
    lastEnd = end;
    return true;
  }

  @Override
  public int wantedFrom(int end) {
    return end == lastEnd ? lastWanted : free;
  }

  private boolean beats(int pattern, int start, int end, int rival) {
    if (start != chosen.start(rival)) {
      return start < chosen.start(rival);
    }
    return byIndex ? pattern < chosen.pattern(rival) : end > chosen.end(rival);
  }

  @Override
  public int settle(int start, int end) {
    for (; chosen.size() > 0 && chosen.start(0) < start; chosen.dropFirst()) {
      free = chosen.end(0);
      if (!next.onMatch(chosen.pattern(0), chosen.start(0), free)) {
        return STOPPED;
      }
    }
    return super.settle(Math.max(start, free), end);
  }

  @Override
  public void follow(Input input, int shift) {
    chosen.shift(shift);
    lastEnd = 0;
    free = Math.max(0, free - shift);
    super.follow(input, shift);
  }
}
