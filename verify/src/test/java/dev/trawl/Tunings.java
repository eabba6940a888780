package dev.trawl;

import dev.trawl.compile.Tuning;

/** Lets tests take small inputs down the paths of large ones. */
public final class Tunings {
  private Tunings() {}

  public static Trawl.Builder apply(Tuning tuning, Trawl.Builder builder) {
    builder.tuning = tuning;
    return builder;
  }
}
