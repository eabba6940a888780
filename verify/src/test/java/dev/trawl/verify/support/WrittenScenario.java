package dev.trawl.verify.support;

import dev.trawl.Fold;
import dev.trawl.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** A scenario with the options for text as people write it, rich in marks, expansions and noise. */
public record WrittenScenario(Scenario scenario, Writing writing) {
  private static final List<String> ALPHABETS =
      List.of(
          "aeéÉ\u0301\u0323\u0300øoœÆ ",
          "sSßẞſfiﬁﬃİıΣςᾳ\u0345",
          "ab4@-* \u200D\u00AD\u200B\uFE0F\u0301",
          "ab \u00A0\n\t\u3000\u00AD-\u0301",
          "하한ㅎㅏ\u1112\u1161\u11ABｶﾞガカ\u3099a",
          "𝐚ａaⓐ𐐀𐐨😀\uDB40\uDD00\uD834\uDD65 ",
          "don'’-‑“\" \u200D",
          "ab1.-/ ",
          "as45$_-. A",
          "1.1.1.11 %2F\\n",
          "::::1a1.->x ",
          "ﬂfl1i…. ",
          "еёЁйи\u0301\u0308بَأאָﷺ ",
          "ab");

  public static Arbitrary<WrittenScenario> any() {
    return Arbitraries.randomValue(WrittenScenario::draw);
  }

  public static WrittenScenario draw(Random random) {
    int[] letters = pick(random, ALPHABETS).codePoints().toArray();
    Set<Fold> folds = EnumSet.allOf(Fold.class);
    int dropped = random.nextInt(5);
    folds.removeIf(fold -> random.nextInt(4) < dropped);
    List<String> groups =
        pick(
            random,
            List.of(List.of(), List.of(), List.of("a@4", "s$5", "il1"), List.of("b𐐨", "sи")));
    String noise = pick(random, List.of("", "", "", "-*_", " ", ".😀"));

    String piece = word(random, letters, 80);
    List<String> phrases = new ArrayList<>();
    for (int i = random.nextInt(12); i >= 0; i--) {
      int[] source =
          (random.nextInt(3) == 0 ? word(random, letters, 4) : piece).codePoints().toArray();
      int from = random.nextInt(source.length);
      phrases.add(new String(source, from, 1 + random.nextInt(Math.min(8, source.length - from))));
    }
    boolean terms = random.nextBoolean();
    if (terms) {
      phrases.replaceAll(phrase -> withOptions(Term.of(phrase), random).toString());
    }
    int excepted = random.nextBoolean() ? 0 : phrases.size() / 3;

    StringBuilder text = new StringBuilder(piece);
    for (int length = pick(random, List.of(0, 0, 0, 0, 600, 600, 9_000));
        text.length() < length; ) {
      text.append(
          random.nextInt(30) == 0
              ? "\uD801z"
              : random.nextBoolean() ? piece : word(random, letters, 40));
    }
    String rule = pick(random, Arrays.asList(null, null, null, "prose", "prose", "hosts"));
    String joiners = "prose".equals(rule) ? pick(random, List.of("", "'", "'-")) : "";
    return new WrittenScenario(
        new Scenario(List.copyOf(phrases.subList(excepted, phrases.size())), text.toString()),
        new Writing(
            folds, groups, noise, List.copyOf(phrases.subList(0, excepted)), rule, joiners, terms));
  }

  /**
   * Runs of words from a small vocabulary, as a list for tagging has, with odd edges and lengths.
   */
  public static Arbitrary<WrittenScenario> ofWords() {
    return Arbitraries.randomValue(WrittenScenario::drawWords);
  }

  private static WrittenScenario drawWords(Random random) {
    // The last has more letters than there are codes.
    String many =
        IntStream.range(0x400, 0x4C0)
            .filter(Character::isLetter)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    int[] letters =
        pick(random, List.of("ab", "abAB_1", "aéÉeßsıiK\u212A", "αιΙσςΣ\u0345", "aｂⓐﬁ@𐐨北", many))
            .codePoints()
            .toArray();
    List<String> gaps =
        List.of(" ", " ", " ", " ", "  ", "-", "'", "’", ". ", "\n", "\u00AD", "\u0301 ", "😀", "");
    List<String> vocabulary =
        Stream.generate(() -> word(random, letters, pick(random, List.of(2, 2, 9, 20, 70))))
            .limit(12)
            .toList();
    List<String> parts = new ArrayList<>();
    int length = pick(random, List.of(60, 600, 3_000, 9_000));
    for (int total = 0; total < length; total += parts.get(parts.size() - 2).length() + 1) {
      parts.add(pick(random, vocabulary));
      parts.add(pick(random, gaps));
    }
    boolean terms = random.nextInt(3) == 0;
    List<String> phrases = new ArrayList<>(letters.length > 100 ? List.of(many) : List.of());
    while (phrases.size() < 15) {
      int from = random.nextInt(parts.size());
      String phrase =
          String.join(
              "", parts.subList(from, Math.min(parts.size(), from + 1 + random.nextInt(6))));
      if (phrase.codePoints().anyMatch(Character::isLetter)) {
        phrases.add(phrase);
      }
    }
    phrases.replaceAll(
        phrase ->
            !terms
                ? phrase
                : (random.nextInt(4) == 0 ? withOptions(Term.of(phrase), random) : Term.of(phrase))
                    .toString());
    boolean folded = random.nextBoolean();
    String rule = pick(random, Arrays.asList(null, "prose"));
    return new WrittenScenario(
        new Scenario(List.copyOf(phrases.subList(0, 14)), String.join("", parts)),
        new Writing(
            folded ? EnumSet.allOf(Fold.class) : Set.of(),
            folded && random.nextBoolean() ? List.of("a@") : List.of(),
            folded && random.nextInt(4) == 0 ? "-" : "",
            phrases.subList(14, 14 + random.nextInt(2)),
            rule,
            rule != null && random.nextBoolean() ? "'-" : "",
            terms));
  }

  private static Term withOptions(Term plain, Random random) {
    Term term = pick(random, List.of(plain, plain, plain.literal(), plain.exact()));
    return pick(random, List.of(term, term, term.prefix(), term.suffix(), term.prefix().suffix()));
  }

  private static String word(Random random, int[] letters, int longest) {
    int[] word =
        random.ints(1 + random.nextInt(longest), 0, letters.length).map(i -> letters[i]).toArray();
    return new String(word, 0, word.length);
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
