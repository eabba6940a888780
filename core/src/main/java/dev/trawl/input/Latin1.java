package dev.trawl.input;

/**
 * Copies a string that the JVM holds as one byte per char, without widening it first.
 *
 * <p>No method tells how a string is held, but the JDK iterates the two forms with different
 * classes. Where a JVM uses one class for both, no string is known to be Latin-1, and none is
 * copied.
 */
final class Latin1 {
  /** Looked up on first use, which a search of short texts never makes. */
  private static final class Forms {
    static final Class<?> NARROW = iteratorOf("\u00ff");
    static final boolean TELL_APART = NARROW != iteratorOf("\u0100");
  }

  private Latin1() {}

  static boolean isKnown(String text) {
    return Forms.TELL_APART && iteratorOf(text) == Forms.NARROW;
  }

  private static Class<?> iteratorOf(String text) {
    return text.chars().spliterator().getClass();
  }

  @SuppressWarnings("deprecation") // It drops each char's high byte, which is what is wanted.
  static void copyLowBytes(String text, int from, int to, byte[] into) {
    text.getBytes(from, to, into, 0);
  }
}
