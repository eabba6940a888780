package dev.trawl.cli.load;

import dev.trawl.ByteSearcher;
import dev.trawl.FoldWarning;
import dev.trawl.Term;
import dev.trawl.cli.console.Warnings;
import dev.trawl.cli.lists.Entry;
import dev.trawl.cli.lists.ListFormat;
import dev.trawl.cli.lists.Purpose;
import dev.trawl.lists.HostSpellings;
import java.util.List;

/** Says where patterns will not match as their author expects. */
record PatternWarnings(Loaded loaded, Warnings warnings) {
  void report() {
    ByteSearcher searcher = loaded.searcher();
    // A saved searcher had these when it was compiled.
    List<FoldWarning> all =
        loaded.request().saved() == null || warnings.listsAll ? searcher.foldWarnings() : List.of();
    for (FoldWarning.Kind kind : FoldWarning.Kind.values()) {
      warnings.ofEach(
          all.stream().filter(warning -> warning.kind() == kind).toList(),
          warning ->
              loaded.placeOf(warning.patternIndex())
                  + ": "
                  + describe(warning, searcher.term(warning.patternIndex())));
    }
    List<Entry> starred =
        loaded.entries().stream().filter(entry -> entry.text().contains("*")).toList();
    if (loaded.rules().terms()) {
      warnings.ofEach(
          starred.stream().filter(entry -> hasInnerStar(entry.text())).toList(),
          entry ->
              entry.place()
                  + ": a star inside a term is no wildcard, and matches only a star; split the term, or write \\* if that is meant");
    } else {
      warnings.ofEach(
          starred.stream()
              .filter(entry -> isStarred(entry, searcher.wordRule().isPresent()))
              .toList(),
          entry ->
              "%s: a star at the edge of %s is an ordinary character; give --terms if it stands for the rest of a word"
                  .formatted(entry.place(), warnings.quote(entry.text())));
    }
    for (Entry entry : loaded.entries()) {
      if (entry.number() > 0 && HostSpellings.hasRange(entry.text())) {
        warnings.at(
            entry.place(),
            "ranges of addresses are not searched, so this one matches only as it is written");
      }
    }
  }

  private static boolean hasInnerStar(String term) {
    String unescaped = term.replaceAll("\\\\[\\\\*\"=]", "x");
    return unescaped.matches("(?s).+\\*.+") && !unescaped.matches("(?s)\\*?\".*\"\\*?");
  }

  private String describe(FoldWarning warning, Term term) {
    String cure =
        "; to keep it as it is, write "
            + warnings.quote(term.literal().toString())
            + " and give --terms";
    String folded = warnings.quote(warning.folded());
    return warnings.quote(term.text())
        + switch (warning.kind()) {
          case LOSES_EDGE -> " loses a skipped character at its edge, and matches " + folded + cure;
          case BECOMES_SHORT -> " folds to " + folded + ", which ordinary text may hold" + cure;
          case FOLDS_TO_NOTHING ->
              " folds to nothing, so it matches only as it is written; remove it if it is noise";
        };
  }

  /** With no word rule, a star is often meant: in an option, a secret, or a word such as f***. */
  private boolean isStarred(Entry entry, boolean byWords) {
    String pattern = entry.text();
    if (!pattern.startsWith("*") && !pattern.endsWith("*")) {
      return false;
    }
    if (byWords) {
      return pattern.chars().anyMatch(c -> c != '*');
    }
    boolean isSecret =
        loaded.request().purpose() == Purpose.HIDE
            && !(pattern.startsWith("*") && pattern.endsWith("*"));
    return entry.number() > 0
        && !isSecret
        && loaded.request().reading().format != ListFormat.LINES
        && !pattern.contains("**")
        && pattern.chars().anyMatch(Character::isLetterOrDigit);
  }
}
