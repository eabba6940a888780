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
 * <p>Patterns are dealt into eight buckets, one bit each. For each of three offsets into the
 * patterns, a table the size of a vector gives the buckets that have a code's low bits there. A
 * start is a candidate if one bucket survives all three look-ups.
 */
final class VectorFilter implements Prefilter {
  private static final VectorSpecies<Byte> SPECIES = ByteVector.SPECIES_PREFERRED;
  private static final int WIDTH = SPECIES.length();

  /** Five bits tell the letters apart, and are the same in both cases. */
  private static final byte LOW_BITS = 0x1F;

  private final int middle;
  private final int last;
  private final byte[] tables = new byte[3 * WIDTH];

  VectorFilter(List<byte[]> prefixes) {
    // Letters far apart are less alike from word to word than neighbours are.
    last = prefixes.get(0).length - 1;
    middle = last / 2;
    for (int i = 0; i < prefixes.size(); i++) {
      byte[] prefix = prefixes.get(i);
      byte bucket = (byte) (1 << (i % Byte.SIZE));
      tables[prefix[0] & LOW_BITS] |= bucket;
      tables[WIDTH + (prefix[middle] & LOW_BITS)] |= bucket;
      tables[2 * WIDTH + (prefix[last] & LOW_BITS)] |= bucket;
    }
  }

  static boolean hasWideVectors() {
    return WIDTH == 32 || WIDTH == 64;
  }

  @Override
  public int nextCandidate(byte[] codes, int from, int to) {
    ByteVector atFirst = ByteVector.fromArray(SPECIES, tables, 0);
    ByteVector atMiddle = ByteVector.fromArray(SPECIES, tables, WIDTH);
    ByteVector atLast = ByteVector.fromArray(SPECIES, tables, 2 * WIDTH);
    for (int i = from; i < to; i += WIDTH) {
      var candidates =
          lookUp(atFirst, codes, i)
              .and(lookUp(atMiddle, codes, i + middle))
              .and(lookUp(atLast, codes, i + last))
              .compare(VectorOperators.NE, (byte) 0);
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
    return 24 + Footprint.ofArray(tables.length, 1);
  }
}
