package dev.trawl.vector;

import dev.trawl.spi.Footprint;
import dev.trawl.spi.Prefilter;
import java.util.List;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Tests a vector of starts at once, after Hyperscan's Teddy.
 *
 * <p>Patterns are dealt into buckets, one bit each. For each of three offsets into the patterns, a
 * table the size of a vector gives the buckets that have a code's low bits there. A start is a
 * candidate if one bucket survives all three look-ups.
 */
final class VectorFilter implements Prefilter {
  private static final VectorSpecies<Byte> SPECIES = ByteVector.SPECIES_PREFERRED;
  private static final int WIDTH = SPECIES.length();

  /** Five bits tell the letters apart, and are the same in both cases. */
  private static final byte LOW_BITS = 0x1F;

  /** With the sign bit left out, one comparison finds the survivors. */
  private static final int BUCKETS = 7;

  /** With a fourth, JDK 17 stops inlining and boxes the vectors. */
  private static final int PROBES = 3;

  private final int[] offsets = new int[PROBES];
  private final byte[] tables = new byte[PROBES * WIDTH];

  VectorFilter(List<byte[]> prefixes) {
    for (int probe = 0; probe < PROBES; probe++) {
      // Letters far apart are less alike from word to word than neighbours are.
      offsets[probe] = probe * (prefixes.get(0).length - 1) / (PROBES - 1);
      for (int i = 0; i < prefixes.size(); i++) {
        tables[probe * WIDTH + (prefixes.get(i)[offsets[probe]] & LOW_BITS)] |=
            (byte) (1 << (i % BUCKETS));
      }
    }
  }

  static boolean hasWideVectors() {
    return WIDTH == 32 || WIDTH == 64;
  }

  @Override
  public int findCandidates(byte[] codes, int length, int[] found) {
    int count = 0;
    for (int at = next(codes, 0, length); at < length; at = next(codes, at + 1, length)) {
      found[count++] = at;
    }
    return count;
  }

  private int next(byte[] codes, int from, int to) {
    ByteVector first = ByteVector.fromArray(SPECIES, tables, 0);
    ByteVector second = ByteVector.fromArray(SPECIES, tables, WIDTH);
    ByteVector third = ByteVector.fromArray(SPECIES, tables, 2 * WIDTH);

    for (int i = from; i < to; i += WIDTH) {
      var candidates =
          lookUp(first, codes, i)
              .and(lookUp(second, codes, i + offsets[1]))
              .and(lookUp(third, codes, i + offsets[2]))
              .compare(VectorOperators.GT, (byte) 0);
      if (candidates.anyTrue()) {
        return i + candidates.firstTrue();
      }
    }
    return to;
  }

  private static ByteVector lookUp(ByteVector table, byte[] codes, int at) {
    return ByteVector.fromArray(SPECIES, codes, at).and(LOW_BITS).selectFrom(table);
  }

  @Override
  public int stride() {
    return 1;
  }

  @Override
  public String name() {
    return "vector (" + WIDTH * Byte.SIZE + " bits)";
  }

  @Override
  public long memoryBytes() {
    return 24 + Footprint.of(offsets) + Footprint.ofArray(tables.length, 1);
  }
}
