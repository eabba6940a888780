package dev.trawl.cli.options;

import dev.trawl.CompiledSearcher;
import dev.trawl.FoldWarning;
import dev.trawl.Term;
import dev.trawl.cli.console.Terminal;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Says where a list will not match as its author expects. */
public final class ListWarnings {
  private ListWarnings() {}

  /** Warns of what folding did to patterns, each of which has a place in a list. */
  public static void ofFolding(CompiledSearcher searcher, IntFunction<String> place) {
    List<FoldWarning> all = searcher.foldWarnings();
    for (FoldWarning.Kind kind : FoldWarning.Kind.values()) {
      Terminal.warnOfEach(
          all.stream().filter(warning -> warning.kind() == kind).toList(),
          warning ->
              place.apply(warning.patternIndex())
                  + ": "
                  + describe(warning, searcher.term(warning.patternIndex())));
    }
  }

  private static String describe(FoldWarning warning, Term term) {
    String cure =
        "; to keep it as it is, write "
            + Terminal.quote(term.literal().toString())
            + " and give --terms";
    return Terminal.quote(term.text())
        + switch (warning.kind()) {
          case LOSES_EDGE ->
              " loses a skipped character at its edge, and matches "
                  + Terminal.quote(warning.folded())
                  + cure;
          case BECOMES_SHORT ->
              " folds to "
                  + Terminal.quote(warning.folded())
                  + ", which ordinary text may hold"
                  + cure;
          case FOLDS_TO_NOTHING ->
              " folds to nothing, so it matches only as it is written; remove it if it is noise";
        };
  }

  /** Warns of stars that look like those of terms, and are taken as characters. */
  static void ofStars(List<String> patterns, IntFunction<String> place) {
    Terminal.warnOfEach(
        IntStream.range(0, patterns.size())
            .filter(index -> isStarred(patterns.get(index)))
            .boxed()
            .toList(),
        index ->
            place.apply(index)
                + ": a star at the edge of "
                + Terminal.quote(patterns.get(index))
                + " is an ordinary character; give --terms if it stands for the rest of a word");
  }

  private static boolean isStarred(String pattern) {
    return (pattern.startsWith("*") || pattern.endsWith("*"))
        && pattern.chars().anyMatch(c -> c != '*');
  }
}
