package dev.trawl.route;

import dev.trawl.input.FoldedCodes;
import dev.trawl.input.Workspace;
import dev.trawl.patterns.Alphabet;
import dev.trawl.spi.Automaton;
import org.jspecify.annotations.Nullable;

/** Has the automaton scan the whole block. With {@code prefilter(false)}, it is the only route. */
public record EngineRoute(
    Automaton automaton, Alphabet alphabet, @Nullable FoldedCodes foldedCodes, boolean backwards)
    implements Route {
  @Override
  public int scan(Workspace workspace, int state, boolean last) {
    spell(workspace, 0, workspace.length());
    workspace.encode(alphabet);
    if (backwards) {
      workspace.reverse();
    }
    return automaton.scan(workspace.block, workspace.length(), state);
  }

  /** Folding writes only codes, so the chars must be spelt out where the automaton reads them. */
  void spell(Workspace workspace, int from, int to) {
    if (foldedCodes != null) {
      workspace.folded().spell(foldedCodes.folder, from, to);
    }
  }
}
