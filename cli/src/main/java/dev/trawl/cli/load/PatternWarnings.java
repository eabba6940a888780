package dev.trawl.cli.load;

import dev.trawl.ByteSearcher;
import dev.trawl.FoldWarning;
import dev.trawl.Internals;
import dev.trawl.Term;
import dev.trawl.api.MatchKind;
import dev.trawl.cli.console.Warnings;
import dev.trawl.cli.lists.Entry;
import dev.trawl.cli.lists.ListFormat;
import dev.trawl.cli.lists.Purpose;
import dev.trawl.cli.request.Request;
import dev.trawl.lists.HostSpellings;
import dev.trawl.lists.ListText;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Says where patterns will not match as their author expects. */
record PatternWarnings(Request request, Warnings warnings) {
  /** Warns of what cannot be seen in a pattern of a list. */
  void inspect(Entry entry) {
    String pattern = entry.text();
    if (request.matching().writing().terms() && (pattern.contains("\\") || pattern.contains("*"))) {
      inspectTerm(entry);
    }
    if (entry.number() == 0 || ListText.isBlank(pattern)) {
      return;
    }
    if (!request.matching().writing().isFolded()
        && pattern.length() < 1_000
        && !Normalizer.isNormalized(pattern, Normalizer.Form.NFC)) {
      warnings.at(
          entry.place(),
          "the pattern is not in composed form, as most text is; --fold canonical matches either");
    }
    if (hasNoBreakSpace(pattern)) {
      warnings.at(
          entry.place(),
          "a no-break space in the pattern does not match an ordinary one; --fold whitespace matches either");
    }
    if (HostSpellings.hasRange(pattern)) {
      warnings.at(
          entry.place(),
          "ranges of addresses are not searched, so this one matches only as it is written");
    }
    inspectEdge(pattern.codePointAt(0), entry);
    inspectEdge(pattern.codePointBefore(pattern.length()), entry);
  }

  private void inspectTerm(Entry entry) {
    String unescaped = entry.text().replaceAll("\\\\[\\\\*\"=]", "x");
    if (unescaped.matches("(?s).+\\*.+") && !unescaped.matches("(?s)\\*?\".*\"\\*?")) {
      warnings.at(
          entry.place(),
          "a star inside a term is no wildcard, and matches only a star; split the term, or write \\* if that is meant");
    }
  }

  /** A spreadsheet shows no difference, but a file that was typed has a space after each comma. */
  private void inspectReplacements(List<Entry> entries) {
    ListFormat format = request.reading().format();
    boolean isTable = format == ListFormat.CSV || format == ListFormat.TSV;
    List<Entry> listed =
        entries.stream()
            .filter(entry -> entry.number() > 0 && !"".equals(entry.replacement()))
            .toList();
    if (format != ListFormat.JSON
        && listed.size() >= (isTable ? 1 : 2)
        && listed.stream()
            .map(Entry::replacement)
            .allMatch(text -> text != null && text.startsWith(" ") && !text.endsWith(" "))) {
      warnings.at(
          listed.get(0).place(),
          "each replacement begins with a space, which is part of it; "
              + (isTable ? "" : "--list-format tsv with ")
              + "--trim removes that");
    }
  }

  private boolean hasNoBreakSpace(String pattern) {
    for (int at = 1; at < pattern.length() - 1; at++) {
      char c = pattern.charAt(at);
      if (c == 0xA0 || c == 0x2007 || c == 0x202F) {
        UnaryOperator<String> folding = request.matching().writing().spelling(false);
        if (!folding.apply(String.valueOf(c)).equals(folding.apply(" "))) {
          return true;
        }
      }
    }
    return false;
  }

  private void inspectEdge(int c, Entry entry) {
    int type = Character.getType(c);
    if (ListText.isSpace(c)) {
      warnings.at(entry.place(), "spaces around a pattern are part of it; --trim removes them");
    } else if (type == Character.CONTROL
        || (type == Character.FORMAT && c != 0xE007F /* It ends a flag. */)) {
      String problem = ": the invisible character U+%04X at the pattern's edge is part of it";
      warnings.once(problem, entry.place() + String.format(Locale.ROOT, problem, c));
    }
  }

  /** Warns of what the options have made of the patterns. */
  void inspect(Loaded loaded) {
    ByteSearcher searcher = loaded.searcher();
    if (request.saved() == null || request.purpose() == Purpose.CHECK) {
      List<FoldWarning> all = searcher.foldWarnings();
      for (FoldWarning.Kind kind : FoldWarning.Kind.values()) {
        warnings.ofEach(
            all.stream().filter(warning -> warning.kind() == kind).toList(),
            warning ->
                loaded.placeOf(warning.patternIndex())
                    + ": "
                    + describe(warning, searcher.term(warning.patternIndex())));
      }
    }
    if (request.purpose() == Purpose.REPLACE && !searcher.isBinary()) {
      inspectReplacements(loaded.entries());
    }
    if (!loaded.writing().terms() && !searcher.isBinary()) {
      boolean byWords = searcher.wordRule().isPresent();
      warnings.ofEach(
          loaded.entries().stream().filter(entry -> isStarred(entry, byWords)).toList(),
          entry ->
              "%s: a star at the edge of %s is an ordinary character; give --terms if it stands for the rest of a word"
                  .formatted(entry.place(), warnings.quote(entry.text())));
    }
    if (heedsDuplicates()) {
      int[] firsts = Internals.firstOfEqualKeys(searcher);
      IntStream.range(0, firsts.length)
          .filter(index -> firsts[index] != index)
          .forEach(again -> inspectDuplicate(loaded, firsts[again], again));
    }
  }

  private boolean heedsDuplicates() {
    boolean overlaps = request.kind() == MatchKind.OVERLAPPING;
    boolean countsTwice = overlaps && request.sources().stream().anyMatch(Request.Source::isList);
    return switch (request.purpose()) {
      case FIND -> countsTwice;
      case CHECK -> countsTwice || (!overlaps && request.saved() == null);
      default -> request.purpose() == Purpose.REPLACE;
    };
  }

  private void inspectDuplicate(Loaded loaded, int firstIndex, int index) {
    Entry first = loaded.entries().get(firstIndex);
    Entry again = loaded.entries().get(index);
    if (request.purpose() == Purpose.REPLACE) {
      if (!Arrays.equals(loaded.replacements().get(firstIndex), loaded.replacements().get(index))) {
        warn(again, first, "the pattern has another replacement at %s, and that one is used");
      }
    } else if (request.kind() == MatchKind.OVERLAPPING) {
      warn(
          again,
          first,
          "a duplicate of %s, so each match is counted twice; remove one. A leftmost kind would report only the first");
    } else if (!first.text().equals(again.text()) || !Objects.equals(first.name(), again.name())) {
      warn(
          again,
          first,
          "never reported, since %s matches the same text and comes first; remove one, or tell them apart with --terms");
    }
  }

  private void warn(Entry again, Entry first, String problem) {
    warnings.once(problem, again.place() + ": " + problem.replace("%s", first.place()));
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
        request.purpose() == Purpose.HIDE && !(pattern.startsWith("*") && pattern.endsWith("*"));
    return entry.number() > 0
        && !isSecret
        && request.reading().format() != ListFormat.LINES
        && !pattern.contains("**")
        && pattern.chars().anyMatch(Character::isLetterOrDigit);
  }
}
