package dev.trawl.compile;

import dev.trawl.route.FastRoute;
import dev.trawl.route.Route;
import org.jspecify.annotations.Nullable;

/** The choices that a test may overrule, to take small inputs down the paths of large ones. */
public interface TestHooks {
  TestHooks NONE = new TestHooks() {};

  default boolean readsBackwards(boolean usual) {
    return usual;
  }

  /** Returns whether every pattern is cut to its shortest stub, however small the list. */
  default boolean cutsAll() {
    return false;
  }

  /** Returns how much text the engine searches alone, before the fast routes are built. */
  default long patience(long usual) {
    return usual;
  }

  default @Nullable FastRoute choose(RouteTable table, boolean forLongBlocks) {
    return table.choose(forLongBlocks);
  }

  /** Lets a test see each block that the engine gets. */
  default Route watch(Route engine) {
    return engine;
  }
}
