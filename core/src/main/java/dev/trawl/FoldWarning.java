package dev.trawl;

import dev.trawl.compile.FoldingHarm;
import dev.trawl.compile.Plan;
import dev.trawl.compile.RawTerm;
import dev.trawl.compile.TermList;
import dev.trawl.text.Folder;
import java.util.ArrayList;
import java.util.List;

/**
 * A pattern that folding has made into something that its author is unlikely to have meant.
 *
 * @param patternIndex the pattern's position in the list
 * @param kind what happened to it
 * @param folded what it became
 */
public record FoldWarning(int patternIndex, Kind kind, String folded) {
  /** What happened to a pattern. A {@linkplain Term#literal literal} term is safe from all. */
  public enum Kind {
    /** It lost a skipped character at an edge, as {@code c++} does. */
    LOSES_EDGE,
    /** It folds to nothing, so it is searched for as a literal. */
    FOLDS_TO_NOTHING,
    /** It changed by more than case, and has three clusters or fewer, as {@code göt} does. */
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
