package dev.trawl.prefilter;

import dev.trawl.input.Bytes;
import dev.trawl.input.Candidates;
import dev.trawl.input.Workspace;
import dev.trawl.spi.Block;
import dev.trawl.spi.Prefilter;
import dev.trawl.vector.VectorSupport;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A filter for a few dozen patterns. The Vector API tests some offsets of every start, and {@link
 * Heads} confirms the starts that survive.
 */
public final class VectorProbeFilter extends Filter {
  /** Up to this many patterns, one pass leaves few enough alarms. */
  private static final int MOST_FOR_ONE_PASS = 10;

  private static final int BUCKETS = Byte.SIZE;
  private static final int FURTHEST_OFFSET = 12;
  private static final byte[] NO_MARKS = new byte[Block.UNIT];

  /** The working memory of a block: the buckets that survive at each start. */
  private static final class Marks {
    final byte[] buckets;

    Marks(Block block) {
      buckets = new byte[block.codes.length];
    }
  }

  private final Coding coding;
  private final Prefilter probes;
  private final Heads heads;
  private final int probeCount;
  private final int span;

  /** For each bucket, the bits of as many codes as all its patterns have. */
  private final long[] stemMasks = new long[BUCKETS];

  public VectorProbeFilter(Shapes list) {
    probeCount = VectorSupport.PROBES_PER_PASS * (list.lengths.length <= MOST_FOR_ONE_PASS ? 1 : 2);
    coding = list.coding;
    int[] offsets = tellingOffsets(list, probeCount);
    int[] order = alikeTogether(list, offsets[probeCount - 1] + 1);
    Arrays.fill(stemMasks, coding.mask(Long.BYTES));
    byte[] tables = new byte[probeCount * VectorSupport.TABLE];
    for (int rank = 0; rank < order.length; rank++) {
      int bucket = rank * BUCKETS / order.length;
      stemMasks[bucket] &= coding.mask(list.lengths[order[rank]]);
      for (int entry = 0; entry < tables.length; entry++) {
        int offset = offsets[entry / VectorSupport.TABLE];
        boolean passes =
            offset >= list.lengths[order[rank]]
                || (list.codeAt(order[rank], offset) - entry) % VectorSupport.TABLE == 0;
        tables[entry] |= (byte) (passes ? 1 << bucket : 0);
      }
    }
    probes = VectorSupport.filter(offsets, tables);
    heads = new Heads(order.length, coding);
    for (int rank = 0; rank < order.length; rank++) {
      heads.add(
          list.codes,
          order[rank] * Shapes.ROOM,
          list.lengths[order[rank]],
          stemMasks[rank * BUCKETS / order.length]);
    }
    span = IntStream.of(order).map(pattern -> list.lengths[pattern]).max().orElseThrow();
  }

  /** Takes the offsets that most patterns reach, and where fewest have a character's lead byte. */
  private static int[] tellingOffsets(Shapes list, int count) {
    double[] worth = new double[FURTHEST_OFFSET];
    for (int pattern = 0; pattern < list.lengths.length; pattern++) {
      for (int offset = 0; offset < Math.min(FURTHEST_OFFSET, list.lengths[pattern]); offset++) {
        boolean isLead = list.coding.isUtf8() && (list.codeAt(pattern, offset) & 0xC0) == 0xC0;
        // A short pattern has few offsets to be told by, so it counts for more.
        worth[offset] += (isLead ? 0.3 : 1) / (list.lengths[pattern] * list.lengths[pattern]);
      }
    }
    int[] offsets = new int[count];
    for (int i = 0; i < count; i++) {
      int best =
          IntStream.range(0, FURTHEST_OFFSET)
              .reduce((a, b) -> worth[b] > worth[a] ? b : a)
              .orElseThrow();
      offsets[i] = best;
      worth[best] = -1;
      // Neighbouring letters go together, so the next one tells less.
      worth[Math.max(0, best - 1)] *= 0.7;
      worth[Math.min(FURTHEST_OFFSET - 1, best + 1)] *= 0.7;
    }
    Arrays.sort(offsets);
    return offsets;
  }

  /** A short pattern passes any code past its end, so it must not share a bucket with long ones. */
  private static int[] alikeTogether(Shapes list, int reach) {
    return IntStream.range(0, list.lengths.length)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(pattern -> Math.min(reach, list.lengths[pattern]))
                .thenComparingLong(
                    pattern -> Long.reverseBytes(Bytes.longAt(list.codes, pattern * Shapes.ROOM))))
        .mapToInt(pattern -> pattern)
        .toArray();
  }

  @Override
  public int findStarts(Workspace workspace) {
    byte[] codes = coding.read(workspace);
    byte[] marks = workspace.block.scratch(Marks.class, Marks::new).buckets;
    int length = workspace.length();
    probes.mark(codes, length, marks);
    Candidates candidates = workspace.candidates;
    int count = 0;
    for (int start = 0; start < length; start++) {
      int skipped = Arrays.mismatch(marks, start, length, NO_MARKS, start, length);
      if (skipped < 0) {
        break;
      }
      start += skipped;
      workspace.budget -= Work.ALARM;
      int longest = 0;
      for (int buckets = marks[start] & 0xFF; buckets != 0; buckets &= buckets - 1) {
        longest =
            Math.max(
                longest,
                heads.longestAt(codes, start, stemMasks[Integer.numberOfTrailingZeros(buckets)]));
      }
      if (longest > 0) {
        candidates.entries[count++] = Heads.candidate(start, longest);
      }
    }
    return count;
  }

  @Override
  public int span() {
    return span;
  }

  @Override
  public String describe() {
    return probeCount + " vector probes";
  }

  @Override
  public long memoryBytes() {
    return 112 + coding.memoryBytes() + probes.memoryBytes() + heads.memoryBytes();
  }
}
