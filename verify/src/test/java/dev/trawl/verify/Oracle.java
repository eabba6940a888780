package dev.trawl.verify;

import dev.trawl.api.Match;
import dev.trawl.api.MatchKind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The definition of a match, written to be plainly right: try every pattern at every position. */
final class Oracle {
  private Oracle() {}

  static List<Match> findAll(List<String> patterns, String text, Rules rules) {
    return findAll(patterns, text, rules, 0);
  }

  static List<Match> findAll(List<String> patterns, String text, Rules rules, int from) {
    List<Match> occurrences = wholeOccurrences(patterns, text, rules);
    Map<Integer, Integer> exceptedUpTo = new HashMap<>();
    for (Match exception : wholeOccurrences(rules.writing().exceptions(), text, rules)) {
      for (int at = exception.start(); at < exception.end(); at++) {
        exceptedUpTo.merge(at, exception.end(), Math::max);
      }
    }
    occurrences.removeIf(
        match ->
            match.start() < from || match.end() <= exceptedUpTo.getOrDefault(match.start(), 0));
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

  private static List<Match> wholeOccurrences(List<String> patterns, String text, Rules rules) {
    Writing writing = rules.writing();
    FoldingOracle folding = new FoldingOracle(rules);
    List<FoldingOracle.Cluster> clusters =
        writing.isFolded() && !patterns.isEmpty() ? folding.clusters(text) : null;
    ProseOracle prose =
        writing.rule() == null
            ? null
            : new ProseOracle(writing.rule().equals("hosts"), writing.joiners());
    List<Match> whole = new ArrayList<>();
    for (int index = 0; index < patterns.size(); index++) {
      String pattern = clusters == null ? patterns.get(index) : folding.fold(patterns.get(index));
      for (Match match :
          clusters == null
              ? occurrences(index, pattern, text, rules)
              : FoldingOracle.occurrences(index, pattern, clusters)) {
        if (prose == null
            ? isWhole(text, match.start(), match.end(), rules)
            : prose.accepts(text, match, pattern)) {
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

  private static boolean isWhole(String text, int start, int end, Rules rules) {
    return (start == 0
            || !rules.words().joins(text.codePointBefore(start), text.codePointAt(start)))
        && (end == text.length()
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
  static String replace(List<String> patterns, String text, Rules rules) {
    MatchKind kind =
        rules.kind() == MatchKind.OVERLAPPING ? MatchKind.LEFTMOST_LONGEST : rules.kind();
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (Match match :
        findAll(
            patterns, text, new Rules(kind, rules.ignoreCase(), rules.words(), rules.writing()))) {
      out.append(text, copied, match.start());
      out.append(replacement(match.patternIndex(), text.substring(match.start(), match.end())));
      copied = match.end();
    }
    return out + text.substring(copied);
  }

  static String replacement(int pattern, String matched) {
    return pattern == 0 ? "" : "<$" + pattern + matched + ">";
  }

  static String mask(List<String> patterns, String text, Rules rules, char mask) {
    BitSet covered = new BitSet();
    findAll(patterns, text, rules).forEach(match -> covered.set(match.start(), match.end()));
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
      out.appendCodePoint(covered.get(at) ? mask : text.codePointAt(at));
    }
    return out.toString();
  }
}
