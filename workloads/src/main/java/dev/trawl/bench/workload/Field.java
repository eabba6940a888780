package dev.trawl.bench.workload;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Workloads like those that users bring: accents, other scripts, and a message on each line. */
final class Field {
  private static final List<String> NAMES =
      List.of("Romano Prodi", "Maastricht", "Schengen", "Mittelmeer", "Sarajevo");

  private Field() {}

  /** Five names and any others, in the languages that are written in Latin letters. */
  static Workload names(String... others) {
    return of(Stream.concat(NAMES.stream(), Stream.of(others)).toList(), Europarl.LATIN);
  }

  /** Some of the messages' own words. */
  static Workload words(List<String> messages, int count) {
    return of(spread(vocabulary(messages, "\\p{L}{3,}"), count), messages);
  }

  /** A list as moderators have them: in several scripts, with short words and single ideographs. */
  static Workload mixed() {
    List<String> chinese = Synthetic.chinese().patterns();
    return of(
        Stream.of(
                spread(vocabulary(Europarl.LATIN, "\\p{L}{5,}"), 700),
                spread(vocabulary(Europarl.LATIN, "(?<!\\p{L})\\p{L}{3,4}(?!\\p{L})"), 40),
                spread(vocabulary(Europarl.LATIN, "(?<!\\p{L})\\p{Lu}{2}(?!\\p{L})"), 10),
                spread(vocabulary(Europarl.GREEK_AND_BULGARIAN, "[\\u0386-\\u044f]{3,}"), 120),
                spread(chinese.stream().filter(term -> term.length() > 1).toList(), 100),
                spread(chinese.stream().filter(term -> term.length() == 1).toList(), 30))
            .flatMap(List::stream)
            .distinct()
            .toList(),
        Europarl.LATIN);
  }

  private static List<String> vocabulary(List<String> messages, String regex) {
    Pattern word = Pattern.compile(regex);
    return messages.stream()
        .flatMap(message -> word.matcher(message).results().map(MatchResult::group))
        .distinct()
        .sorted()
        .toList();
  }

  /** Words of two characters or more, in the clauses of the Chinese reference text. */
  static Workload chinese(int count) {
    Workload all = Synthetic.chinese();
    List<String> terms = all.patterns().stream().filter(term -> term.length() > 1).toList();
    return of(
        spread(terms, count), Pattern.compile("(?<=，)|\n").splitAsStream(all.text()).toList());
  }

  /** A handful leaves out the very first word, which is not a typical one. */
  private static List<String> spread(List<String> all, int count) {
    int skipped = count < 10 ? 1 : 0;
    return IntStream.range(skipped, count + skipped)
        .mapToObj(i -> all.get((int) ((long) i * all.size() / (count + skipped))))
        .toList();
  }

  private static Workload of(List<String> patterns, List<String> messages) {
    return new Workload(patterns, String.join("\n", messages) + "\n");
  }
}
