package dev.trawl.patterns;

import java.io.Serial;
import java.util.Locale;

/**
 * Refuses one pattern or exception. The message names it by its index. A caller that knows a better
 * name, such as its line in a file, can make its own message from the fields.
 */
public final class BadPattern extends IllegalArgumentException {
  @Serial private static final long serialVersionUID = 1;

  /** Is false if an exception is refused. */
  public final boolean isPattern;

  public final int index;

  /** What is wrong, in words that follow its name. */
  public final String problem;

  private BadPattern(String message, String noun, int index, String problem) {
    super(message);
    isPattern = noun.equals(Patterns.PATTERN);
    this.index = index;
    this.problem = problem;
  }

  /** Takes a problem such as "is empty". */
  public static BadPattern that(String noun, int index, String problem) {
    return new BadPattern(noun + " " + index + " " + problem, noun, index, problem);
  }

  static BadPattern tooLong(String noun, int index, long length) {
    String sizes = Patterns.overLimit(length, Patterns.MAX_LENGTH);
    String message =
        "The length of " + noun.toLowerCase(Locale.ROOT) + " " + index + " is " + sizes;
    return new BadPattern(message, noun, index, "has a length of " + sizes);
  }
}
