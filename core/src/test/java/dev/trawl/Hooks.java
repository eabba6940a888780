package dev.trawl;

import dev.trawl.route.Forcing;
import dev.trawl.terms.MemoryLimit;
import dev.trawl.terms.TestHooks;

/** Lets tests take small inputs down the paths of large ones. */
public final class Hooks {
  private Hooks() {}

  public static Trawl.Builder apply(TestHooks hooks, Trawl.Builder builder) {
    builder.hooks = hooks;
    return builder;
  }

  /**
   * Has the filters built for the first block, as a searcher that has been long in use has them.
   */
  public static Trawl.Builder seasoned(Trawl.Builder builder) {
    return apply(new Forcing(null, false, 0, null, null), builder);
  }

  public static Trawl.Builder limit(long bytes, Trawl.Builder builder) {
    builder.limit = new MemoryLimit(bytes);
    return builder;
  }
}
