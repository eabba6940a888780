package dev.trawl.prefilter;

import dev.trawl.input.Bytes;
import dev.trawl.input.CharCodes;
import dev.trawl.input.Workspace;
import dev.trawl.spi.Footprint;

/**
 * A filter for long patterns. It looks up {@code q} bytes at every {@code stride}-th position,
 * among the q-grams at the first {@code stride} offsets of the patterns. Wherever a pattern starts,
 * one of those is sampled. The starts that a sample stands for are then checked against the
 * prefixes.
 */
public abstract class SamplingFilter extends Filter {
  private static final int LONGEST_GRAM = GramSet.MAX_LENGTH;

  /** A sample should be a false alarm about once in two to the power of this. */
  private static final int MARGIN_BITS = 6;

  final int q;
  final int stride;
  final GramSet prefixes;

  private SamplingFilter(int q, int stride, GramSet prefixes) {
    this.q = q;
    this.stride = stride;
    this.prefixes = prefixes;
  }

  /** Returns the longest stride whose grams are selective enough for some patterns, or else 0. */
  public static int stride(int count, int shortest, double bitsPerCode) {
    for (int q = 1; q <= Math.min(LONGEST_GRAM, shortest); q++) {
      int stride = shortest - q + 1;
      if (q * bitsPerCode >= Math.log((double) count * stride) / Math.log(2) + MARGIN_BITS) {
        return stride;
      }
    }
    return 0;
  }

  abstract byte[] read(Workspace workspace);

  /** Lists the first start that each passing sample stands for, and returns their number. */
  abstract int sample(byte[] bytes, int length, int[] found);

  @Override
  public final int findStarts(Workspace workspace) {
    byte[] bytes = read(workspace);
    int[] starts = workspace.candidates.entries;
    int passed = sample(bytes, workspace.length(), starts);
    workspace.budget -= (long) Work.ALARM * passed;
    for (int i = passed - 1; i >= 0; i--) {
      for (int offset = stride - 1; offset >= 0; offset--) {
        starts[i * stride + offset] = starts[i] + offset;
      }
    }
    return passed == 0 ? 0 : prefixes.retain(bytes, 0, starts, passed * stride);
  }

  @Override
  public final int span() {
    return q + stride - 1;
  }

  @Override
  public final String describe() {
    return "sampling of " + (this instanceof Few ? "a few " : "") + q + "-grams, stride " + stride;
  }

  /** For a few patterns, in all their spellings: a byte for each hash, in the first-level cache. */
  public static final class Few extends SamplingFilter {
    public static final int MOST_GRAMS = 256;

    private static final int HASH_BITS = 14;

    private final byte[] table = new byte[1 << HASH_BITS];
    private final long mask;

    public Few(Spellings spellings, int q, int stride) {
      super(q, stride, prefixesOf(spellings, Math.min(q + stride - 1, Long.BYTES)));
      mask = spellings.mask(q);
      for (int pattern = 0; pattern < spellings.count(); pattern++) {
        spellings.forEachGram(pattern, q, stride, gram -> table[slot(gram)] = 1);
      }
    }

    private static GramSet prefixesOf(Spellings spellings, int length) {
      GramSet set = new GramSet(4L * spellings.count(), length, 0, spellings.mask(Long.BYTES));
      for (int pattern = 0; pattern < spellings.count(); pattern++) {
        spellings.forEachGram(pattern, length, 1, set::add);
      }
      return set;
    }

    private int slot(long gram) {
      long hash = (gram & mask) * Heads.MULTIPLIER;
      return (int) (hash >>> (Long.SIZE - HASH_BITS)) & (table.length - 1); // Spares a range check.
    }

    @Override
    byte[] read(Workspace workspace) {
      return workspace.codes(CharCodes.LOW_BYTES);
    }

    /** One branch for several samples is slower than this loop. */
    @Override
    int sample(byte[] bytes, int length, int[] found) {
      int count = 0;
      for (int at = stride - 1; at < length; at += stride) {
        if (table[slot(Bytes.longAt(bytes, at))] != 0) {
          found[count++] = at - stride + 1;
        }
      }
      return count;
    }

    @Override
    public boolean knowsOddCases() {
      return true;
    }

    @Override
    public long memoryBytes() {
      return 40 + Footprint.ofArray(table.length, 1) + prefixes.memoryBytes();
    }
  }

  /** For any number of patterns, by their codes: a few bits for each gram. */
  public static final class Many extends SamplingFilter {
    private static final int BATCH = 64;

    private final Coding coding;
    private final GramSet grams;

    /** Takes the patterns that are as long as its span, of which there are {@code count}. */
    public Many(Coding coding, int count, int q, int stride) {
      super(
          q,
          stride,
          new GramSet(count, Math.min(q + stride - 1, LONGEST_GRAM), 12, coding.mask(Long.BYTES)));
      this.coding = coding;
      grams = new GramSet((long) count * stride, q, 5, coding.mask(Long.BYTES));
      // Bytes that were only just written are slow to read as longs, so a batch is written first.
      int room = span() + LONGEST_GRAM;
      byte[] batch = new byte[BATCH * room];
      for (int pattern = 0; pattern < coding.count(); ) {
        int written = 0;
        for (; pattern < coding.count() && written < batch.length; pattern++) {
          if (coding.length(pattern) >= span()) {
            coding.write(pattern, span(), batch, written);
            written += room;
          }
        }
        for (int at = 0; at < written; at += room) {
          prefixes.add(batch, at);
          for (int offset = 0; offset < stride; offset++) {
            grams.add(batch, at + offset);
          }
        }
      }
    }

    @Override
    byte[] read(Workspace workspace) {
      return coding.read(workspace);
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
    public long memoryBytes() {
      return 32 + coding.memoryBytes() + grams.memoryBytes() + prefixes.memoryBytes();
    }
  }
}
