package dev.trawl.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.Engine;
import dev.trawl.TextSearcher;
import dev.trawl.api.Match;
import java.util.List;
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
}
