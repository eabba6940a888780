package dev.trawl.search;

import dev.trawl.compile.Plan;
import dev.trawl.input.FoldedBlock;
import dev.trawl.input.Workspace;
import dev.trawl.input.WorkspacePool;
import dev.trawl.prefilter.Filter;
import dev.trawl.spi.Automaton;
import dev.trawl.spi.Step;
import dev.trawl.spi.Trie;
import dev.trawl.text.Folder;

/** What {@link Glance} is to a searcher that folds: is there any hit in a short text? */
final class FoldedGlance {
  private FoldedGlance() {}

  static boolean isClean(Plan plan, Folder folder, CharSequence text) {
    Workspace workspace = FoldedBlock.acquire(text.length());
    try {
      FoldedBlock folded = FoldedBlock.of(workspace);
      folded.read(text, 0, text.length());
      return folded.foldAll(folder, workspace) && isClean(plan, workspace);
    } finally {
      WorkspacePool.release(workspace);
    }
  }

  static boolean isClean(Plan plan, Folder folder, byte[] bytes, int from, int to) {
    Workspace workspace = FoldedBlock.acquire(to - from);
    try {
      FoldedBlock folded = FoldedBlock.of(workspace);
      System.arraycopy(bytes, from, workspace.block.codes, 0, to - from);
      folded.decode(0, to - from);
      return folded.foldAll(folder, workspace) && isClean(plan, workspace);
    } finally {
      WorkspacePool.release(workspace);
    }
  }

  private static boolean isClean(Plan plan, Workspace workspace) {
    Filter sieve = plan.filters.sieve(false);
    int count = sieve == null ? Filter.DECLINED : sieve.findStarts(workspace);
    char[] chars = workspace.chars();
    int at = 0;
    for (int i = 0; count == Filter.DECLINED ? at < workspace.length() : i < count; i++) {
      int start = count == Filter.DECLINED ? at : workspace.positions()[i];
      int state = Automaton.ROOT;
      for (at = Math.max(at, start);
          at < workspace.length() && (at == start || state != Automaton.ROOT); ) {
        long step = plan.step(state, plan.alphabet.symbolOf(chars[at++]));
        if (Step.output(step) != Trie.NONE) {
          return false;
        }
        state = Step.state(step);
      }
    }
    return true;
  }
}
