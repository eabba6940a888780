package dev.trawl.bench.contender;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What people write before they reach for a library, made to find overlapping matches. */
final class FirstAttempts {
  private FirstAttempts() {}

  static Finder indexOfLoop(List<String> patterns) {
    String[] words = patterns.toArray(String[]::new);
    return (text, tally) -> {
      for (int index = 0; index < words.length; index++) {
        for (int at = text.indexOf(words[index]);
            at >= 0;
            at = text.indexOf(words[index], at + 1)) {
          tally.onMatch(index, at, at + words[index].length());
        }
      }
    };
  }

  /** The alternation finds the longest word at each start. Shorter ones are its prefixes. */
  static Finder alternation(List<String> patterns) {
    Map<String, Integer> indexes = new HashMap<>();
    patterns.forEach(pattern -> indexes.put(pattern, indexes.size()));
    Pattern regex =
        Pattern.compile(
            patterns.stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|")));
    return (text, tally) -> {
      Matcher matcher = regex.matcher(text);
      for (int from = 0; matcher.find(from); from = matcher.start() + 1) {
        for (int end = matcher.end(); end > matcher.start(); end--) {
          Integer index = indexes.get(text.substring(matcher.start(), end));
          if (index != null) {
            tally.onMatch(index, matcher.start(), end);
          }
        }
      }
    };
  }
}
