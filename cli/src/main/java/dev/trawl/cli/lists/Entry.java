package dev.trawl.cli.lists;

import dev.trawl.cli.console.Failure;
import org.jspecify.annotations.Nullable;

/**
 * A pattern as it was written, and where.
 *
 * @param number its line, or 0 for the value of an option
 * @param replacement what a table or a JSON object has beside it, if that was asked for
 * @param name what a match is printed as, if that is not the pattern
 */
public record Entry(
    String source, int number, String text, @Nullable String replacement, @Nullable String name) {
  /** The library's limit on a pattern. */
  static final int LONGEST = 1 << 24;

  public Entry {
    if (text.length() > LONGEST) {
      throw tooLong(source, number);
    }
  }

  public Entry(String source, int number, String text) {
    this(source, number, text, null, null);
  }

  public Entry withText(String other) {
    return other.equals(text) ? this : new Entry(source, number, other, replacement, name);
  }

  static Failure tooLong(String source, long number) {
    return new Failure(source + ":" + number + ": longer than the limit of 16,777,216 characters");
  }

  public Failure failure(String problem) {
    return new Failure(place() + ": " + problem);
  }

  public String place() {
    return number == 0 ? source : source + ":" + number;
  }
}
