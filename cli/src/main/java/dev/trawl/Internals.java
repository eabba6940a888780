package dev.trawl;

import dev.trawl.compile.Plan;

/** Lets the command ask the library's own code. It is not part of the library's API. */
public final class Internals {
  private Internals() {}

  public static Plan planOf(CompiledSearcher searcher) {
    return searcher.plan();
  }
}
