package dev.trawl.input;

/**
 * Copies a string that the JVM holds as one byte per char, without widening it first.
 *
 * <p>No method tells how a string is held, but the JDK iterates the two forms with different
 * classes. Where a JVM uses one class for both, no string is known to be Latin-1, and none is
 * copied.
 */
final class Latin1 {
  private static final Class<?> NARROW = iteratorOf("\u00ff");
  private static final boolean TELLS_APART = NARROW != iteratorOf("\u0100");

  /** Below this length, asking costs more than the answer saves. */
  private static final int WORTH_ASKING = 512;

  private Latin1() {}

  static boolean isKnown(String text) {
    return TELLS_APART && text.length() >= WORTH_ASKING && iteratorOf(text) == NARROW;
  }

  private static Class<?> iteratorOf(String text) {
    return text.chars().spliterator().getClass();
  }

  @SuppressWarnings("deprecation") // It drops each char's high byte, which is what is wanted.
  static void copyLowBytes(String text, int from, int to, byte[] into) {
    text.getBytes(from, to, into, 0);
  }
}
