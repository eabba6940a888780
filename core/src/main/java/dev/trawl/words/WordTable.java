package dev.trawl.words;

import dev.trawl.input.Bytes;
import dev.trawl.patterns.Alphabet;
import dev.trawl.patterns.Patterns;
import dev.trawl.spi.Footprint;
import dev.trawl.spi.Trie;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * A hash table of patterns that are whole words, or several, behind a Bloom filter.
 *
 * <p>A pattern's phrase is its codes from the start of its first word to the end of its last, or of
 * the last that fits. Each shorter run of its first words is a phrase too, which says that a
 * pattern goes on. A slot is three longs: the phrase's first eight codes, its last eight, and an
 * entry. From the top, an entry has the phrase's length, the number of codes before it, the pattern
 * plus one, and flags.
 */
public final class WordTable {
  public static final int MOST_PATTERNS = 1 << 24;

  // Longer ones are left out, which bounds the work for each word of a text.
  private static final int LONGEST_PHRASE = 64;
  private static final int LONGEST_PATTERN = 255;

  /** A longer phrase begins with this one. */
  public static final int GOES_ON = 1;

  /** The slot has all the codes of the pattern, and none is shared, so it needs no comparing. */
  public static final int PROVEN = 2;

  /** A later slot has the same codes. */
  public static final int MORE = 4;

  private static final int PATTERN_SHIFT = 3;
  private static final int LEAD_SHIFT = 32;
  private static final int LENGTH_SHIFT = 40;

  /** Chosen patterns can collide. One that would lie further from its home is left out. */
  private static final int MOST_PROBES = 256;

  private static final int BLOOM_BITS_PER_PHRASE = 16;
  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

  public final WordCodes codes;
  public final Patterns patterns;

  /** The patterns, as {@link Alphabet#symbolOf} takes them. */
  private final String spelling;

  private final long[] slots;

  /** Where the slots for each length of phrase begin. */
  private final int[] firstHome = new int[LONGEST_PHRASE + 2];

  private final long[] bloom;
  private final BitSet leftOut = new BitSet();
  private int longest = 1;
  private int longestLead;

  /** Takes the patterns that pass a test, if it can. */
  public WordTable(Patterns patterns, WordCodes codes, IntPredicate isWhole) {
    this.patterns = patterns;
    this.codes = codes;
    spelling = codes.alphabet.spelling(patterns);
    byte[] all = new byte[spelling.length() + Long.BYTES];
    for (int i = 0; i < spelling.length(); i++) {
      all[i] = codes.ofChar[spelling.charAt(i)];
    }
    int phrases = layOutHomes(all);
    slots = new long[3 * (emptySlot() + 1)];
    bloom = new long[Integer.highestOneBit(phrases / (Long.SIZE / BLOOM_BITS_PER_PHRASE) + 1)];
    for (int pattern = 0; pattern < patterns.count(); pattern++) {
      if (patterns.length(pattern) > LONGEST_PATTERN
          || !isWhole.test(pattern)
          || !add(pattern, all)) {
        leftOut.set(pattern);
      }
    }
  }

  /**
   * Gives the phrases of each length a stretch of slots, and returns the number of phrases. A
   * text's common words are short, so those get more room, and lie together in the cache.
   */
  private int layOutHomes(byte[] all) {
    int[] counts = new int[LONGEST_PHRASE + 1];
    for (int pattern = 0; pattern < patterns.count(); pattern++) {
      int to = patterns.start(pattern + 1);
      int start = startOfPhrase(all, patterns.start(pattern), to);
      for (int end = endOfWord(all, start, start, to);
          end > 0;
          end = endOfWord(all, start, end, to)) {
        counts[end - start]++;
      }
    }
    for (int length = 0; length <= LONGEST_PHRASE; length++) {
      int spare = length < Long.BYTES ? counts[length] : counts[length] / 3;
      firstHome[length + 1] = firstHome[length] + counts[length] + spare + 1;
    }
    return Arrays.stream(counts).sum();
  }

  private static int startOfPhrase(byte[] all, int from, int to) {
    while (from < to && !WordCodes.isInWord(all[from])) {
      from++;
    }
    return from;
  }

  /** Returns the next end of a word after a position, or 0 if the phrase or pattern ends first. */
  private static int endOfWord(byte[] all, int start, int after, int to) {
    for (int at = after + 1; at <= Math.min(to, start + LONGEST_PHRASE); at++) {
      if (WordCodes.isInWord(all[at - 1]) && (at == to || !WordCodes.isInWord(all[at]))) {
        return at;
      }
    }
    return 0;
  }

  private boolean add(int pattern, byte[] all) {
    int from = patterns.start(pattern);
    int to = patterns.start(pattern + 1);
    int start = startOfPhrase(all, from, to);
    int end = start;
    for (int next; (next = endOfWord(all, start, end, to)) > 0; end = next) {
      if (end > start && !put(all, start, end, GOES_ON)) {
        return false;
      }
      long hash = end == start ? roughHash(all, start, next) : hash(all, start, next);
      bloom[cellOf(hash)] |= bitsOf(hash);
    }
    boolean shares = false;
    for (int at = start; at < end; at++) {
      shares |= WordCodes.isShared(all[at]);
    }
    boolean proven = !shares && end - start == to - from && to - from <= 2 * Long.BYTES;
    long entry =
        ((long) (start - from) << LEAD_SHIFT)
            | ((pattern + 1L) << PATTERN_SHIFT)
            | (proven ? PROVEN : 0);
    if (end == start || !put(all, start, end, entry)) {
      return false;
    }
    longest = Math.max(longest, to - from);
    longestLead = Math.max(longestLead, start - from);
    return true;
  }

