package dev.trawl.bench.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens the results.json files that released versions wrote. */
class SavedResultsTest {
  private static final Path SAVED = Path.of("src/test/resources/results-v1.json");

  @Test
  void resultsOfFormatVersion1AreRedrawn() {
    Report report = new Report(Results.read(SAVED));
    assertThat(PlainText.summary(report))
        .contains("your data, ignoring case: 1,000 patterns", "lacks ignoring case")
        .contains(".ignoreCase(true)");
  }

  @Test
  void resultsOfFormatVersion2AreRedrawn() {
    Results results = Results.read(SAVED.resolveSibling("results-v2.json"));
    assertThat(results.version()).isEqualTo(2);
    assertThat(PlainText.summary(new Report(results)))
        .contains("your data, ignoring case: 1,000 patterns", "A note.");
  }

  @ParameterizedTest
  @CsvSource({"3, robert-bor", "4, finds 14 matches instead of 3", "6, Hyperscan"})
  void laterResultsAreRedrawn(int version, String phrase) {
    Results results = Results.read(SAVED.resolveSibling("results-v" + version + ".json"));

    assertThat(results.version()).isEqualTo(version);
    assertThat(PlainText.summary(new Report(results)))
        .contains("200 patterns", "robert-bor", phrase);
  }

  @Test
  void resultsWithPagesAndANewJvmAreRedrawn() {
    assertThat(new Report(Results.read(SAVED.resolveSibling("results-v5.json"))).sections())
        .extracting(Section::title)
        .contains("Pages", "A new JVM");
  }

  @Test
  void resultsWithAFirstDifferenceAreRedrawn() {
    Results results = Results.read(SAVED.resolveSibling("results-v7.json"));

    assertThat(results.version()).isEqualTo(7);
    assertThat(PlainText.summary(new Report(results))).contains("Netty", "first misses 'he'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../README.md", "../docs/benchmarks.md"})
  void theManualHasTheFiguresOfThePublishedRun(Path file) throws IOException {
    String page = Files.readString(file);

    assertThat(page).contains("<!-- figures: ");
    assertThat(Manual.withFigures(page, Results.read(Path.of("../docs/results.json"))))
        .isEqualTo(page);
  }

  @ParameterizedTest
  @CsvSource({"folds,null", "folds,\"NONE\"", "groups,null", "exceptions,null"})
  void aDamagedListOfRulesIsRefused(String list, String item, @TempDir Path folder)
      throws IOException {
    String saved = Files.readString(SAVED.resolveSibling("results-v6.json"));
    Path file =
        Files.writeString(
            folder.resolve("results.json"), saved.replace(list + "\": [", list + "\": [" + item));
    assertThatThrownBy(() -> Results.read(file)).hasMessageContaining("not a whole results.json");
  }

  @ParameterizedTest
  @CsvSource({"DENSE,dense", "STRING,", "setting,settings", "speeds,speed", "8991484,NaN"})
  void damagedResultsAreRefused(String good, String bad, @TempDir Path folder) throws IOException {
    String damaged = Files.readString(SAVED).replace(good, String.valueOf(bad));
    Path file = Files.writeString(folder.resolve("results.json"), damaged);
    assertThatThrownBy(() -> Results.read(file)).hasMessageContaining("not a whole results.json");
  }
}
