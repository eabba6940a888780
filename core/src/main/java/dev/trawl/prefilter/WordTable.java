package dev.trawl.prefilter;

import dev.trawl.input.Bytes;
import dev.trawl.input.Patterns;
import dev.trawl.spi.Footprint;
import dev.trawl.spi.Trie;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * A hash table of patterns that are whole words, or several, behind a Bloom filter.
 *
 * <p>A pattern's key is its codes from the start of its first word to the end of its last. Each
 * shorter run of its first words is a key too, which says that a pattern goes on. A slot is two
 * longs: the key's first eight codes, and an entry, which has from the top some bits of the hash,
 * the key's length, the number of codes before the first word, the pattern plus one, and the flags.
 */
public final class WordTable {
  /** A longer pattern is left out, which bounds the work for each word of a text. */
  static final int LONGEST = 63;

  public static final int MOST_PATTERNS = 1 << 24;

  /** A longer key begins with this one. */
  static final int GOES_ON = 1;

  /** The slot's codes are all of the pattern, and none is shared, so it needs no comparing. */
  static final int PROVEN = 2;

  /** A later slot has the same codes and hash. */
  static final int MORE = 4;

  private static final int PATTERN_SHIFT = 3;
  private static final int LEAD_SHIFT = 28;
  private static final int TAG_SHIFT = 34;

  /** Chosen patterns can collide. One that is further than this from its home is left out. */
  private static final int MOST_PROBES = 64;

  private static final int BLOOM_BITS_PER_KEY = 12;
  private static final long SECOND_MULTIPLIER = 0xC2B2AE3D27D4EB4FL;

  final WordCodes codes;

  /** The patterns, as {@link Alphabet#symbolOf} takes them. */
  final String spelling;

  final Patterns patterns;
  private final long[] slots;
  private final int homes;
  private final long[] bloom;
  private final BitSet leftOut = new BitSet();
  private int longest = 1;

  /** Takes the patterns that pass a test, if it can. */
  public WordTable(Patterns patterns, WordCodes codes, IntPredicate isWhole) {
    this.patterns = patterns;
    this.codes = codes;
    spelling = codes.alphabet.spelling(patterns);
    byte[] all = new byte[spelling.length() + Long.BYTES];
    long keys = 1;
    for (int i = 0; i < spelling.length(); i++) {
      all[i] = codes.ofChar[spelling.charAt(i)];
      keys += i > 0 && WordCodes.isInWord(all[i]) && !WordCodes.isInWord(all[i - 1]) ? 1 : 0;
    }
    keys += patterns.count();
    homes = (int) (keys + keys / 2);
    slots = new long[2 * (homes + MOST_PROBES + 1)];
    bloom = new long[(int) (keys * BLOOM_BITS_PER_KEY / Long.SIZE) + 1];
    for (int pattern = 0; pattern < patterns.count(); pattern++) {
      if (patterns.length(pattern) > LONGEST || !isWhole.test(pattern) || !add(pattern, all)) {
        leftOut.set(pattern);
      }
    }
  }

  private boolean add(int pattern, byte[] all) {
    int from = patterns.start(pattern);
    int start = from;
    int end = patterns.start(pattern + 1);
    while (start < end && !WordCodes.isInWord(all[start])) {
      start++;
    }
    while (end > start && !WordCodes.isInWord(all[end - 1])) {
      end--;
    }
    boolean proven = end - start == patterns.length(pattern) && end - start <= Long.BYTES;
    for (int at = start; at < end; at++) {
      proven &= !WordCodes.isShared(all[at]);
      boolean endsWord = !WordCodes.isInWord(all[at]) && WordCodes.isInWord(all[at - 1]);
      if (endsWord && !put(all, start, at, GOES_ON)) {
        return false;
      }
    }
    longest = Math.max(longest, patterns.length(pattern));
    long entry = ((long) (start - from) << LEAD_SHIFT) | ((pattern + 1L) << PATTERN_SHIFT);
    return start < end && put(all, start, end, entry | (proven ? PROVEN : 0));
  }

