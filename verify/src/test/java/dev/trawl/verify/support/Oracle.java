package dev.trawl.verify.support;

import dev.trawl.Term;
import dev.trawl.api.Match;
import dev.trawl.api.MatchKind;
import dev.trawl.api.Run;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The definition of a match, written to be plainly right: try every pattern at every position. */
public final class Oracle {
  private Oracle() {}

  public static List<Match> findAll(List<String> patterns, String text, Rules rules) {
    return findAll(patterns, text, rules, 0);
  }

  public static List<Match> findAll(List<String> patterns, String text, Rules rules, int from) {
    List<Term> terms = rules.writing().termsOf(patterns);
    List<Term> exceptions = rules.writing().termsOf(rules.writing().exceptions());
    List<Match> occurrences = wholeOccurrences(terms, text, rules);
    Map<Integer, List<Match>> exceptionsOver = new HashMap<>();
    for (Match exception : wholeOccurrences(exceptions, text, rules)) {
      for (int at = exception.start(); at < exception.end(); at++) {
        exceptionsOver.computeIfAbsent(at, unused -> new ArrayList<>()).add(exception);
      }
    }
    occurrences.removeIf(match -> match.start() < from);
    occurrences.removeIf(
        match ->
            exceptionsOver.getOrDefault(match.start(), List.of()).stream()
                .anyMatch(
                    exception -> {
                      if (exception.start() != match.start() || exception.end() != match.end()) {
                        return match.end() <= exception.end();
                      }
                      String written = exceptions.get(exception.patternIndex()).text();
                      return isWrittenAs(written, text.substring(match.start(), match.end()), rules)
                          || isWrittenAs(written, terms.get(match.patternIndex()).text(), rules);
                    }));
    // The sort is stable, so ties stay in order of index.
    Comparator<Match> byStart = Comparator.comparingInt(Match::start);
    Comparator<Match> byEnd = Comparator.comparingInt(Match::end);
    occurrences.sort(
        switch (rules.kind()) {
          case OVERLAPPING -> byEnd.thenComparing(byStart);
          case LEFTMOST_LONGEST -> byStart.thenComparing(byEnd.reversed());
          case LEFTMOST_FIRST -> byStart;
        });
    return rules.kind() == MatchKind.OVERLAPPING ? occurrences : withoutOverlaps(occurrences);
  }

  private static boolean isWrittenAs(String one, String other, Rules rules) {
    return endOfOccurrence(one.codePoints().toArray(), other, 0, rules.unfolded(false))
        == other.length();
  }

  private static List<Match> wholeOccurrences(List<Term> terms, String text, Rules rules) {
    Writing writing = rules.writing();
    FoldingOracle folding = new FoldingOracle(rules);
    List<FoldingOracle.Cluster> clusters =
        writing.isFolded() && !terms.isEmpty() ? folding.clusters(text) : null;
    List<Match> whole = new ArrayList<>();
    for (int index = 0; index < terms.size(); index++) {
      Term term = terms.get(index);
      boolean exact = term.equals(term.exact());
      boolean folded =
          clusters != null
              && !exact
              && !term.equals(term.literal())
              && !folding.fold(term.text()).isEmpty();
      String pattern = folded ? folding.fold(term.text()) : term.text();
      ProseOracle prose =
          writing.rule() == null
              ? null
              : new ProseOracle(
                  writing.rule().equals("hosts"),
                  writing.joiners(),
                  folded && folding.fold("_").isEmpty());
      boolean openStart = term.equals(term.suffix());
      boolean openEnd = term.equals(term.prefix());
      for (Match match :
          folded
              ? FoldingOracle.occurrences(index, pattern, clusters)
              : occurrences(index, pattern, text, rules.unfolded(exact))) {
        boolean disguises =
            prose != null && folded && term.text().codePoints().anyMatch(Character::isLetter);
        if (disguises && folding.isNumber(text.substring(match.start(), match.end()))) {
          continue;
        }
        if (prose == null
            ? isWhole(text, match, openStart, openEnd, rules)
            : prose.accepts(text, match, pattern, openStart, openEnd)) {
          whole.add(match);
        }
      }
    }
    return whole;
  }

  private static List<Match> occurrences(int index, String pattern, String text, Rules rules) {
    List<Match> occurrences = new ArrayList<>();
    int[] codePoints = pattern.codePoints().toArray();
    for (int start = 0;
        start < text.length();
        start += Character.charCount(text.codePointAt(start))) {
      int end = endOfOccurrence(codePoints, text, start, rules);
      if (end >= 0) {
        occurrences.add(new Match(index, start, end));
      }
    }
    return occurrences;
  }

  private static int endOfOccurrence(int[] pattern, String text, int at, Rules rules) {
    for (int expected : pattern) {
      if (at == text.length() || rules.fold(text.codePointAt(at)) != rules.fold(expected)) {
        return -1;
      }
      at += Character.charCount(text.codePointAt(at));
    }
    return at;
  }

  private static boolean isWhole(
      String text, Match match, boolean openStart, boolean openEnd, Rules rules) {
    int start = match.start();
    int end = match.end();
    return (start == 0
            || openStart
            || !rules.words().joins(text.codePointBefore(start), text.codePointAt(start)))
        && (end == text.length()
            || (openEnd
                && (!FoldingOracle.MARKS.contains(text.codePointAt(end))
                    || FoldingOracle.SELECTORS.contains(text.codePointAt(end))))
            || !rules.words().joins(text.codePointAt(end), text.codePointBefore(end)));
  }

  private static List<Match> withoutOverlaps(List<Match> byPreference) {
    List<Match> chosen = new ArrayList<>();
    int free = 0;
    for (Match match : byPreference) {
      if (match.start() >= free) {
        chosen.add(match);
        free = match.end();
      }
    }
    return chosen;
  }

  /** Replaces each match by its pattern's index in angle brackets, or by nothing for pattern 0. */
  public static String replace(List<String> patterns, String text, Rules rules) {
    MatchKind kind =
        rules.kind() == MatchKind.OVERLAPPING ? MatchKind.LEFTMOST_LONGEST : rules.kind();
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (Match match : findAll(patterns, text, rules.with(kind))) {
      out.append(text, copied, match.start());
      out.append(replacement(match.patternIndex(), text.substring(match.start(), match.end())));
      copied = match.end();
    }
    return out + text.substring(copied);
  }

  public static String replacement(int pattern, String matched) {
    return pattern == 0 ? "" : "<$" + pattern + matched + ">";
  }

  public static String mask(List<String> patterns, String text, Rules rules, char mask) {
    BitSet covered = covered(patterns, text, rules);
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
      out.appendCodePoint(covered.get(at) ? mask : text.codePointAt(at));
    }
    return out.toString();
  }

  public static String redact(List<String> patterns, String text, Rules rules, String marker) {
    BitSet covered = covered(patterns, text, rules);
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      if (!covered.get(at)) {
        out.append(text.charAt(at));
      } else if (at == 0 || !covered.get(at - 1)) {
        out.append(marker);
      }
    }
    return out.toString();
  }

  public static List<Run> runs(List<String> patterns, String text, Rules rules) {
    BitSet covered = covered(patterns, text, rules);
    return covered.stream()
        .filter(at -> at == 0 || !covered.get(at - 1))
        .mapToObj(start -> new Run(start, covered.nextClearBit(start)))
        .toList();
  }

  private static BitSet covered(List<String> patterns, String text, Rules rules) {
    BitSet covered = new BitSet();
    findAll(patterns, text, rules.with(MatchKind.OVERLAPPING))
        .forEach(match -> covered.set(match.start(), match.end()));
    return covered;
  }
}
