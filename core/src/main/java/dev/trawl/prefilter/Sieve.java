package dev.trawl.prefilter;

import dev.trawl.input.CharInput;
import dev.trawl.input.Workspace;
import dev.trawl.spi.Footprint;
import java.util.Arrays;

/**
 * A filter for patterns of any length and script, which reads a text where it lies. It is shift-or
 * over hashed q-grams, after Hyperscan's FDR.
 *
 * <p>Patterns are dealt by length into eight buckets. The state has a byte for each of the last
 * starts, and in it a bit for each bucket, which is set once that start is ruled out. Each unit
 * read ends a gram, whose entry in the table rules out the buckets that lack it at that distance
 * from their start. No load waits for another.
 *
 * <p>Patterns shorter than a gram have a second, shorter one, so they do not blunt it for the rest.
 */
public final class Sieve implements Filter {
  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

  private final long[] table;
  private final int hashShift;
  private final int unitBits;
  private final int unitMask;
  private final int span;

  // Shifted so that the units before a gram overflow. The second is 0 if no pattern needs it.
  private final long multiplier;
  private final long shortMultiplier;

  /** The state that rules out the starts before the text. */
  private final long initial;

  /** The bits of the state that belong to starts whose grams have all been read. */
  private final long complete;

  /** A bit for the hash of each pattern's first units. It is far finer than the table. */
  private final long[] heads;

  private final int headLength;

  Sieve(Spellings spellings, SieveBuckets buckets, int unitBits) {
    this.unitBits = unitBits;
    unitMask = spellings.unitMask() & ((1 << unitBits) - 1);
    span = buckets.span;
    table = new long[buckets.slots()];
    hashShift = Long.numberOfLeadingZeros(table.length - 1);
    multiplier = multiplierFor(buckets.q);
    shortMultiplier = buckets.shortQ < buckets.q ? multiplierFor(buckets.shortQ) : 0;

    initial = span >= Long.BYTES ? -1 : (1L << (span * Byte.SIZE)) - 1;
    long tested = 0;
    long read = 0;
    for (int bucket = 0; bucket < SieveBuckets.COUNT; bucket++) {
      int length = buckets.length(bucket);
      for (int end = buckets.gramLength(length); end <= length; end++) {
        tested |= bit(bucket, end);
      }
      for (int end = length; end <= span; end++) {
        read |= bit(bucket, end);
      }
    }
    complete = read;
    Arrays.fill(table, tested);
    headLength = buckets.shortQ;
    heads = new long[Integer.highestOneBit(2 * spellings.count())];
    for (int pattern = 0; pattern < spellings.count(); pattern++) {
      add(spellings, pattern, buckets);
    }
  }

  private long multiplierFor(int q) {
    return MULTIPLIER << (Long.SIZE - q * unitBits);
  }

  /** Returns a bucket's bit for the start that lies {@code end} units back. */
  private long bit(int bucket, int end) {
    return 1L << ((span - end) * Byte.SIZE + bucket);
  }

  private void add(Spellings spellings, int pattern, SieveBuckets buckets) {
    int bucket = buckets.of(pattern);
    int length = buckets.length(bucket);
    int q = buckets.gramLength(length);
    spellings.forEachGram(
        pattern,
        headLength,
        unitBits,
        1,
        (gram, offsets) -> {
          int bit = headBit(gram);
          heads[bit >>> 6] |= 1L << bit;
        });
    spellings.forEachGram(
        pattern,
        q,
        unitBits,
        length - q + 1,
        (gram, offsets) -> {
          long recent = 0;
          for (int i = 0; i < q; i++) {
            recent = (recent << unitBits) | ((gram >>> (i * unitBits)) & unitMask);
          }
          for (; offsets != 0; offsets &= offsets - 1) {
            table[slot(recent * multiplierFor(q))] &=
                ~bit(bucket, Long.numberOfTrailingZeros(offsets) + q);
          }
        });
  }

  private int slot(long hash) {
    return (int) (hash >>> hashShift) & (table.length - 1); // The mask spares a range check.
  }

  private int headBit(long gram) {
    return (int) ((gram * MULTIPLIER) >>> 40) & (heads.length * Long.SIZE - 1);
  }

