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
  private final MatchBuffer chosen;

  /** The end of the last match that was passed on. */
  private int free;

  /** An occurrence that starts here or later has no rival. */
  private int lastChosenEnd;

  // The end of the last occurrence, and where the next with that end must start to have a chance.
  private int lastEnd;
  private int lastWanted;

  /** Takes an empty buffer to hold its choice in. */
  public LeftmostChoice(MatchKind kind, MatchBuffer chosen, MatchHandler next) {
    super(next);
    this.chosen = chosen;
    byIndex = kind == MatchKind.LEFTMOST_FIRST;
  }

  @Override
  public boolean onMatch(int pattern, int start, int end) {
    if (start >= lastChosenEnd) {
      choose(pattern, start, end);
    } else {
      contest(pattern, start, end);
    }
    lastEnd = end;
    return true;
  }

  private void choose(int pattern, int start, int end) {
    chosen.onMatch(pattern, start, end);
    lastChosenEnd = end;
    lastWanted = end;
  }

  private void contest(int pattern, int start, int end) {
    int rival = chosen.firstEndingAfter(start);
    if (start >= free && (rival == chosen.size() || beats(pattern, start, end, rival))) {
      chosen.keepFirst(rival);
      choose(pattern, start, end);
    } else {
      lastWanted = start < free ? free : chosen.end(rival);
    }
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
    for (; !chosen.isEmpty() && chosen.start(0) < start; chosen.dropFirst()) {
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
    lastChosenEnd = Math.max(0, lastChosenEnd - shift);
    super.follow(input, shift);
  }
}
