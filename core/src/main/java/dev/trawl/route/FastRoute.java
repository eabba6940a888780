package dev.trawl.route;

import dev.trawl.input.Workspace;

/**
 * A route that is faster than the engine on most texts. It pays for its work from the workspace's
 * budget, and declines a block on which that runs out.
 */
public interface FastRoute extends Route {
  /** Returns whether it can take a block of UTF-8 that has not been decoded. */
  boolean canRead(Workspace utf8);

  /** Returns true only if no pattern is in a string of a few chars. It needs no workspace. */
  boolean rulesOut(String text);

  /** Returns a few words for users. */
  String describe();

  long memoryBytes();
}
