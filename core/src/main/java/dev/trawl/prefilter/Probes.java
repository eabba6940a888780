package dev.trawl.prefilter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * For a few patterns: some offsets into them, and the bytes that each may have there. The cases of
 * a pattern are merged into one probe wherever they differ in few bits.
 */
public final class Probes {
  /** Byte {@code i} of a start must equal byte {@code i} of the value, in the bits of the mask. */
  record Probe(long value, long mask) {
    int valueAt(int offset) {
      return (int) (value >>> (offset * Byte.SIZE)) & 0xFF;
    }

    int maskAt(int offset) {
      return (int) (mask >>> (offset * Byte.SIZE)) & 0xFF;
    }
  }

  private static final int MOST_OFFSETS = 4;

  /** A merge may not leave fewer bits than this of a byte. */
  private static final int LEAST_BITS = 3;

  /** Two to four of them, rising, unless every pattern is one byte. */
  final int[] offsets;

  final List<Probe> all = new ArrayList<>();

  public Probes(Spellings spellings) {
    offsets = chooseOffsets(spellings);
    long chosen = 0;
    for (int offset : offsets) {
      chosen |= 0xFFL << (offset * Byte.SIZE);
    }
    for (int pattern = 0; pattern < spellings.count(); pattern++) {
      int length = spellings.length(pattern, span());
      long mask = chosen & spellings.mask(length);
      int first = all.size();
      spellings.forEachGram(pattern, length, 1, gram -> add(first, gram & mask, mask));
    }
  }

  int span() {
    return offsets[offsets.length - 1] + 1;
  }

  /** The shortest pattern chooses first, since it has the fewest. Lead bytes tell too little. */
  private static int[] chooseOffsets(Spellings spellings) {
    List<Integer> byLength =
        IntStream.range(0, spellings.count())
            .boxed()
            .sorted(Comparator.comparingInt(pattern -> spellings.length(pattern, Long.BYTES)))
            .toList();
    BitSet chosen = new BitSet();
    int[] shortest = tellingOffsets(spellings, byLength.get(0));
    chosen.set(shortest[0]);
    chosen.set(shortest[shortest.length / 2]);
    chosen.set(shortest[shortest.length - 1]);
    if (shortest.length < MOST_OFFSETS) {
      int[] typical = tellingOffsets(spellings, byLength.get(byLength.size() / 2));
      chosen.set(typical[Math.min(typical.length - 1, MOST_OFFSETS)]);
      for (int i = 0; i < typical.length && chosen.cardinality() < MOST_OFFSETS; i++) {
        chosen.set(typical[i]);
      }
    }
    return chosen.stream().toArray();
  }

  private static int[] tellingOffsets(Spellings spellings, int pattern) {
    int length = spellings.length(pattern, Long.BYTES);
    long[] leads = {0};
    spellings.forEachGram(pattern, length, 1, gram -> leads[0] |= gram & (gram << 1));
    int[] offsets = new int[length];
    int count = 0;
    for (int offset = 0; offset < length; offset++) {
      if (!spellings.utf8 || (leads[0] >>> (offset * Byte.SIZE) & 0x80) == 0) {
        offsets[count++] = offset;
      }
    }
    return Arrays.copyOf(offsets, Math.max(1, count));
  }

  private void add(int first, long value, long mask) {
    for (int i = first; i < all.size(); i++) {
      long shared = all.get(i).mask & ~(all.get(i).value ^ value);
      if (keepsEnough(new Probe(0, shared), new Probe(0, mask))) {
        all.set(i, new Probe(value & shared, shared));
        return;
      }
    }
    all.add(new Probe(value, mask));
  }

  private boolean keepsEnough(Probe merged, Probe whole) {
    int lost = Long.bitCount(whole.mask ^ merged.mask);
    for (int offset : offsets) {
      if (whole.maskAt(offset) != 0 && Integer.bitCount(merged.maskAt(offset)) < LEAST_BITS) {
        return false;
      }
    }
    return 3 * lost <= Long.bitCount(whole.mask);
  }
}
