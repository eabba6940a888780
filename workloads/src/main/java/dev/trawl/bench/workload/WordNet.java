package dev.trawl.bench.workload;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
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

  /** Returns the names of people, places and the like, without abbreviations such as "IN". */
  static List<String> names() {
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    // A line is a set of synonyms, and "@i" marks those that name one thing.
    for (String line : lines("data").filter(each -> each.contains(" @i ")).toList()) {
      String[] fields = line.split(" ", -1);
      for (int synonym = 0; synonym < Integer.parseInt(fields[3], 16); synonym++) {
        String name = fields[4 + 2 * synonym].replace('_', ' ');
        if (name.chars().anyMatch(Character::isLowerCase)) {
          names.add(name);
        }
      }
    }
    return List.copyOf(names);
  }

  /** Returns the names and a third of the lemmas, each with a capital, as a gazetteer has them. */
  static List<String> capitalised() {
    return Stream.concat(
            names().stream(),
            IntStream.range(0, LEMMAS.size() / 3).mapToObj(i -> LEMMAS.get(3 * i)))
        .filter(name -> Character.isLetter(name.charAt(0)))
        .map(name -> Character.toUpperCase(name.charAt(0)) + name.substring(1))
        .distinct()
        .toList();
  }

  /** Returns lemmas of five letters or more, spread evenly through the dictionary. */
  static List<String> spread(int count) {
    List<String> longer = LEMMAS.stream().filter(lemma -> lemma.length() >= 5).toList();
    return IntStream.range(0, count)
        .mapToObj(i -> longer.get((int) ((long) i * longer.size() / count)))
        .toList();
  }
}
