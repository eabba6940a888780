package dev.trawl.bench.contender;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.api.MatchKind;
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
    return Contender.ALL.stream().filter(contender -> contender != Contender.HYPERSCAN);
  }

  @ParameterizedTest
  @MethodSource("onTheJvm")
  void everyMatchReachesTheTally(Contender contender) {
    Finder finder = contender.build(List.of("he", "she", "hers", "his"), Task.PLAIN);
    assertThat(Answer.of(finder.bind("ushers his", Task.Call.STRING))).isEqualTo(RIGHT);
  }

  @ParameterizedTest
  @CsvSource({"STRING", "UTF8_LINES"})
  void aFilterIsCreditedOnlyWhileItDoesTheWork(Task.Call call) {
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
    assertThat(Task.Call.PAGES.cut(text)).map(String::length).containsExactly(4_000, 4_000, 1_003);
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
    assertThat(Contender.HANKCS.obstacle(longest.with(Task.Call.UTF8))).contains("UTF-8 bytes");
  }

  @ParameterizedTest
  @CsvSource({"AUTO, 2", "ROKLENARCIC, 2", "ROBERT_BOR, 3", "HANKCS, 1"})
  void aPeerRunsInItsNearestMode(String contender, long matches) {
    Task tagging = Task.PLAIN.with(MatchKind.LEFTMOST_FIRST).matching(true, true);
    Finder finder = Contender.named(contender).build(List.of("new york", "york", "ark"), tagging);
    assertThat(Answer.of(finder.bind("New York ARK park", Task.Call.STRING)).matches())
        .isEqualTo(matches);
  }
}
