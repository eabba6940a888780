package dev.trawl.input;

import dev.trawl.spi.Block;
import dev.trawl.text.Characters;
import dev.trawl.text.FoldedRun;
import dev.trawl.text.Folder;

/** Folds a stretch of text into a workspace, and knows which cluster each folded char came from. */
public final class FoldedBlock {
  /** A cluster folds to at most three chars for each of its own, and this many more. */
  private static final int MOST_GROWTH = 64;

  private final byte[] bytes;
  private final char[] raw;

  /** For each folded char, where its cluster starts in {@link #raw}. */
  private final char[] clusterOf;

  private final FoldedRun ownRun = new FoldedRun();

  /** For each char of {@link #raw} that was decoded, where its bytes begin. */
  private int[] offsets = {};

  private boolean decoded;
  private int origin;
  private int rawLength;
  private int length;

  private FoldedBlock(Block block) {
    bytes = block.codes;
    raw = new char[block.capacity()];
    clusterOf = new char[block.capacity()];
  }

  /** Returns a workspace, to be released, in which the first cluster of some units will fit. */
  public static Workspace acquire(int units) {
    int wanted = (int) Math.min(Block.UNIT, 3L * units + MOST_GROWTH);
    return WorkspacePool.acquire(wanted, wanted);
  }

  public static FoldedBlock of(Workspace workspace) {
    return workspace.block.scratch(FoldedBlock.class, FoldedBlock::new);
  }

  /** Takes {@code [from, to)} of a text. */
  public void read(CharSequence text, int from, int to) {
    CharInput.copy(text, from, to, raw, 0);
    origin = from;
    rawLength = to - from;
    decoded = false;
  }

  /** Takes the UTF-8 that was copied into the workspace's block from {@code from}. */
  public void decode(int from, int count) {
    if (offsets.length == 0) {
      offsets = new int[raw.length + 1];
    }
    origin = from;
    rawLength = Utf8Decoder.decode(bytes, count, raw, offsets);
    decoded = true;
  }

  /** Folds what was taken as a whole text, and returns whether all of it fitted. */
  public boolean foldAll(Folder folder, Workspace workspace) {
    ownRun.restart(false);
    return fold(folder, ownRun, true, workspace) == inputOffset(rawLength);
  }

  /**
   * Folds as many clusters as fit, and returns the input offset after them. Unless they are the
   * text's first, marks at the start are the rest of a cluster that is too long.
   */
  public int fold(Folder folder, FoldedRun run, boolean first, Workspace workspace) {
    char[] out = workspace.chars();
    length = 0;
    int at = 0;
    while (at < rawLength) {
      int count = foldSimple(folder, run.isAfterBlank(), at, out);
      if (count > 0) {
        at += count;
        length += count;
        run.restart(out[length - 1] == folder.blank());
      }
      if (at == rawLength) {
        break;
      }
      int end = Folder.clusterEnd(raw, at, rawLength);
      Folder.Cluster cluster =
          at == 0 && !first && startsWithMark(0) ? Folder.BREAK : folder.fold(raw, at, end);
      if (length + cluster.folded().length() >= raw.length) {
        break;
      }
      String folded = run.add(cluster, Character.codePointCount(raw, at, end - at));
      for (int i = 0; i < folded.length(); i++) {
        out[length] = folded.charAt(i);
        clusterOf[length++] = (char) at;
      }
      at = end;
    }
    workspace.acceptChars(length);
    return inputOffset(at);
  }

  /** Folds chars one for one for as long as it can, and returns their number. */
  private int foldSimple(Folder folder, boolean afterBlank, int from, char[] out) {
    char[] table = folder.simpleFolds();
    int blank = folder.blank();
    int most = Math.min(rawLength - from, raw.length - length);
    int to = length;
    int fromBlank = afterBlank ? 0 : 1;
    int count = 0;
    for (; count < most; count++) {
      char c = table[raw[from + count]];
      // Two blanks are tested at once, since a branch on one would be mispredicted at each word.
      if (c == Folder.NOT_SIMPLE || (fromBlank | (c ^ blank)) == 0) {
        break;
      }
      fromBlank = c ^ blank;
      out[to + count] = c;
      clusterOf[to + count] = (char) (from + count);
    }
    return count > 0 && from + count < rawLength && startsWithMark(from + count)
        ? count - 1
        : count;
  }

  private boolean startsWithMark(int at) {
    return Characters.isMark(Character.codePointAt(raw, at, rawLength));
  }

  /** Returns the input offset of the cluster that begins at a folded char, or -1 inside one. */
  public int startAt(int position) {
    return isEdge(position) ? clusterStart(position) : -1;
  }

  /** Returns the input offset of the cluster that a folded char is part of. */
  public int clusterStart(int position) {
    return inputOffset(clusterOf[position]);
  }

  /** Returns the input offset at which the cluster before a position ends, or -1 inside one. */
  public int endAt(int position) {
    return isEdge(position)
        ? inputOffset(Folder.clusterEnd(raw, clusterOf[position - 1], rawLength))
        : -1;
  }

  private boolean isEdge(int position) {
    return position == 0 || position == length || clusterOf[position] != clusterOf[position - 1];
  }

  private int inputOffset(int at) {
    return origin + (decoded ? offsets[at] : at);
  }
}
