package dev.trawl.bench.report;

import static dev.trawl.bench.report.Samples.DENSE;
import static dev.trawl.bench.report.Samples.LINES;
import static dev.trawl.bench.report.Samples.UTF8;
import static dev.trawl.bench.report.Samples.differing;
import static dev.trawl.bench.report.Samples.on;
import static dev.trawl.bench.report.Samples.reportOf;
import static dev.trawl.bench.report.Samples.result;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.trawl.Engine;
import dev.trawl.bench.contender.Call;
import dev.trawl.bench.contender.Contender;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the report of a whole run says. */
class ReportTest {
  @Test
  void errorsAndTiesAreTakenAcrossForks() {
    Result twoForks =
        result(
            Contender.of(Engine.DENSE),
            List.of(700.0, 700.0, 700.0, 700.0, 1100.0, 1100.0, 1100.0, 1100.0),
            1,
            1000);
    assertThat(Figures.speed(twoForks)).isEqualTo("900 ± 200");
    assertThat(new Lead(DENSE, result(Contender.of(Engine.SPARSE), 770, 1, 1000)))
        .as("one fork")
        .hasToString("1.3x (tie)");
    assertThat(
            new Lead(
                result(Contender.of(Engine.DENSE), Collections.nCopies(12, 1000.0), 1, 1000),
                result(Contender.of(Engine.SPARSE), Collections.nCopies(12, 770.0), 1, 1000)))
        .hasToString("1.3x");
  }

  @Test
  void theAnswerAndItsJavaComeFirst() {
    Report report =
        new Report(
            new Results(
                2,
                "",
                Long.MAX_VALUE,
                Map.of(),
                List.of(),
                List.of(DENSE, result(Contender.HANKCS, 100, 1, 1000))));
    assertThat(PlainText.summary(report).strip())
        .startsWith(
            "Use Trawl DENSE: 10x the speed of hankcs, in 8 MB.\n\n    TextSearcher searcher =");
  }

  @Test
  void aWorkloadThatIsRacedOnlyByTheLineIsDescribed() {
    Report report =
        reportOf(
            on("en-1k", Call.STRING, Contender.AUTO, 100),
            on("en-capitals", LINES, Contender.AUTO, 100));
    assertThat(PlainText.markdown(report)).contains("| en-1k, en-capitals |");
  }

  /** Returns a report in which AUTO wins by 9x and by 5x, beside the other results. */
  private static Report twoWinsAnd(Result... others) {
    Call call = Call.STRING;
    Stream<Result> wins =
        Stream.of(
            on("a", call, Contender.AUTO, 900),
            on("a", call, Contender.HANKCS, 100),
            on("b", call, Contender.AUTO, 500),
            on("b", call, Contender.HANKCS, 100));
    return reportOf(Stream.concat(wins, Stream.of(others)).toArray(Result[]::new));
  }

  @Test
  void theHeadlineCoversTheWorkloadsThatWereLostToo() {
    Report report =
        twoWinsAnd(
            on("c", Call.STRING, Contender.AUTO, 50),
            on("c", Call.STRING, Contender.HANKCS, 100),
            on("d", LINES, Contender.AUTO, 25),
            on("d", LINES, Contender.HANKCS, 100));
    assertThat(PlainText.markdown(report))
        .contains(
            "Use Trawl AUTO, except on c. Over all 4 workloads, it has 0.25x to 9.0x the speed")
        .doesNotContain("leaves out");
  }

  @Test
  void theHeadlineSaysWhatItsRangeLeavesOut() {
    Report report =
        twoWinsAnd(
            on("c", LINES, Contender.AUTO, 60, 90, 90, 120), on("c", LINES, Contender.HANKCS, 100));
    assertThat(PlainText.markdown(report))
        .contains("5.0x to 9.0x the speed of the fastest other JVM library once warm")
        .contains("The range leaves out what was too noisy to say: 1 of the 3 races.");
  }

  @Test
  void aDifferenceIsSavedAndRedrawn(@TempDir Path folder) throws IOException {
    List<Result> both = List.of(DENSE, differing(Contender.HANKCS, 500));
    Results results = new Results(Results.VERSION, "", Long.MAX_VALUE, Map.of(), List.of(), both);
    results.write(folder.resolve("results.json"));
    assertThat(Results.read(folder.resolve("results.json"))).isEqualTo(results);
  }

