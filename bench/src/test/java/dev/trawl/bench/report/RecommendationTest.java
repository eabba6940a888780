package dev.trawl.bench.report;

import static dev.trawl.bench.report.Samples.COMPACT;
import static dev.trawl.bench.report.Samples.DENSE;
import static dev.trawl.bench.report.Samples.UTF8;
import static dev.trawl.bench.report.Samples.differing;
import static dev.trawl.bench.report.Samples.on;
import static dev.trawl.bench.report.Samples.result;
import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.Engine;
import dev.trawl.bench.contender.Call;
import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.contender.Task;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which contender is advised for one race, and why. */
class RecommendationTest {
  private static String advice(long maxMemory, Result... results) {
    Recommendation advice = new Recommendation(new Heat(List.of(results), List.of()), maxMemory);
    return (advice.sentence() + " " + String.join(" ", advice.reasons())).strip();
  }

  @Test
  void theFastestIsRecommendedWithItsMarginAndPayback() {
    // 9 ms more to build, and 9 ms less for each MB.
    assertThat(advice(Long.MAX_VALUE, DENSE, COMPACT))
        .contains(
            "Use Trawl DENSE",
            "10x the speed of",
            "for less than 1 MB of text in all, Trawl DOUBLE_ARRAY is done sooner");
  }

  @Test
  void aTieIsCalledAndGoesToTheSmaller() {
    assertThat(advice(Long.MAX_VALUE, DENSE, result(Contender.HANKCS, 970, 1, 1000)))
        .contains("Use hankcs", "level with Trawl DENSE")
        .doesNotContain("x the speed");
  }

  @Test
  void aTieCountsForAutoAndAMuchSmallerEngineIsNamed() {
    Result auto = result(Contender.AUTO, 950, 1, 900_000);
    assertThat(
            advice(
                Long.MAX_VALUE, auto, result(Contender.of(Engine.DOUBLE_ARRAY), 1000, 1, 800_000)))
        .startsWith("Use Trawl AUTO");
    assertThat(
            advice(Long.MAX_VALUE, auto, result(Contender.of(Engine.DOUBLE_ARRAY), 900, 1, 90_000)))
        .startsWith("Use Trawl AUTO")
        .contains("Trawl DOUBLE_ARRAY takes only 90 KB.");
  }

  @ParameterizedTest
  @CsvSource({
    "UNFILTERED, Use Trawl DENSE with no prefilter, true",
    "UNFILTERED_LINES, Use Trawl AUTO, false"
  })
  void anEngineAloneIsRecommendedIfItWonTheSameTask(String call, String advice, boolean alone) {
    Result unfiltered =
        new Result(
            Group.ENGINES,
            DENSE.data(),
            Task.PLAIN.with(Call.named(call)),
            Contender.of(Engine.DENSE),
            "",
            "DENSE",
            List.of(1097.0),
            1,
            false,
            1000,
            0,
            null,
            null,
            null);
    List<Result> all = List.of(result(Contender.AUTO, 341, 1, 1000), unfiltered);
    String summary =
        PlainText.summary(new Report(new Results(3, "", Long.MAX_VALUE, Map.of(), List.of(), all)));
    assertThat(summary.strip()).startsWith(advice);
    assertThat(summary.contains(".prefilter(false)")).isEqualTo(alone);
  }

  @Test
  void nothingOverTheMemoryLimitIsRecommended() {
    assertThat(advice(1_000_000, DENSE, COMPACT))
        .contains("Use Trawl DOUBLE_ARRAY", "Trawl DENSE is 10x as fast, but is over the memory");
    assertThat(advice(1000, DENSE, COMPACT)).isEqualTo("Nothing fits in 1 KB.");
  }

  @Test
  void anEngineOverTheBudgetIsOnlyAnAlternative() {
    Result auto = on("words", Call.STRING, Contender.AUTO, 100);
    assertThat(
            advice(
                Long.MAX_VALUE,
                auto,
                result(Contender.of(Engine.DOUBLE_ARRAY), 200, 1, 760_000_000)))
        .startsWith("Use Trawl AUTO")
        .contains("is over the memory budget: it takes 760 MB.");
  }

  @ParameterizedTest
  @CsvSource({
    "500, 2.0x the speed of hankcs (other matches), hankcs finds",
    "1000, level with hankcs (other matches), hankcs finds",
    "4000, 0.25x the speed of hankcs (other matches), 'hankcs is 4.0x as fast, but finds'"
  })
  void aPeerWithOtherMatchesIsMarkedAndNeverRecommended(double speed, String margin, String why) {
    assertThat(advice(Long.MAX_VALUE, DENSE, differing(Contender.HANKCS, speed)))
        .startsWith("Use Trawl DENSE: " + margin)
        .endsWith(
            why
                + " 1,200 matches instead of 3 (it lacks whole words), and first adds 'a' at char 7.");
  }

  @Test
  void onlyAContenderThatWouldReplaceAutoIsInDispute() {
    Result auto = result(Contender.AUTO, 100, 1, 1000);
    Result faster = result(Contender.of(Engine.DOUBLE_ARRAY), 150, 1, 1000);
    Result level = result(Contender.of(Engine.DOUBLE_ARRAY), 110, 1, 1000);
    Result other = differing(Contender.HANKCS, 900);
    assertThat(Recommendation.disputed(List.of(auto, faster, other), Long.MAX_VALUE))
        .containsExactly(auto, faster);
    assertThat(Recommendation.disputed(List.of(auto, level, other), Long.MAX_VALUE)).isEmpty();
  }

  @Test
  void theAdviceForUtf8IgnoresEnginesThatSearchedAString() {
    Result auto = on("words", UTF8, Contender.AUTO, 100);
    Result onString =
        new Result(
            Group.ENGINES,
            auto.data(),
            Task.PLAIN.unfiltered(),
            Contender.of(Engine.DENSE),
            "",
            "DENSE",
            List.of(900.0),
            1,
            false,
            1000,
            0,
            null,
            null,
            null);
    assertThat(Recommendation.allOf(List.of(auto, onString), Long.MAX_VALUE, Group.ENCODED))
        .extracting(advice -> advice.choice().orElseThrow())
        .containsExactly(auto);
  }
}
