package dev.trawl.verify.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.api.Match;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;

/** Patterns and a text, with generators for the kinds that break matchers. */
public record Scenario(List<String> patterns, String text) {
  private static final List<String> ALPHABETS =
      List.of(
          "ab",
          "ab ",
          "aAbB- ",
          "abcdefghijklmnopqrstuvwxyzABC .",
          "ACGT",
          "北京买のa ",
          "e\u0301é_1\u00a0\0ÿ",
          "kK\u212AsSſßẞiIİı ",
          "σςΣµμǅǆǄ.",
          "𐐀𐐨𐠀𐠨😀a ");

  /** Text only: unpaired surrogates, and a char whose low byte is the letter a. */
  private static final List<String> NOISE =
      List.of("\uD801", "\uDC00", "\uDC28", "š", " ", "\n", "á");

  /** Too many letters for one-byte codes. */
  private static final String WIDE =
      IntStream.range(0x4E00, 0x4F00).mapToObj(Character::toString).collect(Collectors.joining());

  public static Arbitrary<Scenario> small() {
    return Arbitraries.of(ALPHABETS)
        .flatMap(
            alphabet -> {
              Arbitrary<String> letter = Arbitraries.of(letters(alphabet));
              Arbitrary<String> textLetter =
                  Arbitraries.frequencyOf(Tuple.of(15, letter), Tuple.of(1, Arbitraries.of(NOISE)));
              return Combinators.combine(
                      joined(letter, 1, 5).list().ofMaxSize(5),
                      joined(textLetter, 0, 120),
                      Arbitraries.integers().between(0, 1 << 20).list().ofMaxSize(8),
                      Arbitraries.of(false, false, false, true))
                  .as(Scenario::withCuts);
            });
  }

  /** Adds patterns cut from the text and from each other, which makes duplicates too. */
  private static Scenario withCuts(
      List<String> drawn, String text, List<Integer> cuts, boolean wide) {
    List<String> patterns = new ArrayList<>(drawn);
    for (int cut : cuts) {
      Random random = new Random(cut * 7919L);
      boolean fromText = patterns.isEmpty() || random.nextBoolean();
      List<String> source =
          letters(fromText ? text : patterns.get(random.nextInt(patterns.size())));
      int from = fromText || random.nextBoolean() ? random.nextInt(source.size() + 1) : 0;
      String piece =
          String.join(
              "", source.subList(from, Math.min(source.size(), from + 1 + random.nextInt(9))));
      if (!piece.isEmpty() && UTF_8.newEncoder().canEncode(piece)) {
        patterns.add(random.nextInt(patterns.size() + 1), piece);
      }
    }
    if (wide) {
      patterns.add(WIDE);
    }
    return new Scenario(patterns, text);
  }

  /**
   * A small scenario's text over and over, so that matches lie across every lane and block edge.
   */
  public static Arbitrary<Scenario> large() {
    return Combinators.combine(small(), lengths(), Arbitraries.longs())
        .as(
            (small, length, seed) -> {
              Random random = new Random(seed);
              List<String> pieces =
                  new ArrayList<>(small.patterns.stream().filter(p -> !p.equals(WIDE)).toList());
              pieces.addAll(List.of(small.text, " "));
              StringBuilder text = new StringBuilder();
              while (text.length() < length) {
                text.append(pieces.get(random.nextInt(pieces.size())));
              }
              return new Scenario(small.patterns, text.toString());
            });
  }

  /**
   * Lists on both sides of what each prefilter takes, in text that has quiet stretches and busy
   * ones.
   */
  public static Arbitrary<Scenario> filterable() {
    return Arbitraries.of(
            "ACGT",
            "abcdefghijklmnopqrstuvwxyzKS -",
            "abcdeféèÉжЖ\u212A𐐀𐐨 ",
            "αβγδεικμµοπρσςΣτωΩ\u2126άΆвдоВ\u1C80 ",
            WIDE.substring(0, 90) + "，a",
            "\u4E00\u4E01\u4E20\u8061\u8000北京aA",
            "abcdefghijkÅ😀 ")
        .flatMap(
            alphabet ->
                Arbitraries.of(1, 2, 3, 4, 5, 7, 9, 17, 40)
                    .flatMap(
                        shortest ->
                            Combinators.combine(
                                    joined(
                                            Arbitraries.of(letters(alphabet)),
                                            shortest,
                                            shortest + 12)
                                        .list()
                                        .ofMinSize(1)
                                        .ofMaxSize(45),
                                    lengths(),
                                    Arbitraries.of(3, 60, 2000),
                                    Arbitraries.longs())
                                .as(
                                    (patterns, length, gap, seed) ->
                                        scatter(
                                            patterns,
                                            letters(alphabet),
                                            length,
                                            gap,
                                            new Random(seed)))));
  }

  /** Patterns of many lengths that all begin at every position of a run, and then quiet text. */
  public static Arbitrary<Scenario> alarming() {
    return Combinators.combine(Arbitraries.of("a", "α", "北"), lengths(), Arbitraries.longs())
        .as(
            (letter, length, seed) -> {
              List<String> patterns =
                  IntStream.range(1, 40).mapToObj(count -> letter.repeat(count) + "!").toList();
              Scenario quiet = scatter(patterns, letters("xy !"), 9_000, 2000, new Random(seed));
              List<String> all = new ArrayList<>(patterns);
              IntStream.range(1, 9).forEach(count -> all.add(letter.repeat(count)));
              return new Scenario(all, letter.repeat(length / 2) + quiet.text);
            });
  }

  private static Scenario scatter(
      List<String> drawn, List<String> letters, int length, int gap, Random random) {
    List<String> patterns = new ArrayList<>(drawn);
    patterns.add(drawn.get(0) + drawn.get(drawn.size() - 1));
    StringBuilder text = new StringBuilder();
    while (text.length() < length) {
      String pattern = patterns.get(random.nextInt(patterns.size()));
      text.append(
          switch (random.nextInt(5)) {
            case 0 -> pattern.toUpperCase(Locale.ROOT);
            case 1 -> pattern.substring(0, random.nextInt(pattern.length()));
            case 2 -> " " + pattern + " ";
            default -> pattern;
          });
      for (int i = random.nextInt(gap); i > 0; i--) {
        text.append(
            random.nextInt(50) == 0
                ? NOISE.get(random.nextInt(NOISE.size()))
                : letters.get(random.nextInt(letters.size())));
      }
    }
    return new Scenario(patterns, text.toString());
  }

  private static Arbitrary<Integer> lengths() {
    return Arbitraries.oneOf(
        Arbitraries.integers().between(0, 1_000),
        Arbitraries.integers()
            .between(8_000, 18_000)
            .withDistribution(RandomDistribution.uniform()));
  }

  private static Arbitrary<String> joined(Arbitrary<String> letter, int least, int most) {
    return letter
        .list()
        .ofMinSize(least)
        .ofMaxSize(most)
        .withSizeDistribution(RandomDistribution.uniform())
        .map(list -> String.join("", list));
  }

  private static List<String> letters(String text) {
    return text.codePoints().mapToObj(Character::toString).toList();
  }

  public List<Match> expected(Rules rules) {
    return Oracle.findAll(patterns, text, rules);
  }
}
