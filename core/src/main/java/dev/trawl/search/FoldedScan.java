package dev.trawl.search;

import dev.trawl.api.MatchHandler;
import dev.trawl.compile.OutputTable;
import dev.trawl.compile.Plan;
import dev.trawl.input.FoldedBlock;
import dev.trawl.input.Input;
import dev.trawl.input.Workspace;
import dev.trawl.input.WorkspacePool;
import dev.trawl.spi.Block;
import dev.trawl.spi.Trie;
import dev.trawl.text.CodePoints;
import dev.trawl.text.FoldedRun;
import dev.trawl.text.Folder;
import dev.trawl.text.WordBoundaries;

/**
 * Searches the folded text, a block at a time, and reports the occurrences that begin and end with
 * a cluster, at the input's own offsets.
 */
final class FoldedScan extends EngineScan {
  private static final int SETTLE_EVERY = 16;

  private final Folder folder;
  private final boolean duplicates;
  private final HitFinder finder;
  private final FoldedRun run = new FoldedRun();
  private final RecentStarts recent;
  private boolean atBeginning;

  FoldedScan(
      Plan plan, Folder folder, Input input, int from, boolean duplicates, MatchHandler handler) {
    super(plan, input, from, handler);
    this.folder = folder;
    this.duplicates = duplicates;
    finder = new HitFinder(plan);
    recent = new RecentStarts(plan.patterns().longest());
    atBeginning = from == 0;
  }

  @Override
  public boolean advance(int to) {
    return (cursor >= to || readClusters(to)) && (complete || settleLine());
  }

  private boolean readClusters(int to) {
    Workspace workspace = FoldedBlock.acquire(to - cursor);
    try {
      FoldedBlock folded = workspace.folded();
      // A little is left for the characters that grow.
      int size = Block.UNIT - Block.UNIT / 32;
      while (true) {
        int end = clusterCut(cursor + Math.min(size, to - cursor));
        if (end <= cursor) {
          return true;
        }
        input.loadToFold(workspace, cursor, end);
        cursor = folded.fold(plan.filters().foldedCodes(folder), run, atBeginning);
        atBeginning = false;
        finder.find(workspace, complete && cursor == input.length());
        if (!report(workspace)) {
          return false;
        }
        recent.add(folded, finder.isAtRoot() ? RecentStarts.FORGET : workspace.length());
        if (!settle(finder.isAtRoot() ? cursor : recent.earliest(0, folded), cursor)) {
          return false;
        }
      }
    } finally {
      WorkspacePool.release(workspace);
    }
  }

  /** Returns the last end of a cluster up to a limit. One that is too long to match is cut. */
  private int clusterCut(int limit) {
    int cut = input.cutAt(limit);
    cut -= cut > 0 && input.codePointAt(cut - 1) > Character.MAX_VALUE ? 1 : 0;
    int unknownFrom = complete ? Integer.MAX_VALUE : input.completeLength();
    return folder.clusters().lastEnd(input, cursor, cut, unknownFrom);
  }

  private boolean report(Workspace workspace) {
    Block block = workspace.block;
    FoldedBlock folded = workspace.folded();
    OutputTable outputs = plan.outputs();

    for (int hit = 0; hit < block.hitCount(); hit++) {
      int position = block.hitEnd(hit);
      int end = folded.endAt(position);
      if (end < 0) {
        continue;
      }
      if (hit % SETTLE_EVERY == SETTLE_EVERY - 1
          && !settle(recent.earliest(position, folded), end - 1)) {
        return false;
      }
      for (int pattern = block.hitWord(hit);
          pattern != Trie.NONE;
          pattern = after(pattern, duplicates, workspace, position, end)) {
        int first = position - outputs.length(pattern);
        int start = first >= 0 ? folded.startAt(first) : recent.startAt(first);
        if (start >= settled && !handler.onMatch(pattern, start, end)) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  int roughStart(int pattern, Workspace workspace, int position) {
    int first = position - plan.outputs().length(pattern);
    return first >= 0 ? workspace.folded().clusterStart(first) : recent.offset(first);
  }

  /**
   * The last character stays unread, since a mark may follow. If it is a line's end that no match
   * can go on with, what came before need not wait.
   */
  private boolean settleLine() {
    int c = cursor + 1 == input.length() ? input.codePointAt(cursor) : CodePoints.NOTHING;
    if (c < 0 || c >= ' ') {
      return true;
    }
    String folded = folder.fold(Character.toString(c));
    boolean mayVanish = folded.isEmpty() || run.isAfterBlank();
    boolean ends =
        finder.endsOn((char) c)
            && (!mayVanish || finder.isAtRoot())
            && (folded.isEmpty() || finder.endsOn(folded.charAt(0)));
    return !ends || settle(cursor + 1, cursor + 1);
  }

  @Override
  public int readable(int seen) {
    WordBoundaries rule = plan.options().wordRule();
    int end = input.completeLength();
    return Math.min(end - 1, rule == null ? end : rule.lastDecidableEnd(input, end));
  }

  @Override
  public void follow(Input view, int shift) {
    recent.shift(shift);
    super.follow(view, shift);
  }
}
