package dev.trawl.prefilter;

import dev.trawl.spi.Footprint;
import org.jspecify.annotations.Nullable;

/**
 * The lightest look at a message, for a few patterns. Where all are long, it reads three chars at
 * every few positions and skips the rest. Otherwise it looks for their first two.
 */
public final class Peephole {
  private static final int SLOTS = 1 << 13;
  private static final int MOST_TRIPLES = 128;
  private static final int MOST_PAIRS = 32;
  private static final int LONGEST_STRIDE = 12;

  private final boolean[] seen = new boolean[SLOTS];
  private final int stride;

  private Peephole(Spellings spellings, int q, int stride) {
    this.stride = stride;
    for (int pattern = 0; pattern < spellings.count(); pattern++) {
      spellings.forEachGram(
          pattern,
          q,
          Character.SIZE,
          stride,
          (gram, offsets) -> mark(gram, q, spellings.unitMask()));
    }
  }

  /** Returns null if there are too many patterns for it, or one of a single char. */
  static @Nullable Peephole of(Spellings spellings) {
    if (spellings.count() > MOST_PAIRS) {
      return null;
    }
    int shortest = spellings.shortest(LONGEST_STRIDE + 2);
    if (shortest >= 5 && spellings.count() * (shortest - 2) <= MOST_TRIPLES) {
      return new Peephole(spellings, 3, shortest - 2);
    }
    return shortest >= 2 ? new Peephole(spellings, 2, 1) : null;
  }

  /** Marks a gram with each value of the bits that spellings drop, so a search need not mask. */
  private void mark(long gram, int q, int unitMask) {
    int dropped = ~unitMask & 0xFFFF;
    for (int choice = 0; choice < 1 << q; choice++) {
      int hash = 0;
      for (int i = 0; i < q; i++) {
        hash = mix(hash, (char) (gram >>> (i * Character.SIZE)) | ((choice >>> i) & 1) * dropped);
      }
      seen[hash & (SLOTS - 1)] = true;
    }
  }

  private static int mix(int hash, int c) {
    return hash * 65 + c;
  }

  /** Returns a position before which no pattern starts; at most the length. */
  public int first(String text) {
    return stride == 1 ? firstPair(text) : firstTriple(text);
  }

  private int firstPair(String text) {
    int before = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (seen[mix(before, c) & (seen.length - 1)]) {
        return Math.max(0, i - 1);
      }
      before = c;
    }
    return text.length();
  }

  private int firstTriple(String text) {
    for (int i = stride + 1; i < text.length(); i += stride) {
      int hash = mix(mix(text.charAt(i - 2), text.charAt(i - 1)), text.charAt(i));
      if (seen[hash & (seen.length - 1)]) {
        return i - stride - 1;
      }
    }
    return text.length();
  }

  long memoryBytes() {
    return 24 + Footprint.ofArray(seen.length, 1);
  }
}
