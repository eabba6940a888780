package dev.trawl.terms;

import dev.trawl.patterns.Patterns;
import java.util.SplittableRandom;

/** Finds the first index of a term by its text and options, in six bytes a term. */
public final class Keys {
  public static final int ABSENT = -1;

  /** It is random so that nobody can choose keys that collide. */
  private static final long MULTIPLIER = new SplittableRandom().nextLong() | 1;

  private final TermList terms;

  /** Each is an index plus one, or 0. */
  private final int[] slots;

  public Keys(TermList terms) {
    this.terms = terms;
    Patterns texts = terms.texts();
    slots = new int[terms.count() + terms.count() / 2 + 1];
    for (int index = terms.count() - 1; index >= 0; index--) {
      slots[slotOf(texts.pool(), texts.start(index), texts.length(index), terms.flagsOf(index))] =
          index + 1;
    }
  }

  public int indexOf(RawTerm term) {
    return slots[slotOf(term.text(), 0, term.text().length(), term.flags())] - 1;
  }

  /** Returns the slot that has a term, or else the empty one where it belongs. */
  private int slotOf(String text, int from, int length, int flags) {
    long hash = 1;
    for (int at = from; at < from + length; at++) {
      hash = (Long.rotateLeft(hash, 29) ^ text.charAt(at)) * MULTIPLIER;
    }
    Patterns texts = terms.texts();
    for (int slot = (int) (((hash >>> Integer.SIZE) * slots.length) >>> Integer.SIZE);
        ;
        slot = (slot + 1) % slots.length) {
      int index = slots[slot] - 1;
      if (index == ABSENT
          || (terms.flagsOf(index) == flags
              && texts.length(index) == length
              && texts.pool().regionMatches(texts.start(index), text, from, length))) {
        return slot;
      }
    }
  }
}
