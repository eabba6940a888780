package dev.trawl.vector;

import dev.trawl.spi.Block;
import dev.trawl.spi.Footprint;
import dev.trawl.spi.Prefilter;
import java.util.Arrays;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Tests a vector of starts at once, after Hyperscan's Teddy.
 *
 * <p>Patterns are dealt into eight buckets, one bit each. For each of some offsets into the
 * patterns, a table the size of a vector gives the buckets that have a byte's low bits there. A
 * start survives if one bucket passes every look-up. Each pass over a block makes three of them,
 * since with four in one loop JDK 17 keeps the vectors on the heap.
 */
final class VectorFilter implements Prefilter {
  /** A look-up of 512 bits is one instruction only with VBMI, which the API cannot report. */
  private static final VectorSpecies<Byte> SPECIES = ByteVector.SPECIES_256;

  private static final int WIDTH = VectorSupport.TABLE;

  private static final byte[] ALL_BUCKETS = new byte[Block.UNIT];

  static {
    Arrays.fill(ALL_BUCKETS, (byte) -1);
  }

  private final int[] offsets;
  private final byte[] tables;

  VectorFilter(int[] offsets, byte[] tables) {
    this.offsets = offsets;
    this.tables = tables;
  }

  /** A shape that the processor lacks is run in plain Java, one lane at a time. */
  static boolean hasWideVectors() {
    return ByteVector.SPECIES_PREFERRED.length() >= WIDTH;
  }

  @Override
  public void mark(byte[] bytes, int length, byte[] buckets) {
    pass(bytes, length, 0, ALL_BUCKETS, buckets);
    for (int probe = VectorSupport.PROBES_PER_PASS;
        probe < offsets.length;
        probe += VectorSupport.PROBES_PER_PASS) {
      pass(bytes, length, probe, buckets, buckets);
    }
  }

  private void pass(byte[] bytes, int length, int probe, byte[] before, byte[] after) {
    ByteVector first = ByteVector.fromArray(SPECIES, tables, probe * WIDTH);
    ByteVector second = ByteVector.fromArray(SPECIES, tables, (probe + 1) * WIDTH);
    ByteVector third = ByteVector.fromArray(SPECIES, tables, (probe + 2) * WIDTH);
    int firstOffset = offsets[probe];
    int secondOffset = offsets[probe + 1];
    int thirdOffset = offsets[probe + 2];
    for (int i = 0; i < length; i += WIDTH) {
      lookUp(first, bytes, i + firstOffset)
          .and(lookUp(second, bytes, i + secondOffset))
          .and(lookUp(third, bytes, i + thirdOffset))
          .and(ByteVector.fromArray(SPECIES, before, i))
          .intoArray(after, i);
    }
  }

  private static ByteVector lookUp(ByteVector table, byte[] bytes, int at) {
    return ByteVector.fromArray(SPECIES, bytes, at).and((byte) (WIDTH - 1)).selectFrom(table);
  }

  @Override
  public long memoryBytes() {
    return 24 + Footprint.of(offsets) + Footprint.ofArray(tables.length, 1);
  }
}