  /**
   * The first slot of a key has its {@link #GOES_ON}. Each pattern takes a slot, but a duplicate.
   */
  private boolean put(byte[] all, int start, int end, long entry) {
    long hash = hash(all, start, end);
    long head = head(all, start, end);
    long tag = tag(hash, end - start);
    int slot = find(home(hash), head, tag);
    while (patternOf(entry) != Trie.NONE && patternOf(entryAt(slot)) != Trie.NONE) {
      if (areEqual(patternOf(entry), patternOf(entryAt(slot)))) {
        return true;
      }
      int next = find(slot + 1, head, tag);
      slots[2 * slot + 1] |= next - home(hash) < MOST_PROBES ? MORE : 0;
      slot = next;
    }
    if (slot - home(hash) >= MOST_PROBES) {
      return false;
    }
    bloom[wordOf(hash)] |= bitsOf(hash);
    slots[2 * slot] = head;
    slots[2 * slot + 1] |= (tag << TAG_SHIFT) | entry;
    return true;
  }

  private boolean areEqual(int one, int other) {
    boolean equal = patterns.length(one) == patterns.length(other);
    for (int i = 0; equal && i < patterns.length(one); i++) {
      equal = symbolAt(patterns.start(one) + i) == symbolAt(patterns.start(other) + i);
    }
    return equal;
  }

  char symbolAt(int index) {
    return codes.alphabet.symbolOf(spelling.charAt(index));
  }

  /** Returns the first eight codes of a key. It has no branch on the length, to be mispredicted. */
  static long head(byte[] codes, int start, int end) {
    int over = end - start - Long.BYTES;
    return Bytes.longAt(codes, start) & (-1L >>> (Byte.SIZE * (-over & (over >> 31))));
  }

  /** Hashes a key's first and last eight codes, and its length. */
  static long hash(byte[] codes, int start, int end) {
    int over = end - start - Long.BYTES;
    long kept = -1L >>> (Byte.SIZE * (-over & (over >> 31)));
    long hash =
        ((Bytes.longAt(codes, start) & kept) + over) * Heads.MULTIPLIER
            + (Bytes.longAt(codes, start + (over & ~(over >> 31))) & kept) * SECOND_MULTIPLIER;
    return hash ^ (hash >>> Integer.SIZE);
  }

  static long tag(long hash, int length) {
    return ((hash & 0xFFFFFF) << 6) | length;
  }

  /** Returns 1 if a key may be in the table, and otherwise 0. */
  int mayHave(long hash) {
    long missing = bitsOf(hash) & ~bloom[wordOf(hash)];
    return (int) (~(missing | -missing) >>> 63);
  }

  private int wordOf(long hash) {
    return (int) (((hash >>> Integer.SIZE) * bloom.length) >>> Integer.SIZE);
  }

  private static long bitsOf(long hash) {
    return (1L << hash) | (1L << (hash >>> 6)) | (1L << (hash >>> 12));
  }

  int home(long hash) {
    return (int) (((hash >>> Integer.SIZE) * homes) >>> Integer.SIZE);
  }

  /** Returns the next slot that has a key, or else one that is empty or too far to have it. */
  int find(int from, long head, long tag) {
    int slot = from;
    while (entryAt(slot) != 0 && (slots[2 * slot] != head || entryAt(slot) >>> TAG_SHIFT != tag)) {
      if (++slot - from > MOST_PROBES) {
        return homes + MOST_PROBES;
      }
    }
    return slot;
  }

  /** Returns a slot's entry, which is 0 if it is empty. */
  long entryAt(int slot) {
    return slots[2 * slot + 1];
  }

  static int patternOf(long entry) {
    return (((int) entry & ((1 << LEAD_SHIFT) - 1)) >>> PATTERN_SHIFT) - 1;
  }

  /** Returns the number of codes before the pattern's first word. */
  static int leadOf(long entry) {
    return (int) (entry >>> LEAD_SHIFT) & LONGEST;
  }

  /** Returns the patterns that another filter must find. */
  public BitSet leftOut() {
    return leftOut;
  }

  int longest() {
    return longest;
  }

  long memoryBytes() {
    return 96
        + codes.memoryBytes()
        + leftOut.size() / Byte.SIZE
        + Footprint.ofArray((long) slots.length + bloom.length, Long.BYTES);
  }
}
