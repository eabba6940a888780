package dev.trawl.spi;

/** Skips input in which no pattern can start. It may raise a false alarm, but never misses. */
public interface Prefilter {
  /** Writes for each position a bit for each bucket of patterns that may start there. */
  void mark(byte[] bytes, int length, byte[] buckets);

  /** Returns the heap that the filter retains. */
  long memoryBytes();
}
