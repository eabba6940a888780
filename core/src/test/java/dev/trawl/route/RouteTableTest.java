package dev.trawl.route;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.Hooks;
import dev.trawl.Trawl;
import dev.trawl.bench.workload.Workloads;
import dev.trawl.terms.TestHooks;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The routes of the reference workloads, without the Vector API. */
class RouteTableTest {
  /** Returns those for messages and for long blocks, and then any that UTF-8 has of its own. */
  private static List<String> routesOf(String workload, boolean wholeWords) {
    List<String> routes = new ArrayList<>();
    TestHooks noting =
        new RouteHooks() {
          @Override
          public FastRoute choose(RouteTable table, boolean forLongBlocks) {
            FastRoute route = table.choose(forLongBlocks);
            routes.add(
                route == null ? "none" : route.describe().replaceAll("^scalar \\(|\\)$", ""));
            return route;
          }
        };
    Hooks.apply(noting, Trawl.builder())
        .wholeWords(wholeWords)
        .build(Workloads.named(workload).patterns())
        .utf8()
        .prefilter();
    return routes;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          en-5     | false | sampling of a few 4-grams, stride 6 | the same | the same
          en-50    | false | shift-or of 3-grams, stride 2 | the same | the same
          en-1k    | false | shift-or of 4-grams, stride 2 | the same | the same
          en-10k   | false | shift-or of 4-grams | the same | the same
          en-all   | false | none | the same | the same
          zh-all   | false | none | the same | the same
          dna-10k  | false | sampling of 12-grams, stride 9 | the same | the same
          eu-5     | false | sampling of a few 3-grams, stride 6 | the same | the same
          eu-mixed | false | shift-or of pairs | 7 probes | the same
          eu-2k    | false | shift-or of 3-grams | the same | the same
          el-5     | false | shift-or of 2-grams, stride 2 | 5 probes | sampling of a few 5-grams, stride 4
          el-500   | false | shift-or of 3-grams | the same | shift-or of 6-grams, stride 2, and shift-or of 3-grams under 7
          zh-5     | false | shift-or of chars | 5 probes | the same
          zh-500   | false | shift-or of chars | shift-or of pairs | shift-or of 3-grams, stride 2
          zh-10k   | false | none | the same | shift-or of 4-grams
          mixed-1k | false | shift-or of 3-grams, and shift-or of pairs under 3 | the same | shift-or of 4-grams, stride 2, and shift-or of pairs under 7
          en-1k    | true  | word table | shift-or of 4-grams, stride 2 | the same
          en-10k   | true  | word table | the same | the same
          """)
  void eachWorkloadGetsItsRoute(
      String workload, boolean wholeWords, String messages, String longBlocks, String longUtf8) {
    List<String> routes = routesOf(workload, wholeWords);
    String forChars = longBlocks.equals("the same") ? messages : longBlocks;

    assertThat(routes).startsWith(messages, forChars);
    assertThat(routes).last().isEqualTo(longUtf8.equals("the same") ? forChars : longUtf8);
  }

  @Test
  @Tag("slow")
  void aMillionHostNamesAreSampled() {
    assertThat(routesOf("hosts-1m", true)).hasSize(2).containsOnly("sampling of 7-grams, stride 5");
  }
}
