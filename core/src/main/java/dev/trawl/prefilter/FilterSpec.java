package dev.trawl.prefilter;

import org.jspecify.annotations.Nullable;

/**
 * Says what a filter is. Two filters with equal specs, for the same patterns and coding, are alike.
 *
 * @param size the length of its grams, or the number of its probes
 * @param stride the distance between the positions that it looks up
 * @param limit the first length of pattern that it leaves to another filter, or else 0
 * @param forRest the filter beside it, which takes the patterns that it cannot, such as the short
 *     ones
 */
public record FilterSpec(
    Method method, int size, int stride, int limit, @Nullable FilterSpec forRest) {
  /** How a filter works. */
  public enum Method {
    PROBES,
    VECTOR_PROBES,
    SAMPLING_A_FEW,
    SAMPLING,
    SHIFT_OR_OF_PAIRS,
    SHIFT_OR,
    CHAR_MASKS,
    WORDS
  }

  public FilterSpec(Method method, int size, int stride) {
    this(method, size, stride, 0, null);
  }

  public FilterSpec beside(FilterSpec other) {
    return new FilterSpec(method, size, stride, limit, other);
  }

  /** Returns a short description for users. */
  public String describe() {
    return (method == Method.VECTOR_PROBES ? "vector (" : "scalar (") + name() + ")";
  }

  private String name() {
    String name =
        switch (method) {
          case PROBES -> size + " probes";
          case VECTOR_PROBES -> size + " vector probes";
          case SAMPLING_A_FEW -> "sampling of a few " + size + "-grams";
          case SAMPLING -> "sampling of " + size + "-grams";
          case SHIFT_OR_OF_PAIRS -> "shift-or of pairs";
          case CHAR_MASKS -> "shift-or of chars";
          case WORDS -> "word table";
          case SHIFT_OR -> "shift-or of " + size + "-grams";
        };
    return name
        + (stride > 1 ? ", stride " + stride : "")
        + (limit > 0 ? " under " + limit : "")
        + (forRest == null ? "" : ", and " + forRest.name());
  }
}
