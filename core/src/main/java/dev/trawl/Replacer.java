package dev.trawl;

/**
 * Says what a match in a stream becomes.
 *
 * @param <T> {@code String} for text, and {@code byte[]} for bytes
 */
@FunctionalInterface
public interface Replacer<T> {
  /** Returns the literal replacement, which may be empty, for the input that a pattern matched. */
  T replace(int patternIndex, T matched);
}
