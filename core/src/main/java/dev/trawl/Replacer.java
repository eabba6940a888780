package dev.trawl;

import dev.trawl.text.LetterCase;

/**
 * Chooses the replacement for each match in a stream.
 *
 * @param <T> {@code String} for text, and {@code byte[]} for bytes
 */
@FunctionalInterface
public interface Replacer<T> {
  /** Returns the replacement for what a pattern matched. It is literal, and may be empty. */
  T replace(int patternIndex, T matched);

  /**
   * Wraps a replacer so that each replacement takes the letter case of its match. The match may be
   * in all capitals, have a capital on each word, or begin with one. So {@code Colour} and {@code
   * COLOUR} become {@code Color} and {@code COLOR}.
   */
  static Replacer<String> keepingCase(Replacer<String> replacer) {
    return (pattern, matched) ->
        LetterCase.copy(matched, TextSearcher.present(replacer.replace(pattern, matched), pattern));
  }
}
