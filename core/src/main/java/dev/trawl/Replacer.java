package dev.trawl;

/**
 * Chooses the replacement for each match in a stream.
 *
 * @param <T> {@code String} for text, and {@code byte[]} for bytes
 */
@FunctionalInterface
public interface Replacer<T> {
  /** Returns the replacement for what a pattern matched. It is literal, and may be empty. */
  T replace(int patternIndex, T matched);
}
