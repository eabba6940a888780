package dev.trawl.compile;

import dev.trawl.Fold;
import dev.trawl.text.Characters;
import dev.trawl.text.Folder;
import java.text.Normalizer;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Tells what folding has done to a pattern that its author is unlikely to have meant. */
public final class FoldingHarm {
  /** So few letters occur by chance. */
  private static final int FEW_CLUSTERS = 3;

  private final Folder folder;
  private final Folder caseOnly;

  public FoldingHarm(Folder folder, boolean ignoreCase) {
    this.folder = folder;
    Set<Fold> steps = EnumSet.of(Fold.CASE);
    steps.retainAll(folder.steps());
    caseOnly = Folder.of(steps, ignoreCase, List.of(), "");
  }

  /** Returns whether a pattern begins or ends with a character that is skipped. */
  public boolean losesEdge(String pattern) {
    char[] chars = pattern.toCharArray();
    boolean beforeLetters = true;
    boolean skipped = false;
    for (int at = 0, end; at < chars.length; at = end) {
      end = folder.clusters().end(chars, at, chars.length);
      boolean plain = end == at + 1 && folder.simpleFolds()[chars[at]] > Folder.VANISHES;
      if (plain || !folder.fold(chars, at, end).folded().isEmpty()) {
        if (beforeLetters && skipped) {
          return true;
        }
        beforeLetters = false;
        skipped = false;
      } else {
        skipped |= folder.skips(chars, at, end);
      }
    }
    return skipped;
  }

  /** Returns whether a pattern has changed by more than case, into something very short. */
  public boolean becomesShort(String pattern, String folded) {
    return folded.codePoints().filter(c -> !Characters.isMark(c)).count() <= FEW_CLUSTERS
        && !composed(folded).equals(caseOnly.fold(pattern));
  }

  public static String composed(String folded) {
    return Normalizer.normalize(folded, Normalizer.Form.NFC);
  }
}
