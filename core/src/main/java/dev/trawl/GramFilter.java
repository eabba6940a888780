package dev.trawl;

import dev.trawl.spi.Prefilter;

/**
 * The scalar prefilter. It looks up {@code q} codes at every {@code stride}-th position, among the
 * q-grams at the first {@code stride} offsets of the patterns. Wherever a pattern starts, one of
 * those is sampled.
 */
final class GramFilter implements Prefilter {
  private final int q;
  private final int stride;
  private final GramSet grams;

  GramFilter(int patternCount, int q, int stride, boolean ignoreCase) {
    this.q = q;
    this.stride = stride;
    grams = new GramSet((long) patternCount * stride, q, 6, ignoreCase);
  }

  void add(byte[] prefix) {
    for (int offset = 0; offset < stride; offset++) {
      grams.add(prefix, offset);
    }
  }

  @Override
  public int nextCandidate(byte[] codes, int from, int to) {
    for (int sample = from + stride - 1; sample < to; sample += stride) {
      if (grams.mayContain(codes, sample)) {
        return sample - stride + 1;
      }
    }
    return to;
  }

  @Override
  public int stride() {
    return stride;
  }

  @Override
  public String name() {
    return "scalar (" + q + "-grams, stride " + stride + ")";
  }

  @Override
  public long memoryBytes() {
    return 24 + grams.memoryBytes();
  }
}
