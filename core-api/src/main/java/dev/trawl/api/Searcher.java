package dev.trawl.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds a fixed list of patterns in text. A searcher is immutable and thread-safe. */
public interface Searcher {
  /** Gives each match to the handler, in order, until the handler returns false. */
  void scan(CharSequence text, MatchHandler handler);

  /** Returns every match, in the order of the searcher's {@link MatchKind}. */
  default List<Match> findAll(CharSequence text) {
    List<Match> matches = new ArrayList<>();
    scan(text, (pattern, start, end) -> matches.add(new Match(pattern, start, end)));
    return matches;
  }

  /** Returns the first element of {@link #findAll}, and stops there. */
  default Optional<Match> findFirst(CharSequence text) {
    Match[] first = new Match[1];
    scan(
        text,
        (pattern, start, end) -> {
          first[0] = new Match(pattern, start, end);
          return false;
        });
    return Optional.ofNullable(first[0]);
  }

  /** Returns whether there is a match, and stops at the first. */
  default boolean containsAny(CharSequence text) {
    return findFirst(text).isPresent();
  }

  /** Returns the number of matches. */
  default long count(CharSequence text) {
    long[] count = {0};
    scan(text, (pattern, start, end) -> ++count[0] > 0);
    return count[0];
  }
}