  @Test
  void aWorkloadIsDescribedWhereverItIsNamed() {
    Report report =
        reportOf(
            on("en-5", Call.STRING, Contender.AUTO, 100),
            on("en-5", Call.STRING, Contender.HANKCS, 400),
            on("zh-5", Call.STRING, Contender.AUTO, 400));
    assertThat(
            PlainText.markdown(report)
                .lines()
                .filter(line -> line.contains("en-5") && !line.contains("WordNet")))
        .hasSizeGreaterThan(4)
        .allMatch(line -> line.contains("10 English words"));
  }

  @Test
  void lossesNameTheJvmLibraryAndIncludeUtf8() {
    Report report =
        reportOf(
            on("a", Call.STRING, Contender.AUTO, 400),
            on("a", Call.STRING, Contender.HANKCS, 250),
            on("a", Call.STRING, Contender.HYPERSCAN, 450),
            on("a", UTF8, Contender.AUTO, 100));
    assertThat(PlainText.markdown(report))
        .contains("| hankcs, 2.5x | Hyperscan, 4.5x |", "|  | Hyperscan, 1.1x (tie) |");
  }

  @Test
  void theRowForUtf8HasTheRivalThatTheLossesName() {
    Report report =
        reportOf(
            on("a", Call.STRING, Contender.AUTO, 400),
            on("a", Call.STRING, Contender.HANKCS, 250),
            on("a", UTF8, Contender.AUTO, 100),
            on("a", UTF8, Contender.NETTY, 50));
    assertThat(PlainText.markdown(report))
        .contains("| a, UTF-8 bytes | Trawl AUTO (DENSE) | 100 | hankcs | 0.4x |")
        .contains("| a, UTF-8 bytes | hankcs, 2.5x |");
  }

  @ParameterizedTest
  @CsvSource({"10000, 'Long text or pages, up to 10,000 words'", "10001, Larger lists"})
  void theReadmeCountsTenThousandWordsAsASmallList(int patterns, String job) {
    Result.Data data = new Result.Data("en-10k", patterns, 50, 1000, 1000, 3);
    Results results =
        reportOf(
                on(data, Call.STRING, Contender.AUTO, 400),
                on(data, Call.STRING, Contender.NETTY, 100))
            .results();
    String page = "Before\n<!-- figures: Best and worst cases -->\nstale\n<!-- end -->\nAfter\n";
    assertThat(Manual.withFigures(page, results))
        .startsWith("Before\n<!-- figures: Best and worst cases -->\n\n| Job |")
        .contains("\n| " + job + " | ", " | 4.0x |")
        .doesNotContain("stale")
        .endsWith("<!-- end -->\nAfter\n");
    assertThat(PlainText.markdown(new Report(results))).doesNotContain("Best and worst");
  }

  @Test
  void noNameControlsTheTerminal() {
    String name = "\u001b[2J\u009b\u202e";
    Results results =
        new Results(
            7,
            name,
            Long.MAX_VALUE,
            Map.of(name, name),
            List.of(name),
            List.of(on(name, Call.STRING, Contender.AUTO, 1)));
    assertThat(
            List.of(
                PlainText.summary(new Report(results)), PlainText.markdown(new Report(results))))
        .allSatisfy(
            text ->
                assertThat(text).contains("u001b").doesNotContain("\u001b", "\u009b", "\u202e"));
  }

  @Test
  void noWinIsClaimedWhereNoOtherLibraryRan() {
    assertThat(PlainText.markdown(reportOf(on("a", Call.STRING, Contender.AUTO, 400))))
        .contains("No other library was timed");
  }

  @Test
  void slopesAndCrossingsAreTakenOnLogScales() {
    var kmp = new Section.Series(Contender.KMP, List.of(List.of(1.0, 0.1), List.of(100.0, 10.0)));
    var auto = new Section.Series(Contender.AUTO, List.of(List.of(1.0, 1.0), List.of(100.0, 1.0)));
    assertThat(Sweeps.slope(kmp.points())).isCloseTo(1, within(1e-9));
    assertThat(Sweeps.crossing(kmp, auto)).endsWith("at about k = 10.");
  }

  @Test
  void usersTextStaysText() {
    String hostile = "<img src=x onerror=alert(1)>";
    Report report =
        new Report(
            new Results(
                1,
                hostile,
                Long.MAX_VALUE,
                Map.of("JVM", hostile),
                List.of(hostile),
                List.of(DENSE)));
    assertThat(HtmlPage.of(report)).doesNotContain("<img src=x").contains("&lt;img src=x");
    assertThat(PlainText.markdown(report)).contains("\\<img src=x onerror=alert(1)\\>");
  }
}
