package dev.trawl;

import dev.trawl.compile.FoldingHarm;
import dev.trawl.compile.Plan;
import dev.trawl.terms.RawTerm;
import dev.trawl.terms.TermList;
import dev.trawl.text.Folder;
import java.util.ArrayList;
import java.util.List;

/**
 * A warning that folding has changed a pattern in a way that its author probably did not mean.
 *
 * @param patternIndex the pattern's position in the list
 * @param kind what happened to it
 * @param folded what it became
 */
public record FoldWarning(int patternIndex, Kind kind, String folded) {
  /**
   * What happened to the pattern. None of these can happen to a {@linkplain Term#literal literal}
   * term.
   */
  public enum Kind {
    /**
     * The pattern lost a skipped character at its edge. For example, {@code c++} becomes {@code c}
     * if {@code +} is skipped.
     */
    LOSES_EDGE,
    /** The pattern folds to nothing, so it is searched for without folding. */
    FOLDS_TO_NOTHING,
    /**
     * The pattern changed by more than its case, and has three clusters or fewer. For example,
     * {@code göt} becomes the common word {@code got}.
     */
    BECOMES_SHORT
  }

  static List<FoldWarning> of(Plan plan) {
    List<FoldWarning> warnings = new ArrayList<>();
    Folder folder = plan.options().folder();
    if (folder == null) {
      return warnings;
    }
    FoldingHarm harm = new FoldingHarm(folder, plan.options().ignoreCase());
    TermList terms = plan.terms();
    for (int index = 0; index < terms.count(); index++) {
      if ((terms.flagsOf(index) & (RawTerm.LITERAL | RawTerm.EXACT)) != 0) {
        continue;
      }
      String pattern = terms.texts().get(index);
      String folded = folder.fold(pattern);
      if (folded.isEmpty()) {
        warnings.add(new FoldWarning(index, Kind.FOLDS_TO_NOTHING, folded));
        continue;
      }
      if (harm.losesEdge(pattern)) {
        warnings.add(new FoldWarning(index, Kind.LOSES_EDGE, FoldingHarm.composed(folded)));
      }
      if (harm.becomesShort(pattern, folded)) {
        warnings.add(new FoldWarning(index, Kind.BECOMES_SHORT, FoldingHarm.composed(folded)));
      }
    }
    return warnings;
  }
}
