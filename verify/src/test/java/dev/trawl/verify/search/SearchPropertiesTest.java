package dev.trawl.verify.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.Engine;
import dev.trawl.api.Match;
import dev.trawl.api.Searcher;
import dev.trawl.verify.support.Rules;
import dev.trawl.verify.support.Scenario;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Every implementation, kind and option, against the oracle. */
class SearchPropertiesTest {
  @Provide
  Arbitrary<Scenario> small() {
    return Scenario.small();
  }

  @Provide
  Arbitrary<Scenario> large() {
    return Scenario.large();
  }

  @Property
  void everyMethodAgreesWithTheOracle(@ForAll("small") Scenario scenario) {
    String text = scenario.text();
    for (Rules rules : Rules.every(Rules.Boundary.values())) {
      List<Match> expected = scenario.expected(rules);
      rules
          .implementations(scenario.patterns())
          .forEach(
              (name, searcher) -> {
                assertThat(searcher.findAll(text)).as(name).isEqualTo(expected);
                assertThat(searcher.findFirst(text))
                    .as(name)
                    .isEqualTo(expected.stream().findFirst());
                assertThat(searcher.containsAny(text)).as(name).isEqualTo(!expected.isEmpty());
                assertThat(searcher.count(text)).as(name).isEqualTo(expected.size());
                List<Match> firstTwo = new ArrayList<>();
                searcher.scan(
                    text,
                    (pattern, start, end) ->
                        firstTwo.add(new Match(pattern, start, end)) && firstTwo.size() < 2);
                assertThat(firstTwo).as(name).isEqualTo(expected.stream().limit(2).toList());
              });
    }
  }

  @Property
  void matchesCrossLaneAndBlockEdges(@ForAll("large") Scenario scenario) {
    for (Rules rules : Rules.basic()) {
      List<Match> expected = scenario.expected(rules);
      rules
          .implementations(scenario.patterns())
          .forEach(
              (name, searcher) ->
                  assertThat(searcher.findAll(scenario.text())).as(name).isEqualTo(expected));
    }
  }

  @Property
  @SuppressWarnings({"JdkObsolete", "UnnecessaryStringBuilder"}) // These types are the point.
  void anyCharSequenceWillDo(@ForAll("small") Scenario scenario) {
    String text = scenario.text();
    for (Rules rules : Rules.basic()) {
      Searcher searcher = rules.builder(Engine.AUTO).build(scenario.patterns());
      for (CharSequence view :
          List.of(
              new StringBuilder(text),
              new StringBuffer(text),
              CharBuffer.wrap("xx" + text + "a", 2, 2 + text.length()))) {
        assertThat(searcher.findAll(view)).as("%s", rules).isEqualTo(scenario.expected(rules));
      }
    }
  }
}
