package dev.trawl.api;

import dev.trawl.spi.Answers;
import java.util.List;
import java.util.Optional;

/** Finds a fixed list of patterns in text. A searcher is immutable and thread-safe. */
public interface Searcher {
  /** Gives each match to the handler, in order, until the handler returns false. */
  void scan(CharSequence text, MatchHandler handler);

  /** Returns every match, in the order of the searcher's {@link MatchKind}. */
  default List<Match> findAll(CharSequence text) {
    Answers.All all = new Answers.All();
    scan(text, all);
    return all.matches;
  }

  /** Returns the first element of {@link #findAll}, and stops there. */
  default Optional<Match> findFirst(CharSequence text) {
    Answers.First first = new Answers.First();
    scan(text, first);
    return Optional.ofNullable(first.match);
  }

  /** Returns whether there is a match, and stops at the first. */
  default boolean containsAny(CharSequence text) {
    return findFirst(text).isPresent();
  }

  /** Returns the number of matches. */
  default long count(CharSequence text) {
    Answers.Count count = new Answers.Count(pattern -> 1);
    scan(text, count);
    return count.total;
  }
}
