package dev.trawl.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.Engine;
import dev.trawl.TextSearcher;
import dev.trawl.api.Match;
import dev.trawl.api.MatchKind;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** The build runs this twice: with the Vector API, and without it. */
@Tag("prefilter")
class PrefilterPropertiesTest {
  @Provide
  Arbitrary<Scenario> filterable() {
    return Scenario.filterable();
  }

  @Property
  @StatisticsReport(onFailureOnly = true)
  void aFilterMissesNothing(@ForAll("filterable") Scenario scenario) {
    Utf8Text utf8 = new Utf8Text(scenario.text());
    for (Rules rules : Rules.basic()) {
      List<Match> expected = scenario.expected(rules);
      for (Engine engine : List.of(Engine.DENSE, Engine.DOUBLE_ARRAY)) {
        TextSearcher searcher = rules.builder(engine).build(scenario.patterns());
        Statistics.collect(searcher.prefilter().equals("none"));
        assertThat(searcher.findAll(scenario.text()))
            .as("%s %s", rules, searcher)
            .isEqualTo(expected);
        assertThat(searcher.utf8().findAll(utf8.bytes))
            .as("%s %s", rules, searcher)
            .isEqualTo(utf8.inBytes(expected));
      }
    }
    Statistics.coverage(coverage -> coverage.check(false).percentage(filtered -> filtered > 40));
  }

  /** The lengths lie on both sides of those at which a search changes its way. */
  @Property(tries = 60)
  void aMessageTakesTheShortPathAndMissesNothing(
      @ForAll("filterable") Scenario scenario, @ForAll Random random) {
    for (Rules rules : Rules.basic()) {
      TextSearcher searcher = rules.builder(Engine.AUTO).build(scenario.patterns());
      for (int length : List.of(random.nextInt(12), random.nextInt(80), 199, 200, 400, 401)) {
        int from = random.nextInt(scenario.text().length() + 1);
        String message =
            scenario.text().substring(from, Math.min(scenario.text().length(), from + length));
        List<Match> expected = Oracle.findAll(scenario.patterns(), message, rules);
        Utf8Text utf8 = new Utf8Text(message);
        assertThat(searcher.findAll(message)).as("%s %s", rules, message).isEqualTo(expected);
        assertThat(searcher.utf8().findAll(utf8.bytes))
            .as("%s %s", rules, message)
            .isEqualTo(utf8.inBytes(expected));
      }
    }
  }

  /** A set this large first drops the text that is not in its own letters. */
  @Property(tries = 3)
  void aLargeFilterMissesNothing(@ForAll Random random, @ForAll MatchKind kind) {
    List<String> patterns =
        Stream.generate(() -> draw(random, "abcdefghijké", 32)).limit(20_000).toList();
    List<String> planted = patterns.subList(0, 60);
    StringBuilder text = new StringBuilder();
    for (String pattern : planted) {
      text.append(draw(random, "0123 /北abk", random.nextInt(900)));
      text.append(random.nextBoolean() ? pattern : pattern.toUpperCase(Locale.ROOT));
    }
    for (boolean ignoreCase : List.of(false, true)) {
      Rules rules = new Rules(kind, ignoreCase, Rules.Boundary.ANYWHERE);
      TextSearcher searcher = rules.builder(Engine.DOUBLE_ARRAY).build(patterns);
      assertThat(searcher.prefilter()).startsWith("scalar");
      // The other patterns are too long to occur by chance.
      assertThat(searcher.findAll(text)).isEqualTo(Oracle.findAll(planted, text.toString(), rules));
    }
  }

  private static String draw(Random random, String letters, int length) {
    return random
        .ints(length, 0, letters.length())
        .mapToObj(at -> letters.substring(at, at + 1))
        .collect(Collectors.joining());
  }
}
