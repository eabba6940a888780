package dev.trawl.spi;

/** Skips input in which no pattern can start. It may raise a false alarm, but never misses. */
public interface Prefilter {
  /**
   * Lists positions in ascending order, and returns how many. Each pattern that lies within the
   * first {@code length} codes starts in {@code [p, p + stride())} for a listed {@code p}.
   */
  int findCandidates(byte[] codes, int length, int[] found);

  /** Returns how many starts one candidate stands for. */
  int stride();

  /** Returns a short description for users. */
  String name();

  /** Returns the heap that the filter retains. */
  long memoryBytes();
}
