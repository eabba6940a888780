package dev.trawl.vector;

import dev.trawl.spi.Footprint;
import dev.trawl.spi.Prefilter;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Tests a vector of starts at once, after Hyperscan's Teddy.
 *
 * <p>Patterns are dealt into buckets, one bit each. For each of three offsets into the patterns, a
 * table the size of a vector gives the buckets that have a byte's low bits there. A start is a
 * candidate if one bucket survives all three look-ups. With a fourth, JDK 17 boxes the vectors.
 */
final class VectorFilter implements Prefilter {
  /**
   * A look-up of 512 bits is one instruction only with VBMI, which the API cannot be asked about.
   */
  private static final VectorSpecies<Byte> SPECIES = ByteVector.SPECIES_256;

  private static final int WIDTH = VectorSupport.TABLE;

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
  public int findStarts(byte[] bytes, int length, int[] starts) {
    int count = 0;
    for (int at = next(bytes, 0, length); at < length; at = next(bytes, at + 1, length)) {
      starts[count++] = at;
    }
    return count;
  }

  private int next(byte[] bytes, int from, int to) {
    ByteVector first = ByteVector.fromArray(SPECIES, tables, 0);
    ByteVector second = ByteVector.fromArray(SPECIES, tables, WIDTH);
    ByteVector third = ByteVector.fromArray(SPECIES, tables, 2 * WIDTH);
    for (int i = from; i < to; i += WIDTH) {
      var candidates =
          lookUp(first, bytes, i + offsets[0])
              .and(lookUp(second, bytes, i + offsets[1]))
              .and(lookUp(third, bytes, i + offsets[2]))
              .compare(VectorOperators.GT, (byte) 0);
      if (candidates.anyTrue()) {
        return i + candidates.firstTrue();
      }
    }
    return to;
  }

  private static ByteVector lookUp(ByteVector table, byte[] bytes, int at) {
    return ByteVector.fromArray(SPECIES, bytes, at).and((byte) (WIDTH - 1)).selectFrom(table);
  }

  @Override
  public long memoryBytes() {
    return 24 + Footprint.of(offsets) + Footprint.ofArray(tables.length, 1);
  }
}
