package dev.trawl.spi;

/** Skips input in which no pattern can start. It may raise a false alarm, but never misses. */
public interface Prefilter {
  /** Lists, in ascending order, the positions below {@code length} where a pattern may start. */
  int findStarts(byte[] bytes, int length, int[] starts);

  /** Returns the heap that the filter retains. */
  long memoryBytes();
}
