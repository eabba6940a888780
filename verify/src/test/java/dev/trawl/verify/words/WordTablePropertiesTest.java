package dev.trawl.verify.words;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.Engine;
import dev.trawl.Hooks;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.api.Match;
import dev.trawl.route.Forcing;
import dev.trawl.route.Forcing.Event;
import dev.trawl.verify.support.Pieces;
import dev.trawl.verify.support.Rules;
import dev.trawl.verify.support.Scenario;
import dev.trawl.verify.support.Utf8Text;
import dev.trawl.verify.support.WrittenScenario;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The word table makes hits itself, so it is held to the oracle as an engine is. */
class WordTablePropertiesTest {
  private static final List<Rules> RULES =
      Rules.every(
          Rules.Boundary.STANDARD,
          Rules.Boundary.TOKENS,
          Rules.Boundary.CJK,
          Rules.Boundary.CUSTOM);

  @Provide
  Arbitrary<WrittenScenario> scenarios() {
    return Arbitraries.oneOf(
        WrittenScenario.any(), WrittenScenario.ofWords(), WrittenScenario.ofWords());
  }

  private static Trawl.Builder byWords(Trawl.Builder builder, boolean cut, List<Event> events) {
    return Hooks.apply(
        new Forcing(false, cut, 0, table -> table.byWords(Integer.MAX_VALUE), events::add),
        builder);
  }

  @Property
  @StatisticsReport(onFailureOnly = true)
  void findsWhatTheOracleDoes(@ForAll("scenarios") WrittenScenario written, @ForAll Random random)
      throws IOException {
    String text = written.scenario().text();
    Utf8Text utf8 = new Utf8Text(text);
    for (int round = 0; round < 3; round++) {
      Rules rules = RULES.get(random.nextInt(RULES.size())).with(written.writing());
      List<Match> expected = written.scenario().expected(rules);
      List<Event> events = new ArrayList<>();
      TextSearcher searcher =
          written
              .writing()
              .build(
                  byWords(rules.builder(Engine.AUTO), round == 0, events),
                  written.scenario().patterns());

      assertThat(searcher.findAll(text)).as("%s", rules).isEqualTo(expected);
      assertThat(searcher.count(text)).as("%s", rules).isEqualTo(expected.size());
      assertThat(searcher.utf8().findAll(utf8.bytes))
          .as("%s", rules)
          .isEqualTo(utf8.inBytes(expected));
      Pieces chars = new Pieces();
      searcher.scan(Pieces.reader(text, random), chars);
      assertThat(chars.matches).as("%s", rules).isEqualTo(expected);
      Pieces bytes = new Pieces();
      searcher.utf8().scan(Pieces.stream(utf8.bytes, random), bytes);
      assertThat(bytes.matches).as("%s", rules).isEqualTo(utf8.inBytes(expected));

      if (events.contains(Event.FILTERED) && !expected.isEmpty()) {
        String besideAnother = searcher.prefilter().contains(", and ") ? " beside another" : "";
        Statistics.collect((written.writing().isFolded() ? "folded" : "plain") + besideAnother);
      }
    }
    Statistics.coverage(
        coverage ->
            Stream.of("plain", "folded", "plain beside another", "folded beside another")
                .forEach(way -> coverage.check(way).count(n -> n > 0)));
  }

  static List<Named<Scenario>> hostile() {
    return List.of(
        Named.of(
            "every word goes on",
            new Scenario(List.of("a ".repeat(100) + "b"), "a ".repeat(2_000_000) + "b")),
        Named.of(
            "keys that differ only in the middle",
            new Scenario(
                IntStream.range(100_000, 150_000)
                    .mapToObj(n -> "abcdefgh" + n + "ijklmnop")
                    .toList(),
                "abcdefgh999999ijklmnop ".repeat(200_000) + "abcdefgh149999ijklmnop")));
  }

  /** Without a bound on its work, the second would take some 10^11 steps. */
  @ParameterizedTest
  @MethodSource("hostile")
  @Timeout(60)
  void textMadeToDefeatItIsLeftToTheEngine(Scenario scenario) {
    List<Event> events = new ArrayList<>();
    TextSearcher searcher =
        byWords(Trawl.builder().wholeWords(true), false, events).build(scenario.patterns());

    assertThat(searcher.count(scenario.text())).isEqualTo(1);
    assertThat(searcher.utf8().count(scenario.text().getBytes(UTF_8))).isEqualTo(1);
    assertThat(events).contains(Event.TOO_COSTLY);
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void onlyAutoTakesIt(Engine engine) {
    List<String> words = IntStream.range(0, 20_000).mapToObj(n -> "word" + n).toList();

    assertThat(
            Trawl.builder()
                .engine(engine)
                .wholeWords(true)
                .build(words)
                .prefilter()
                .contains("word table"))
        .isEqualTo(engine == Engine.AUTO);
  }
}
