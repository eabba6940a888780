package dev.trawl.bench.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.Engine;
import dev.trawl.bench.contender.Contender;
import dev.trawl.bench.contender.Task;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The report says no more than its figures support. */
class TrustTest {
  private static final Contender COMPACT = Contender.of(Engine.DOUBLE_ARRAY);

  /** Takes the speed of each fork. */
  private static Result result(
      Contender contender, String forks, boolean once, long bytes, Double coreShare) {
    List<Double> speeds =
        Stream.of(forks.split(" "))
            .flatMap(
                speed -> Collections.nCopies(Result.ITERATIONS, Double.valueOf(speed)).stream())
            .toList();
    double millis = contender.isTrawl() ? 500 : 2;
    Engine layout = contender == Contender.AUTO ? Engine.DENSE : null;
    return new Result(
        Group.WORKLOAD,
        new Result.Data("words", 10, 50, 1000, 1000, 3),
        Task.PLAIN,
        contender,
        "",
        "",
        speeds,
        millis,
        once,
        bytes,
        0,
        null,
        layout,
        coreShare);
  }

  private static Report reportOf(Result... results) {
    return new Report(
        new Results(Results.VERSION, "", Long.MAX_VALUE, Map.of(), List.of(), List.of(results)));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "narrow ranges that overlap, 100 120, 110 130, CLOSE",
    "narrow ranges apart, 200 220, 100 120, FASTER",
    "wide ranges that overlap, 58 229, 21 78, NOISY",
    "a wide range around a narrow one, 50 150, 99 101, NOISY",
    "a gap that the noise could explain, 100 300, 90, NOISY",
    "a gap beyond any noise, 100 300, 2, FASTER",
    "one fork each, 100, 58, FASTER",
    "the fewer forks set the margin, 100 100 100 100, 80, CLOSE"
  })
  void threeThingsAreToldApart(String name, String one, String other, Gap gap) {
    assertThat(
            result(Contender.AUTO, one, false, 1, null)
                .against(result(COMPACT, other, false, 1, null)))
        .as(name)
        .isEqualTo(gap);
  }

  @Test
  void aReleasedRunOnABusyMachineIsRedrawnAsNoisy() {
    Report report = new Report(Results.read(Path.of("src/test/resources/results-v5-busy.json")));
    assertThat(PlainText.summary(report).strip())
        .startsWith("This run was too noisy to say")
        .contains("run it again", "Trawl AUTO", "3.8x (too noisy to say)");
    assertThat(PlainText.markdown(report))
        .doesNotContain(
            "level with", "(tie)", "ties with", "| fastest |", "done sooner", "roklenarcic, 10x");
  }

  @Test
  void aNoisyRaceIsNotChartedInOrderOfSpeed() {
    Result slower = result(Contender.AUTO, "21 78", false, 1, null);
    Result faster = result(Contender.HANKCS, "58 229", false, 1, null);
    Section.Chart bars =
        (Section.Chart)
            Standings.speed(List.of(new Heat(List.of(slower, faster), List.of()))).get(0);
    assertThat(bars.series())
        .extracting(Section.Series::contender)
        .containsExactly(Contender.AUTO, Contender.HANKCS);
  }

  @Test
  void aSmallSettingIsNamedOnceAndSeveralPeersReadAsAList() {
    Report report =
        reportOf(
            result(Contender.AUTO, "400", false, 9_000_000, 1.0),
            result(COMPACT, "390", false, 1_000_000, 1.0),
            result(Contender.HANKCS, "50", false, 2_000_000, 1.0),
            result(Contender.ROKLENARCIC, "50", false, 3_000_000, 1.0),
            result(Contender.ROBERT_BOR, "50", false, 4_000_000, 1.0));
    assertThat(PlainText.summary(report))
        .contains("hankcs (2 MB), roklenarcic (3 MB) and robert-bor (4 MB) are smaller")
        .contains("DOUBLE_ARRAY (1 MB)")
        .doesNotContain("takes only");
  }

  @Test
  void aSharedCoreIsNoiseEvenIfTheSpeedsAreSteady() {
    assertThat(
            PlainText.summary(
                    reportOf(
                        result(Contender.AUTO, "100 101", false, 1, 0.5),
                        result(Contender.HANKCS, "50 51", false, 1, 0.5)))
                .strip())
        .startsWith(
            "This run was too noisy to say which is fastest: other work took 50% of the core.");
  }

  @ParameterizedTest
  @CsvSource({"false,false,true", "true,false,false", "false,true,false", "true,true,false"})
  void onlyWarmBuildsAreCompared(boolean ownOnce, boolean peerOnce, boolean compared) {
    String page =
        PlainText.markdown(
            reportOf(
                result(Contender.AUTO, "400", ownOnce, 1, 1.0),
                result(Contender.HANKCS, "50", peerOnce, 1, 1.0)));
    assertThat(List.of(page.contains("hankcs, 250x"), page.contains("done sooner")))
        .containsOnly(compared);
  }

  @Test
  void aSmallerPeerIsNamedWithTheSettingThatComesNearest() {
    Report report =
        reportOf(
            result(Contender.AUTO, "400", false, 13_800_000, 1.0),
            result(COMPACT, "200", false, 1_500_000, 1.0),
            result(Contender.of(Engine.SPARSE), "100", false, 1_000_000, 1.0),
            result(Contender.HANKCS, "50", false, 2_400_000, 1.0),
            result(Contender.HYPERSCAN, "50", false, 1_000, 1.0));
    assertThat(PlainText.summary(report))
        .contains(
            "hankcs (2.4 MB) is smaller than Trawl AUTO (13.8 MB).",
            "DOUBLE_ARRAY (1.5 MB), whose speed against Trawl AUTO is 0.5x.");
    assertThat(PlainText.markdown(report))
        .contains("| 13.8 MB | hankcs (2.4 MB) | DOUBLE_ARRAY (1.5 MB) | 0.5x |");
  }
}
