package dev.trawl.bench.contender;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.api.MatchKind;
import dev.trawl.bench.workload.Workload;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ContenderTest {
  /** In "ushers his": she at 1, he and hers at 2, and his at 7. */
  private static final Answer RIGHT = new Answer(4, 1 + 0 + 2 + 3, 1 + 2 + 2 + 7);

  static Stream<Contender> onTheJvm() {
    return Contender.ALL.stream()
        .filter(contender -> contender != Contender.HYPERSCAN && contender != Contender.NETTY);
  }

  @ParameterizedTest
  @CsvSource({
    "NETTY, STRING, misses 'he' at byte 8",
    "NETTY, UTF8_LINES, misses 'he' at byte 2 of line 2",
    "NETTY, BINARY, misses '6865' at byte 7",
    "HANKCS, STRING, ''"
  })
  void theFirstMatchThatDiffersIsShown(String name, String call, String phrase) {
    assertThat(firstDifference(Contender.named(name), Task.PLAIN.with(Call.named(call))))
        .isEqualTo(phrase);
  }

  @Test
  void soIsOneThatIsAdded() {
    assertThat(firstDifference(Contender.HANKCS, Task.PLAIN.matching(false, true)))
        .isEqualTo("adds 'she' at char 6");
  }

  private static String firstDifference(Contender contender, Task task) {
    Workload workload = new Workload(List.of("he", "she"), "\u00e9 he\nushers");
    return FirstDifference.of(
        contender, contender.build(workload.patterns(), task), workload, task);
  }

  @ParameterizedTest
  @CsvSource({"AUTO", "SPARSE", "KMP", "HANKCS", "ROKLENARCIC", "ROBERT_BOR", "NETTY"})
  void bytesAreRacedAsBytes(String name) {
    Task binary = Task.PLAIN.with(Call.Form.BINARY);
    Finder finder = Contender.named(name).build(List.of("\u00ff\0", "\u00c3"), binary);
    // In UTF-8, each of these high bytes would begin with c3.
    assertThat(Answer.of(finder.bind("\u00e9\u00ff\0\u00c3", binary.call())))
        .isEqualTo(new Answer(2, 1, 1 + 3));
  }

  @ParameterizedTest
  @CsvSource({
    "STRING, ''",
    "UTF8_LINES, 'UTF-8 bytes, line by line'",
    "NORMALIZED_LINES, 'line by line, after Normalizer and toLowerCase'",
    "UNFILTERED_LINES, 'line by line, no prefilter'",
    "DECODE, UTF-8 decoded to a String",
    "READER, a Reader",
    "INPUT_STREAM, an InputStream",
    "PACKETS, '1,500-byte packets'",
    "PARALLEL, in parallel",
    "VECTOR, with the Vector API",
    "ALL_ENGINES_WARM, after other engines have run",
    "PAGES, page by page",
    "NEW_JVM, 'line by line, in a new JVM'"
  })
  void aCallInAReleasedFileKeepsItsMeaning(String name, String words) {
    assertThat(Call.named(name).describe()).isEqualTo(words);
  }

  @ParameterizedTest
  @MethodSource("onTheJvm")
  void everyMatchReachesTheTally(Contender contender) {
    Finder finder = contender.build(List.of("he", "she", "hers", "his"), Task.PLAIN);
    assertThat(Answer.of(finder.bind("ushers his", Call.STRING))).isEqualTo(RIGHT);
  }

  @ParameterizedTest
  @CsvSource({"STRING", "UTF8_LINES"})
  void aFilterIsCreditedOnlyWhileItDoesTheWork(String name) {
    Call call = Call.named(name);
    Finder finder = Contender.AUTO.build(List.of("abracadabra"), Task.PLAIN.with(call));

    assertThat(Answer.of(finder.bind("nothing to see here\n".repeat(5_000), call)).matches())
        .isZero();
    assertThat(finder.engine()).isEqualTo("DENSE, scalar filter");
    assertThat(
            Answer.of(finder.bind(("abracadabra".repeat(9) + "\n").repeat(50_000), call)).matches())
        .isEqualTo(450_000);
    assertThat(finder.engine()).isEqualTo("DENSE");
  }

  @Test
  void pagesEndWithALineAndLoseNothing() {
    String text = ("x".repeat(999) + "\n").repeat(9) + "end";
    assertThat(Call.Cut.PAGES.apply(text)).map(String::length).containsExactly(4_000, 4_000, 1_003);
  }

  @Test
  void aWrongCountPatternOrOffsetDisagrees() {
    assertThat(List.of(new Answer(3, 6, 12), new Answer(4, 5, 12), new Answer(4, 6, 13)))
        .noneMatch(wrong -> wrong.agreesWith(RIGHT, Contender.HANKCS, Task.PLAIN));
    assertThat(RIGHT.agreesWith(RIGHT, Contender.HANKCS, Task.PLAIN)).isTrue();
  }

  @Test
  void aPeerSaysWhichOptionItLacks() {
    Task longest = Task.PLAIN.with(MatchKind.LEFTMOST_LONGEST);
    assertThat(Contender.HANKCS.lacks(longest)).contains("leftmost-longest");
    assertThat(Contender.ROKLENARCIC.lacks(longest)).isEmpty();
    assertThat(Contender.HANKCS.lacks(longest.matching(true, true)))
        .contains("leftmost-longest, ignoring case, whole words");
    assertThat(Contender.HANKCS.obstacle(longest)).isEmpty();
    assertThat(Contender.HANKCS.obstacle(longest.with(Call.Form.UTF8))).contains("UTF-8 bytes");
  }

  @ParameterizedTest
  @CsvSource({"AUTO, 2", "ROKLENARCIC, 2", "ROBERT_BOR, 3", "HANKCS, 1"})
  void aPeerRunsInItsNearestMode(String contender, long matches) {
    Task tagging = Task.PLAIN.with(MatchKind.LEFTMOST_FIRST).matching(true, true);
    Finder finder = Contender.named(contender).build(List.of("new york", "york", "ark"), tagging);
    assertThat(Answer.of(finder.bind("New York ARK park", Call.STRING)).matches())
        .isEqualTo(matches);
  }
}
