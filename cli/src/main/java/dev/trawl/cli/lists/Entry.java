package dev.trawl.cli.lists;

import dev.trawl.cli.console.Failure;
import dev.trawl.patterns.Patterns;
import java.util.List;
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
  static final String NO_TAB = "no tab; write PATTERN<TAB>REPLACEMENT, or use --mask";

  public Entry {
    if (text.length() > Patterns.MAX_LENGTH) {
      throw new Failure(source + ":" + number + ": longer than the limit of 16,777,216 characters");
    }
  }

  public Entry(String source, int number, String text) {
    this(source, number, text, null, null);
  }

  public Entry withText(String other) {
    return other.equals(text) ? this : new Entry(source, number, other, replacement, name);
  }

  /** Cuts a pattern and its replacement apart at the first tab. */
  public Entry cutAtTab() {
    String[] parts = text.split("\t", 2);
    if (parts.length < 2) {
      throw failure(NO_TAB);
    }
    return new Entry(source, number, parts[0], parts[1], null);
  }

  public static List<String> texts(List<Entry> entries) {
    return entries.stream().map(Entry::text).toList();
  }

  public Failure failure(String problem) {
    return new Failure(place() + ": " + problem);
  }

  public String place() {
    return number == 0 ? source : source + ":" + number;
  }
}
