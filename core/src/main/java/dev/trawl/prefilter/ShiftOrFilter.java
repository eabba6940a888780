package dev.trawl.prefilter;

import dev.trawl.input.Candidates;
import dev.trawl.input.FoldedCodes;
import dev.trawl.input.Workspace;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The filter for lists of any lengths and script. It reads a block as codes, sifts its starts with
 * a {@link GramTable}, and confirms those that survive in {@link Heads}.
 */
public final class ShiftOrFilter extends Filter {
  /** With more alarms than this, too many short strings would be read twice. */
  private static final double RARE = 0.02;

  final Coding coding;
  private final GramTable table;
  private final Heads heads;
  private final int span;
  private final Shapes.Shape shape;
  private final boolean readsStrings;

  /** For each bucket, the bits of as many codes as all its patterns have. */
  private final long[] stemMasks = new long[GramTable.BUCKETS];

  public ShiftOrFilter(Shapes list, Shapes.Shape shape) {
    this.shape = shape;
    coding = list.coding;
    readsStrings = shape.isPairs() && shape.alarmRate() < RARE;
    table = new GramTable(list, shape);
    heads = new Heads(table.size(), coding);
    Arrays.setAll(stemMasks, bucket -> coding.mask(table.stemLengthOfBucket(bucket)));
    int longest = 1;
    for (int pattern = 0; pattern < list.lengths.length; pattern++) {
      int length = list.lengths[pattern];
      if (shape.takes(length)) {
        heads.add(list.codes, pattern * Shapes.ROOM, length, coding.mask(table.stemLength(length)));
        longest = Math.max(longest, length);
      }
    }
    span = longest;
  }

  @Override
  public int findStarts(Workspace workspace) {
    coding.read(workspace);
    return findMore(workspace, 0);
  }

  /** Lists its starts in a block that has been read, after some others. Returns the total. */
  int findMore(Workspace workspace, int count) {
    byte[] codes = workspace.block.codes;
    Candidates candidates = workspace.candidates;
    int length = workspace.length();
    int noted = table.sift(codes, length, candidates.spare);
    workspace.budget -= (long) shape.workPerPosition() * length;
    for (int note = 0; note < noted; note += 2) {
      int survivors = candidates.spare[note + 1];
      workspace.budget -= (long) Work.ALARM * Integer.bitCount(survivors);
      if (workspace.budget < 0 || count > length) {
        return OVERWHELMED;
      }
      for (; survivors != 0; survivors &= survivors - 1) {
        int bit = Integer.numberOfTrailingZeros(survivors);
        int start = candidates.spare[note] + (bit >>> 3);
        int longest = heads.longestAt(codes, start, stemMasks[bit & (stemMasks.length - 1)]);
        if (longest > 0 && start < length) {
          candidates.entries[count++] = Heads.candidate(start, longest);
        }
      }
    }
    return count;
  }

  @Override
  public boolean rulesOut(String text, @Nullable FoldedCodes folded) {
    return readsStrings
        && (folded == null
            ? table.rulesOut(text, coding.charCodes().table(), -1, -1)
            : table.rulesOut(text, folded.table(), FoldedCodes.NOISE, folded.twoBlanks()));
  }

  @Override
  public int span() {
    return span;
  }

  @Override
  public String describe() {
    return shape.describe();
  }

  @Override
  public long memoryBytes() {
    return 144 + coding.memoryBytes() + table.memoryBytes() + heads.memoryBytes();
  }
}
