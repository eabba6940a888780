package dev.trawl;

import dev.trawl.text.LetterCase;

/**
 * Says what a match in a stream becomes.
 *
 * @param <T> {@code String} for text, and {@code byte[]} for bytes
 */
@FunctionalInterface
public interface Replacer<T> {
  /** Returns the literal replacement, which may be empty, for the input that a pattern matched. */
  T replace(int patternIndex, T matched);

  /**
   * Gives another replacer's results the capitals of the match: all of them, one on each word, or
   * one at the start. So {@code Colour} and {@code COLOUR} become {@code Color} and {@code COLOR}.
   */
  static Replacer<String> keepingCase(Replacer<String> replacer) {
    return (pattern, matched) ->
        LetterCase.copy(matched, TextSearcher.present(replacer.replace(pattern, matched), pattern));
  }
}
