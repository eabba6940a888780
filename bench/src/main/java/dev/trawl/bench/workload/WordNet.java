package dev.trawl.bench.workload;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** English from Princeton University's WordNet 3.1: lemmas for patterns, and glosses for text. */
final class WordNet {
  static final String GLOSSES =
      lines("data")
          .map(line -> line.substring(line.indexOf("| ") + 2).strip() + "\n")
          .collect(Collectors.joining());

  static final List<String> LEMMAS =
      lines("index")
          .map(line -> line.substring(0, line.indexOf(' ')).replace('_', ' '))
          .distinct()
          .sorted()
          .toList();

  private WordNet() {}

  private static Stream<String> lines(String file) {
    return Stream.of("noun", "verb", "adj", "adv")
        .flatMap(
            part ->
                Resources.text("/net/sf/extjwnl/data/wordnet/wn31/" + file + "." + part).lines())
        .filter(line -> !line.startsWith(" "));
  }

  /** Returns lemmas of five letters or more, spread evenly through the dictionary. */
  static List<String> spread(int count) {
    List<String> longer = LEMMAS.stream().filter(lemma -> lemma.length() >= 5).toList();
    return IntStream.range(0, count)
        .mapToObj(i -> longer.get((int) ((long) i * longer.size() / count)))
        .toList();
  }
}
