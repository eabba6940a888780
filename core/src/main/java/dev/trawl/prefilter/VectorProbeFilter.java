package dev.trawl.prefilter;

import dev.trawl.input.CharCodes;
import dev.trawl.input.Workspace;
import dev.trawl.spi.Prefilter;
import dev.trawl.vector.VectorSupport;

/** The probes of a few patterns, dealt into buckets for the Vector API to test all at once. */
public final class VectorProbeFilter extends Filter {
  /** With the sign bit left out, one comparison finds the survivors. */
  private static final int BUCKETS = 7;

  /** The buckets tell more probes than this apart too poorly. */
  public static final int MOST_PROBES = 3 * BUCKETS;

  private final Prefilter filter;
  private final int span;

  public VectorProbeFilter(Probes probes) {
    int[] all = probes.offsets;
    int[] offsets = {all[0], all[Math.min(1, all.length - 1)], all[all.length - 1]};
    byte[] tables = new byte[offsets.length * VectorSupport.TABLE];
    for (int i = 0; i < probes.all.size(); i++) {
      Probes.Probe probe = probes.all.get(i);
      for (int entry = 0; entry < tables.length; entry++) {
        int offset = offsets[entry / VectorSupport.TABLE];
        int differs = (entry ^ probe.valueAt(offset)) & probe.maskAt(offset);
        if (differs % VectorSupport.TABLE == 0) {
          tables[entry] |= (byte) (1 << (i % BUCKETS));
        }
      }
    }
    filter = VectorSupport.filter(offsets, tables);
    span = probes.span();
  }

  @Override
  public int findStarts(Workspace workspace) {
    return filter.findStarts(
        workspace.codes(CharCodes.LOW_BYTES), workspace.length(), workspace.candidates().entries);
  }

  @Override
  public int span() {
    return span;
  }

  @Override
  public long memoryBytes() {
    return 24 + filter.memoryBytes();
  }
}