  private boolean isHead(long gram) {
    int bit = headBit(gram);
    return (heads[bit >>> 6] >>> bit & 1) != 0;
  }

  private boolean hasHead(CharSequence text, int start) {
    long gram = 0;
    for (int i = headLength - 1; i >= 0; i--) {
      gram = (gram << Character.SIZE) | (CharInput.charAt(text, start + i) & unitMask);
    }
    return isHead(gram);
  }

  private boolean hasHead(char[] chars, int start) {
    long gram = 0;
    for (int i = headLength - 1; i >= 0; i--) {
      gram = (gram << Character.SIZE) | (chars[start + i] & unitMask);
    }
    return isHead(gram);
  }

  private boolean hasHead(byte[] bytes, int start) {
    long gram = 0;
    for (int i = headLength - 1; i >= 0; i--) {
      gram = (gram << Byte.SIZE) | (bytes[start + i] & unitMask);
    }
    return isHead(gram);
  }

  private long advance(long state, long recent) {
    long ruledOut = table[slot(recent * multiplier)];
    if (shortMultiplier != 0) {
      ruledOut &= table[slot(recent * shortMultiplier)];
    }
    return (state >>> Byte.SIZE) | ruledOut;
  }

  /** Returns a position from {@code from} before which no pattern starts; at most the length. */
  public int next(CharSequence text, int from) {
    long state = initial;
    long recent = 0;
    int length = text.length();
    for (int i = from; i < length; i++) {
      recent = (recent << Character.SIZE) | (CharInput.charAt(text, i) & unitMask);
      state = advance(state, recent);
      if ((byte) state != -1 && i - from >= span - 1 && hasHead(text, i - (span - 1))) {
        return i - (span - 1);
      }
    }
    return nearEnd(state, from, length);
  }

  /** The same for the bytes before {@code to}. */
  public int next(byte[] bytes, int from, int to) {
    long state = initial;
    long recent = 0;
    for (int i = from; i < to; i++) {
      recent = (recent << Byte.SIZE) | (bytes[i] & unitMask);
      state = advance(state, recent);
      if ((byte) state != -1 && i - from >= span - 1 && hasHead(bytes, i - (span - 1))) {
        return i - (span - 1);
      }
    }
    return nearEnd(state, from, to);
  }

  /** Short patterns may start in the last units, of which the state has yet to speak. */
  private int nearEnd(long state, int from, int to) {
    long alive = ~state & complete;
    return alive == 0
        ? to
        : Math.max(from, to - span + Long.numberOfTrailingZeros(alive) / Byte.SIZE);
  }

  @Override
  public int findStarts(Workspace workspace) {
    // What lies past the end can raise a false alarm, but cannot rule out a pattern before it.
    int length = workspace.length() + span - 1;
    return unitBits == Byte.SIZE
        ? list(workspace.block.codes, length, workspace.positions())
        : list(workspace.chars(), length, workspace.positions());
  }

  private int list(char[] chars, int length, int[] starts) {
    long state = initial;
    long recent = 0;
    int count = 0;
    for (int i = 0; i < length; i++) {
      recent = (recent << Character.SIZE) | (chars[i] & unitMask);
      state = advance(state, recent);
      if ((byte) state != -1 && i >= span - 1 && hasHead(chars, i - (span - 1))) {
        starts[count++] = i - (span - 1);
      }
    }
    return count;
  }

  private int list(byte[] bytes, int length, int[] starts) {
    long state = initial;
    long recent = 0;
    int count = 0;
    for (int i = 0; i < length; i++) {
      recent = (recent << Byte.SIZE) | (bytes[i] & unitMask);
      state = advance(state, recent);
      if ((byte) state != -1 && i >= span - 1 && hasHead(bytes, i - (span - 1))) {
        starts[count++] = i - (span - 1);
      }
    }
    return count;
  }

  @Override
  public int span() {
    return span;
  }

  @Override
  public int cost() {
    return Costs.SIEVE;
  }

  @Override
  public String name() {
    return "scalar (shift-or over " + span + " units)";
  }

  @Override
  public long memoryBytes() {
    return 64
        + Footprint.ofArray(table.length, Long.BYTES)
        + Footprint.ofArray(heads.length, Long.BYTES);
  }
}
