package dev.trawl.route;

import dev.trawl.terms.TestHooks;
import org.jspecify.annotations.Nullable;

/** The choices about routes that a test may overrule. */
public interface RouteHooks extends TestHooks {
  RouteHooks NONE = new RouteHooks() {};

  /** Returns how much text the engine searches alone, before the fast routes are built. */
  default long patience(long usual) {
    return usual;
  }

  /** Returns how many chars of messages a new JVM leaves to the engine. */
  default int coldChars(int usual) {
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