  /** A phrase's first slot has its {@link #GOES_ON}. Each pattern takes a slot, but a duplicate. */
  private boolean put(byte[] all, int start, int end, long entry) {
    int home = home(all, start, end);
    int slot = find(home, all, start, end);
    while (patternOf(entry) != Trie.NONE && patternOf(entryAt(slot)) != Trie.NONE) {
      if (areEqual(patternOf(entry), patternOf(entryAt(slot)))) {
        return true;
      }
      int next = find(slot + 1, all, start, end);
      slots[3 * slot + 2] |= next - home < MOST_PROBES ? MORE : 0;
      slot = next;
    }
    if (slot - home >= MOST_PROBES) {
      return false;
    }
    slots[3 * slot] = head(all, start, end);
    slots[3 * slot + 1] = tail(all, start, end);
    slots[3 * slot + 2] |= ((long) (end - start) << LENGTH_SHIFT) | entry;
    return true;
  }

  private boolean areEqual(int one, int other) {
    boolean equal = patterns.length(one) == patterns.length(other);
    for (int i = 0; equal && i < patterns.length(one); i++) {
      equal = symbolAt(patterns.start(one) + i) == symbolAt(patterns.start(other) + i);
    }
    return equal;
  }

  public char symbolAt(int index) {
    return codes.alphabet.symbolOf(spelling.charAt(index));
  }

  /** Returns the first eight codes of a phrase, with no branch on the length to mispredict. */
  private static long head(byte[] codes, int start, int end) {
    int unused = Long.SIZE - Byte.SIZE * (end - start);
    return Bytes.longAt(codes, start) & (-1L >>> (unused & ~(unused >> 31)));
  }

  /** Returns its last eight, or 0 if it has fewer. */
  private static long tail(byte[] codes, int start, int end) {
    int over = end - start - Long.BYTES;
    return Bytes.longAt(codes, start + (over & ~(over >> 31))) & ~(long) (over >> 31);
  }

  public static long hash(byte[] codes, int start, int end) {
    long head = head(codes, start, end);
    return ((head ^ (head >>> 29)) + Long.rotateLeft(tail(codes, start, end), 21) + (end - start))
        * MULTIPLIER;
  }

  /** A quicker hash, by which the Bloom filter has the phrases of one word. */
  public static long roughHash(byte[] codes, int start, int end) {
    return (head(codes, start, end) + (end - start)) * MULTIPLIER;
  }

  /** Returns 1 if a phrase may be in the table, and otherwise 0. */
  public long mayHave(long hash) {
    long cell = bloom[cellOf(hash)];
    return (cell >>> (hash >>> 58)) & (cell >>> (hash >>> 28)) & 1;
  }

  private int cellOf(long hash) {
    return (int) (hash >>> 34) & (bloom.length - 1);
  }

  private static long bitsOf(long hash) {
    return (1L << (hash >>> 58)) | (1L << (hash >>> 28));
  }

  /** Returns the slot at which the search for a phrase begins. */
  public int home(byte[] codes, int start, int end) {
    int length = Math.min(LONGEST_PHRASE, end - start);
    long homes = (long) firstHome[length + 1] - firstHome[length];
    return firstHome[length]
        + (int) (((hash(codes, start, end) >>> Integer.SIZE) * homes) >>> Integer.SIZE);
  }

  private int emptySlot() {
    return firstHome[LONGEST_PHRASE + 1] + MOST_PROBES;
  }

  /** Returns the next slot that has a phrase, or else one that is empty. */
  public int find(int from, byte[] codes, int start, int end) {
    long head = head(codes, start, end);
    long tail = tail(codes, start, end);
    for (int slot = from; slot - from < MOST_PROBES; slot++) {
      long entry = entryAt(slot);
      long differs =
          (slots[3 * slot] ^ head)
              | (slots[3 * slot + 1] ^ tail)
              | ((entry >>> LENGTH_SHIFT) ^ (end - start));
      if (differs == 0 || entry == 0) {
        return slot;
      }
    }
    return emptySlot();
  }

  /** Returns a slot's entry, which is 0 if it is empty. */
  public long entryAt(int slot) {
    return slots[3 * slot + 2];
  }

  /** Loads both ends of a slot, which may lie in two cache lines. */
  public int prefetch(int slot) {
    return (int) (slots[3 * slot] + entryAt(slot));
  }

  public static int patternOf(long entry) {
    return ((int) entry >>> PATTERN_SHIFT) - 1;
  }

  /** Returns the number of codes before the pattern's first word. */
  public static int leadOf(long entry) {
    return (int) (entry >>> LEAD_SHIFT) & LONGEST_PATTERN;
  }

  /** Returns the patterns that another filter must find. */
  public BitSet leftOut() {
    return leftOut;
  }

  public int longest() {
    return longest;
  }

  public int longestLead() {
    return longestLead;
  }

  public long memoryBytes() {
    return 380
        + codes.memoryBytes()
        + leftOut.size() / Byte.SIZE
        + Footprint.ofArray((long) slots.length + bloom.length, Long.BYTES);
  }
}
