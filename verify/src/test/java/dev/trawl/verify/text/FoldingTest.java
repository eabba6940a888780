package dev.trawl.verify.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import dev.trawl.Fold;
import dev.trawl.TextFeed;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.WordRule;
import dev.trawl.api.Match;
import dev.trawl.api.MatchKind;
import dev.trawl.bench.workload.Resources;
import dev.trawl.text.Folder;
import dev.trawl.verify.support.FoldingOracle;
import dev.trawl.verify.support.Oracle;
import dev.trawl.verify.support.Pieces;
import dev.trawl.verify.support.Rules;
import dev.trawl.verify.support.Writing;
import dev.trawl.verify.support.WrittenScenario;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openjdk.jol.info.GraphLayout;

/** Text as people write it: examples, every code point, the bounds, and what is refused. */
class FoldingTest {
  record Case(
      String name,
      List<String> patterns,
      String text,
      Set<Fold> fold,
      List<String> equate,
      String skip,
      List<String> except,
      String rule,
      String joiners,
      MatchKind kind,
      boolean ignoreCase,
      boolean terms,
      List<List<Integer>> matches) {
    Rules rules() {
      boolean standard = "standard".equals(rule);
      return new Rules(
          Objects.requireNonNullElse(kind, MatchKind.OVERLAPPING),
          ignoreCase,
          standard ? Rules.Boundary.STANDARD : Rules.Boundary.ANYWHERE,
          new Writing(
              Objects.requireNonNullElse(fold, Set.of()),
              Objects.requireNonNullElse(equate, List.of()),
              Objects.toString(skip, ""),
              Objects.requireNonNullElse(except, List.of()),
              standard ? null : rule,
              Objects.toString(joiners, ""),
              terms));
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Case> cases() {
    return Stream.of("/folding-cases.jsonl", "/term-cases.jsonl")
        .flatMap(name -> Resources.text(name).lines())
        .map(line -> new Gson().fromJson(line, Case.class));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void everyEngineAndTheOracleAreRight(Case given) {
    List<Match> expected =
        given.matches.stream().map(m -> new Match(m.get(0), m.get(1), m.get(2))).toList();
    assertThat(Oracle.findAll(given.patterns, given.text, given.rules())).isEqualTo(expected);
    given
        .rules()
        .implementations(given.patterns)
        .forEach(
            (name, searcher) ->
                assertThat(searcher.findAll(given.text)).as(name).isEqualTo(expected));
  }

  static Stream<Set<Fold>> eachFoldAndAll() {
    return Stream.concat(
        Arrays.stream(Fold.values()).map(Set::of), Stream.of(EnumSet.allOf(Fold.class)));
  }

  /** The two may spell a fold differently, so it is what they make equal that is compared. */
  @ParameterizedTest
  @ValueSource(strings = {"İZMİR", "I\u0307ZMI\u0307R", "i\u0307zmir", "IZMIR"})
  void theCaseFoldDropsTheDotOfADottedI(String text) {
    Trawl.Builder folding = Trawl.builder().fold(Fold.CASE);
    assertThat(folding.build("izmir").findAll(text))
        .containsExactly(new Match(0, 0, text.length()));
    assertThat(folding.build(text).findAll("izmir")).containsExactly(new Match(0, 0, 5));
  }

  @ParameterizedTest
  @MethodSource("eachFoldAndAll")
  void everyCodePointEqualsWhatItDoesInIcu(Set<Fold> folds) {
    FoldingOracle oracle =
        new FoldingOracle(
            new Rules(
                MatchKind.OVERLAPPING, false, Rules.Boundary.ANYWHERE, Writing.folding(folds)));
    Folder folder = Folder.of(folds, false, List.of(), "");
    Map<String, String> icuOfOurs = new HashMap<>(Map.of("", ""));
    List<String> wrong = new ArrayList<>();
    for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
      if (Character.isDefined(c)
          && Character.getType(c) != Character.SURROGATE
          && Character.getType(c) != Character.PRIVATE_USE) {
        String icu = oracle.foldAlone(Character.toString(c));
        String ours = folder.fold(Character.toString(c));
        if (!icuOfOurs.computeIfAbsent(ours, unused -> icu).equals(icu)
            || (icu.codePoints().allMatch(Character::isDefined)
                && !folder.fold(icu).equals(ours))) {
          wrong.add(Integer.toHexString(c));
        }
      }
    }
    assertThat(wrong).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "\u0301, 1023, 1",
    "\u0301, 1024, 0",
    "*, 1024, 1",
    "*, 1025, 0",
    "\uDB40\uDC20, 1024, 1",
    "\uDB40\uDC20, 1025, 0"
  })
  void theBoundHoldsForEveryInput(String filler, int count, int matches) throws IOException {
    TextSearcher searcher = Trawl.builder().fold(Fold.values()).skip("*").build("spam");
    for (int indent : List.of(0, 6_950, 7_900)) {
      String text = ".".repeat(indent) + "sp" + filler.repeat(count) + "am";
      Pieces read = new Pieces();
      searcher.scan(Pieces.reader(text, new Random(indent)), read);
      assertThat(searcher.findAll(text)).hasSize(matches).isEqualTo(read.matches);
      assertThat(searcher.utf8().count(text.getBytes(UTF_8))).isEqualTo(matches);
      assertThat(searcher.findFirst(text, indent)).isEqualTo(read.matches.stream().findFirst());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\u0301", "\u0323\u0301", "*", "ﷺ", " ", "\u200D", "'"})
  @Timeout(20)
  void aMillionOfAnythingCostsLinearTimeAndAStreamNoMemory(String filler) throws IOException {
    TextSearcher searcher =
        Trawl.builder()
            .fold(Fold.values())
            .skip("*")
            .wordRule(WordRule.prose("'"))
            .except(List.of("spam filter"))
            .build("spam", "sp am");
    String text = "spam. sp" + filler.repeat(1_000_000) + "am. spam";
    Pieces pushed = new Pieces();
    try (TextFeed feed = searcher.feed(pushed)) {
      for (int at = 0; at < text.length() - 1000; at += 1000) {
        feed.push(text.substring(at, at + 1000));
      }
      assertThat(
              GraphLayout.parseInstance(feed, searcher).totalSize()
                  - GraphLayout.parseInstance(searcher).totalSize())
          .isLessThan(50_000);
      feed.push(text.substring(text.length() / 1000 * 1000));
    }
    assertThat(searcher.findAll(text))
        .isEqualTo(pushed.matches)
        .containsExactly(new Match(0, 0, 4), new Match(0, text.length() - 4, text.length()));
  }

  @Test
  @Timeout(20)
  void exceptionsMayNest() {
    List<String> nested = IntStream.rangeClosed(2, 1_000).mapToObj("a"::repeat).toList();
    assertThat(Trawl.builder().except(nested).build("a").findAll("a".repeat(2_000_000) + " a"))
        .containsExactly(new Match(0, 2_000_001, 2_000_002));
  }

  @Property(tries = 6)
  void parallelSearchAgrees(@ForAll long seed) {
    Random random = new Random(seed);
    WrittenScenario drawn = WrittenScenario.draw(random);
    String text = drawn.scenario().text().repeat(1 + 1_000_000 / drawn.scenario().text().length());
    TextSearcher searcher =
        drawn
            .writing()
            .build(
                drawn
                    .writing()
                    .applyTo(Trawl.builder())
                    .matchKind(List.of(MatchKind.values()).get(random.nextInt(3))),
                drawn.scenario().patterns());
    long[] hashes = new long[2];
    searcher.scan(
        text,
        (pattern, start, end) -> (hashes[0] = hashes[0] * 31 + pattern + 7L * start + end) != 0);
    searcher.scanParallel(
        text,
        (pattern, start, end) -> (hashes[1] = hashes[1] * 31 + pattern + 7L * start + end) != 0);
    assertThat(hashes[1]).isEqualTo(hashes[0]);
  }

  /** Kirat Rai has letters that are composed of two letters. It came with Unicode 16. */
  @Test
  void aLetterOfTwoLettersEqualsThem() {
    assumeTrue(Character.isDefined(0x16D68));
    String composed = Character.toString(0x16D68);
    String apart = Character.toString(0x16D67).repeat(2);
    assertThat(Trawl.builder().fold(Fold.CANONICAL).build(composed).count(apart)).isEqualTo(1);
    assertThat(Trawl.builder().fold(Fold.CANONICAL).build(apart).count(composed)).isEqualTo(1);
  }

  @Test
  void aLineIsReportedOnceItIsComplete() {
    Pieces pushed = new Pieces();
    try (TextFeed feed =
        Trawl.builder()
            .fold(Fold.values())
            .wordRule(WordRule.prose())
            .matchKind(MatchKind.LEFTMOST_LONGEST)
            .build("spam", "spammer")
            .feed(pushed)) {
      feed.push("SPAM\n");
      assertThat(pushed.matches).containsExactly(new Match(0, 0, 4));
    }
  }

  @Test
  void badOptionsAreRefusedWithTheCharacterOrIndex() {
    assertRefused(
        Trawl.builder().skip("*").except(List.of("x", "a" + "*".repeat(1_025) + "b")),
        "Exception 1 has more than 1,024");
    assertRefused(
        Trawl.builder().except(List.of("a".repeat((1 << 24) + 1))), "length of exception 0 ");
    assertRefused(Trawl.builder().equate("a@").equate("b@"), "'@' (U+0040) is in two groups");
    assertRefused(Trawl.builder().fold(Fold.CASE).equate("a@").skip("A"), "'A' (U+0041) is both");
    assertRefused(Trawl.builder().except(List.of("x", "")), "Exception 1 is empty");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Trawl.builder().fold(Fold.CASE).buildBytes(List.of(new byte[1])))
        .withMessageContaining("Binary");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                Trawl.builder()
                    .fold(Fold.COMPATIBILITY)
                    .skip("*")
                    .build("ﷺ".repeat(60) + "a" + "*".repeat(1_025) + "ﬃﬃ"))
        .withMessageContaining("1,024");
  }

  private static void assertRefused(Trawl.Builder builder, String why) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.build("spam", "--"))
        .withMessageContaining(why);
  }

  @Test
  void aReplacementCanKeepTheCase() {
    Map<String, String> american = Map.of("colour", "color", "car park", "parking lot");
    TextSearcher searcher = Trawl.builder().ignoreCase(true).build(american.keySet());
    assertThat(searcher.replaceKeepingCase("colour Colour COLOUR, Car park, Car Park", american))
        .isEqualTo("color Color COLOR, Parking lot, Parking Lot");
  }
}
