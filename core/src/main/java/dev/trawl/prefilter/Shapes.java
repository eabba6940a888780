package dev.trawl.prefilter;

import dev.trawl.input.Bytes;
import java.util.stream.IntStream;

/**
 * Tries shapes of {@link GramTable} on a list. No formula tells how often one will raise a false
 * alarm, since that depends on how alike the words of a language are. So each is built, and run
 * over a text that is made of the patterns themselves. An alarm is false unless one of them starts
 * there.
 */
public final class Shapes {
  /** More patterns than this fill a table that stays in the cache. */
  public static final int MOST_PATTERNS = 100_000;

  /** The room for each pattern in {@link #codes}. */
  static final int ROOM = Heads.LONGEST + Integer.BYTES;

  private static final int SAMPLE = 4096;

  /** As a limit: one that every pattern is under. */
  public static final int ANY_LENGTH = Coding.LONGEST + 1;

  /** A list may be split by length, so that its long patterns get longer grams, up to this. */
  private static final int LONGEST_SPLIT = 8;

  /** A second pass must gain this much, since a message pays to start it. */
  private static final int SPLIT_MARGIN = 1;

  /**
   * The patterns of some lengths, tested by grams of one length.
   *
   * @param limit the first length that is too long
   * @param stride 2 if only every second gram of a text is looked up, and otherwise 1
   * @param alarmRate the false alarms to expect for each position
   */
  public record Shape(int shortest, int limit, int q, int stride, double alarmRate) {
    boolean isPairs() {
      return q == GramTable.PAIRS;
    }

    boolean takes(int length) {
      return length >= shortest && length < limit;
    }

    int workPerPosition() {
      return isPairs() ? Work.PAIR : Work.GRAM / stride;
    }

    double cost() {
      return workPerPosition() + Work.ALARM * alarmRate;
    }

    String describe() {
      return (isPairs() ? "shift-or of pairs" : "shift-or of " + q + "-grams")
          + (stride > 1 ? ", stride " + stride : "")
          + (limit < ANY_LENGTH ? " under " + limit : "");
    }
  }

  final Coding coding;

  /** The first codes of each pattern, and its length. */
  final byte[] codes;

  final byte[] lengths;

  private final byte[] sample = new byte[SAMPLE + 2 * ROOM];

  /** Is -1 where a pattern starts in the sample. */
  private final byte[] trueStarts = new byte[sample.length];

  private int sampleLength;

  /** Takes the patterns that are shorter than a limit. */
  public Shapes(Coding coding, int limit) {
    this.coding = coding;
    int[] taken =
        IntStream.range(0, coding.count()).filter(each -> coding.length(each) < limit).toArray();
    int count = taken.length;
    codes = new byte[(count + 1) * ROOM];
    lengths = new byte[count];
    for (int i = 0; i < count; i++) {
      lengths[i] = (byte) coding.length(taken[i]);
      coding.write(taken[i], lengths[i], codes, i * ROOM);
    }
    // A prime step spreads the sample over a list that is sorted.
    for (long i = 0; i < count && sampleLength < SAMPLE; i++) {
      int pattern = (int) (i * 100_003 % count);
      System.arraycopy(codes, pattern * ROOM, sample, sampleLength, lengths[pattern]);
      trueStarts[sampleLength] = -1;
      sampleLength += lengths[pattern];
    }
  }

  byte codeAt(int pattern, int offset) {
    return codes[pattern * ROOM + offset];
  }

  /** Returns the cheapest shift-or for the whole list, or for its long and short patterns apart. */
  public Filter cheapest() {
    Shape forLong = best(1, ANY_LENGTH);
    Shape forShort = null;
    double cost = forLong.cost();
    double ofShort = Work.PAIR;
    int least = shortestFrom(forLong.shortest + 1);
    // The filter for the short ones only gets dearer as the split moves up.
    for (;
        least <= LONGEST_SPLIT && ofShort + Work.GRAM / 2.0 < cost;
        least = shortestFrom(least + 1)) {
      Shape under = best(1, least, 1);
      Shape over = best(least, ANY_LENGTH);
      ofShort = under.cost();
      if (ofShort + over.cost() + SPLIT_MARGIN < cost) {
        cost = ofShort + over.cost();
        forLong = over;
        forShort = under;
      }
    }
    Filter filter = new ShiftOrFilter(this, forLong);
    return forShort == null ? filter : new SplitFilter(filter, new ShiftOrFilter(this, forShort));
  }

  private int shortestFrom(int least) {
    int shortest = ANY_LENGTH;
    for (byte length : lengths) {
      shortest = length >= least ? Math.min(shortest, length) : shortest;
    }
    return shortest;
  }

  /** A stride of 2 costs each pattern a code of its test, which a short one cannot spare. */
  private Shape best(int least, int limit) {
    Shape strided = best(least, limit, shortestFrom(least) > 3 ? 2 : 1);
    if (strided.stride == 1 || strided.cost() < Work.GRAM) {
      return strided;
    }
    Shape plain = best(least, limit, 1);
    return plain.cost() < strided.cost() ? plain : strided;
  }

  /** Returns the cheapest shape of some stride for the patterns of some lengths. */
  public Shape best(int least, int limit, int stride) {
    int shortest = shortestFrom(least);
    int longest = Math.min(shortest - stride + 1, GramTable.LONGEST_GRAM);
    Shape best = tried(shortest, limit, longest, stride);
    while (best.q > stride) {
      Shape next = tried(shortest, limit, best.q - 1, stride);
      if (next.cost() >= best.cost()) {
        break;
      }
      best = next;
    }
    return best;
  }

  private Shape tried(int shortest, int limit, int q, int stride) {
    GramTable table = new GramTable(this, new Shape(shortest, limit, q, stride, 0));
    int[] notes = new int[sampleLength / 2 + Long.BYTES];
    double alarms = 0;
    for (int note = table.sift(sample, sampleLength, notes) - 1; note > 0; note -= 2) {
      alarms += Integer.bitCount(notes[note] & ~(int) Bytes.longAt(trueStarts, notes[note - 1]));
    }
    // A small sample misses the chance collisions, which matter where one gram is the whole test.
    return new Shape(
        shortest, limit, q, stride, Math.max(alarms / (sampleLength + 1), table.collisionRate()));
  }
}
