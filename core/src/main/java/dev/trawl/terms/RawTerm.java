package dev.trawl.terms;

/**
 * What a {@code Term} holds: the text of a pattern or an exception, and its options as bits.
 *
 * @param flags the bits below, which are saved as they are
 */
public record RawTerm(String text, int flags) {
  public static final int PREFIX = 1;
  public static final int SUFFIX = 2;
  public static final int LITERAL = 4;
  public static final int EXACT = 8;

  public static RawTerm plain(String text) {
    return new RawTerm(text, 0);
  }

  /** Returns whether some flags are those of any term. */
  public static boolean areValid(int flags) {
    return flags >= 0 && flags < (LITERAL | EXACT);
  }
}
