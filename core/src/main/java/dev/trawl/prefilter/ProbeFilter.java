package dev.trawl.prefilter;

import dev.trawl.input.Bytes;
import dev.trawl.input.CharCodes;
import dev.trawl.input.Workspace;
import dev.trawl.spi.Block;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;

/**
 * A filter for a handful of patterns, however short: one pass for each, comparing three bytes of
 * every start. It needs no Vector API. A row holds the block, from some offset, as longs, and the
 * compiler turns the loop over the rows into vector instructions.
 */
public final class ProbeFilter extends Filter {

  private static final long[] NO_MARKS = new long[Block.UNIT / Long.BYTES];

  /** The working memory of a block. */
  private static final class Rows {
    final LongBuffer[] views = new LongBuffer[Long.BYTES];
    final long[][] rows;
    final long[] marks;

    Rows(Block block) {
      for (int offset = 0; offset < views.length; offset++) {
        views[offset] =
            ByteBuffer.wrap(block.codes)
                .position(offset)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asLongBuffer();
      }
      marks = new long[(block.capacity() + Long.BYTES - 1) / Long.BYTES];
      rows = new long[4][marks.length];
    }
  }

  /** Three rows, and for each the value and the mask, repeated in every byte. */
  private static final class Pass {
    final int[] rows;
    final long[] values = new long[3];
    final long[] masks = new long[3];

    Pass(int... rows) {
      this.rows = rows;
    }
  }

  private final int[] offsets;
  private final Pass[] passes;

  public ProbeFilter(Probes probes) {
    offsets = probes.offsets;
    passes = new Pass[probes.all.size()];
    for (int i = 0; i < passes.length; i++) {
      Probes.Probe probe = probes.all.get(i);
      int last = offsets.length - 1;
      while (last > 0 && probe.maskAt(offsets[last]) == 0) {
        last--;
      }
      passes[i] = new Pass(0, (last + 1) / 2, last);
      for (int j = 0; j < 3; j++) {
        passes[i].values[j] = probe.valueAt(offsets[passes[i].rows[j]]) * Bytes.EACH_BYTE;
        passes[i].masks[j] = probe.maskAt(offsets[passes[i].rows[j]]) * Bytes.EACH_BYTE;
      }
    }
  }

  @Override
  public int findStarts(Workspace workspace) {
    workspace.codes(CharCodes.LOW_BYTES);
    Rows scratch = workspace.block.scratch(Rows.class, Rows::new);
    int cells = (workspace.length() + Long.BYTES - 1) / Long.BYTES;
    for (int row = 0; row < offsets.length; row++) {
      scratch.views[offsets[row]].get(0, scratch.rows[row], 0, cells);
    }
    Arrays.fill(scratch.marks, 0, cells, 0);
    for (Pass pass : passes) {
      mark(scratch.marks, cells, scratch.rows, pass);
    }
    return list(scratch.marks, cells, workspace.candidates.entries);
  }

  /** Sets the top bit of each byte that agrees in all three rows, and now and then the next's. */
  private static void mark(long[] marks, int cells, long[][] rows, Pass pass) {
    long[] a = rows[pass.rows[0]], b = rows[pass.rows[1]], c = rows[pass.rows[2]];
    long x = pass.values[0], y = pass.values[1], z = pass.values[2];
    long inX = pass.masks[0], inY = pass.masks[1], inZ = pass.masks[2];
    for (int i = 0; i < cells; i++) {
      long differs = ((a[i] ^ x) & inX) | ((b[i] ^ y) & inY) | ((c[i] ^ z) & inZ);
      marks[i] |= Bytes.markZero(differs);
    }
  }

  private static int list(long[] marks, int cells, int[] starts) {
    int count = 0;
    for (int cell = 0; cell < cells; cell++) {
      int skipped = Arrays.mismatch(marks, cell, cells, NO_MARKS, cell, cells);
      if (skipped < 0) {
        break;
      }
      cell += skipped;
      for (long bits = marks[cell]; bits != 0; bits &= bits - 1) {
        starts[count++] = cell * Long.BYTES + Long.numberOfTrailingZeros(bits) / Byte.SIZE;
      }
    }
    return count;
  }

  @Override
  public int span() {
    return offsets[offsets.length - 1] + 1;
  }

  @Override
  public boolean knowsOddCases() {
    return true;
  }

  @Override
  public String describe() {
    return passes.length + " probes";
  }

  @Override
  public long memoryBytes() {
    return 72 + 140L * passes.length;
  }
}
