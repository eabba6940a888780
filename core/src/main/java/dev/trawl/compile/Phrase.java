package dev.trawl.compile;

/**
 * A pattern or an exception, with the options that are its own.
 *
 * @param flags the bits below, which are saved as they are
 */
public record Phrase(String text, int flags) {
  public static final int PREFIX = 1;
  public static final int SUFFIX = 2;
  public static final int LITERAL = 4;
  public static final int EXACT = 8;

  public static Phrase plain(String text) {
    return new Phrase(text, 0);
  }

  /** Returns whether some flags are those of any term. */
  public static boolean areValid(int flags) {
    return flags >= 0 && flags < (LITERAL | EXACT);
  }
}
