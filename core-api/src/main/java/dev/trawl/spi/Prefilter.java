package dev.trawl.spi;

/** Skips input in which no pattern can start. It may raise a false alarm, but never misses. */
public interface Prefilter {
  /**
   * Returns a position {@code p} such that no pattern starts in {@code [from, p)}, and one may
   * start in {@code [p, p + stride())}. A result of {@code to} or more means that none starts
   * before {@code to}.
   */
  int nextCandidate(byte[] codes, int from, int to);

  /** Returns how many starts one candidate stands for. */
  int stride();

  /** Returns a short description for users. */
  String name();

  /** Returns the heap that the filter retains. */
  long memoryBytes();
}
