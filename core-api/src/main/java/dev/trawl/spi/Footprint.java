package dev.trawl.spi;

import java.util.Locale;

/** Heap sizes on a 64-bit JVM with its default object layout. */
public final class Footprint {
  private static final int ARRAY_HEADER = 16;

  private Footprint() {}

  /** Returns the size of an array. */
  public static long ofArray(long length, int elementBytes) {
    return (ARRAY_HEADER + length * elementBytes + 7) & ~7L;
  }

  /** Returns the size of some int arrays together. */
  public static long of(int[]... arrays) {
    long total = 0;
    for (int[] array : arrays) {
      total += ofArray(array.length, Integer.BYTES);
    }
    return total;
  }

  /** Formats a size for a message. */
  public static String describe(long bytes) {
    return bytes < 100_000 ? bytes + " bytes" : String.format(Locale.ROOT, "%,.1f MB", bytes / 1e6);
  }
}
