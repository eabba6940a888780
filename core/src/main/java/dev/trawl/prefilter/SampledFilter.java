package dev.trawl.prefilter;

import dev.trawl.input.Bytes;
import dev.trawl.input.Workspace;
import dev.trawl.spi.Footprint;

/**
 * A filter for long patterns. It looks up {@code q} bytes at every {@code stride}-th position,
 * among the q-grams at the first {@code stride} offsets of the patterns. Wherever a pattern starts,
 * one of those is sampled. The starts that a sample stands for are then checked against the
 * prefixes.
 */
abstract class SampledFilter implements Filter {
  final int q;
  final int stride;
  final GramSet prefixes;

  SampledFilter(int q, int stride, GramSet prefixes) {
    this.q = q;
    this.stride = stride;
    this.prefixes = prefixes;
  }

  /** Lists the first start that each passing sample stands for, and returns their number. */
  abstract int sample(byte[] bytes, int length, int[] found);

  @Override
  public int findStarts(Workspace workspace) {
    byte[] bytes = workspace.sketch();
    int[] starts = workspace.positions();
    int passed = sample(bytes, workspace.length(), starts);
    for (int i = passed - 1; i >= 0; i--) {
      for (int offset = stride - 1; offset >= 0; offset--) {
        starts[i * stride + offset] = starts[i] + offset;
      }
    }
    return prefixes.retain(bytes, 0, starts, passed * stride);
  }

  @Override
  public final int span() {
    return q + stride - 1;
  }

  @Override
  public final String name() {
    return "scalar (" + q + "-grams, stride " + stride + ")";
  }

  /** For a few patterns, in all their spellings: a byte for each hash, in the first-level cache. */
  static final class Few extends SampledFilter {
    static final int MOST_GRAMS = 256;
    private static final int HASH_BITS = 14;

    private final byte[] table = new byte[1 << HASH_BITS];
    private final long mask;

    Few(Spellings spellings, int q, int stride) {
      super(q, stride, prefixesOf(spellings, Math.min(q + stride - 1, Long.BYTES)));
      mask = spellings.byteMask(q);
      for (int pattern = 0; pattern < spellings.count(); pattern++) {
        spellings.forEachGram(pattern, q, Byte.SIZE, stride, (gram, at) -> table[slot(gram)] = 1);
      }
    }

    private static GramSet prefixesOf(Spellings spellings, int length) {
      GramSet set = new GramSet(4L * spellings.count(), length, 0, spellings);
      for (int pattern = 0; pattern < spellings.count(); pattern++) {
        spellings.forEachGram(pattern, length, Byte.SIZE, 1, (gram, at) -> set.add(gram));
      }
      return set;
    }

    private int slot(long gram) {
      long hash = (gram & mask) * 0x9E3779B97F4A7C15L;
      return (int) (hash >>> (Long.SIZE - HASH_BITS)) & (table.length - 1); // Spares a range check.
    }

    /** The compiler unrolls the loop, and drops its range checks, only for a constant stride. */
    @Override
    int sample(byte[] bytes, int length, int[] found) {
      return switch (stride) {
        case 3 -> sample(bytes, length, found, 3);
        case 4 -> sample(bytes, length, found, 4);
        case 5 -> sample(bytes, length, found, 5);
        case 6 -> sample(bytes, length, found, 6);
        case 7 -> sample(bytes, length, found, 7);
        case 8 -> sample(bytes, length, found, 8);
        default -> sample(bytes, length, found, stride);
      };
    }

    private int sample(byte[] bytes, int length, int[] found, int step) {
      int count = 0;
      for (int at = step - 1; at < length; at += step) {
        if (table[slot(Bytes.longAt(bytes, at))] != 0) {
          found[count++] = at - step + 1;
        }
      }
      return count;
    }

    @Override
    public int cost() {
      return Costs.SMALL_SET_SAMPLE / stride;
    }

    @Override
    public long memoryBytes() {
      return 40 + Footprint.ofArray(table.length, 1) + prefixes.memoryBytes();
    }
  }

  /**
   * For any number of patterns, in one spelling each: a few bits for each gram. So it can ignore
   * the case of ASCII only, and declines a block that has another way to write one of those
   * letters.
   */
  static final class Many extends SampledFilter {
    private static final int BATCH = 64;

    private final GramSet grams;
    private final boolean foldsUnicode;

    Many(Spellings spellings, int q, int stride, boolean foldsUnicode) {
      super(
          q,
          stride,
          new GramSet(
              spellings.count(), Math.min(q + stride - 1, GramSet.MAX_LENGTH), 12, spellings));
      this.foldsUnicode = foldsUnicode;
      grams = new GramSet((long) spellings.count() * stride, q, 5, spellings);
      // Bytes that were only just written are slow to read as longs, so a batch is written first.
      int room = span() + GramSet.MAX_LENGTH;
      byte[] batch = new byte[BATCH * room];
      for (int first = 0; first < spellings.count(); first += BATCH) {
        int count = Math.min(BATCH, spellings.count() - first);
        for (int i = 0; i < count; i++) {
          spellings.prefix(first + i, span(), batch, i * room);
        }
        for (int at = 0; at < count * room; at += room) {
          prefixes.add(batch, at);
          for (int offset = 0; offset < stride; offset++) {
            grams.add(batch, at + offset);
          }
        }
      }
    }

    @Override
    public int findStarts(Workspace workspace) {
      return foldsUnicode && workspace.hasStandIn() ? DECLINED : super.findStarts(workspace);
    }

    @Override
    int sample(byte[] bytes, int length, int[] found) {
      int samples = length / stride;
      for (int i = 0; i < samples; i++) {
        found[i] = i * stride;
      }
      return grams.retain(bytes, stride - 1, found, samples);
    }

    @Override
    public int cost() {
      return Costs.LARGE_SET_SAMPLE / stride;
    }

    @Override
    public long memoryBytes() {
      return 32 + grams.memoryBytes() + prefixes.memoryBytes();
    }
  }
}
