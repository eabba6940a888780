package dev.trawl.verify.select;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.Fold;
import dev.trawl.LiveDictionary;
import dev.trawl.Term;
import dev.trawl.TextFeed;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.WordRule;
import dev.trawl.api.MatchKind;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openjdk.jol.info.GraphLayout;

/** Patterns that lie inside one another, with the options that must look at each occurrence. */
@Tag("small-heap")
@Timeout(60)
class NestingTest {
  private static final List<String> NESTED =
      IntStream.rangeClosed(1, 2_000).mapToObj("a"::repeat).toList();

  static List<Named<Trawl.Builder>> options() {
    return List.of(
        Named.of("an exception", Trawl.builder().except(List.of("zz"))),
        Named.of("folding", Trawl.builder().fold(Fold.values())),
        Named.of("both", Trawl.builder().fold(Fold.values()).except(List.of("zz"))));
  }

  /** There are four billion occurrences, which could be neither held nor visited in time. */
  @ParameterizedTest
  @MethodSource("options")
  void theLongestKindStopsAtTheOccurrenceThatWins(Trawl.Builder builder) {
    assertThat(
            builder
                .matchKind(MatchKind.LEFTMOST_LONGEST)
                .build(NESTED)
                .findAll("a".repeat(2_000_000)))
        .hasSize(1_000)
        .allMatch(match -> match.patternIndex() == 1_999);
  }

  @ParameterizedTest
  @MethodSource("options")
  void hidingStopsAtTheLongestOccurrence(Trawl.Builder builder) {
    assertThat(
            builder
                .matchKind(MatchKind.LEFTMOST_FIRST)
                .build(NESTED)
                .redact("a".repeat(4_000_000), "X"))
        .isEqualTo("X");
  }

  @Test
  void anExactTermBesideThemChangesNothing() {
    List<Term> terms =
        Stream.concat(NESTED.stream().map(Term::of), Stream.of(Term.parse("=WHO"))).toList();
    TextSearcher searcher =
        Trawl.builder().fold(Fold.CASE).matchKind(MatchKind.LEFTMOST_LONGEST).buildTerms(terms);

    assertThat(searcher.count("a".repeat(4_000_000) + "WHO")).isEqualTo(2_001);
  }

  @ParameterizedTest
  @CsvSource({"LEFTMOST_LONGEST, 2001", "OVERLAPPING, 7998001001"})
  void norDoesAPendingChange(MatchKind kind, long count) {
    LiveDictionary<Integer> live = Trawl.builder().matchKind(kind).buildLive(Map.of());
    live.update(batch -> NESTED.forEach(pattern -> batch.put(pattern, 0)));
    live.merge();
    live.put("b", 1);
    String text = "a".repeat(4_000_000) + "b";

    assertThat(live.snapshot().count(text)).isEqualTo(count);
    assertThat(live.snapshot().redact(text, "X")).isEqualTo("X");
  }

  @Test
  void soItDoesUnderTheProseRule() {
    List<String> phrases =
        IntStream.range(0, 1_000).mapToObj(count -> "a" + " a".repeat(count)).toList();
    assertThat(
            Trawl.builder()
                .wordRule(WordRule.prose())
                .matchKind(MatchKind.LEFTMOST_LONGEST)
                .build(phrases)
                .findAll("a ".repeat(4_000_000)))
        .hasSize(4_000)
        .allMatch(match -> match.patternIndex() == 999);
  }

  @ParameterizedTest
  @EnumSource(MatchKind.class)
  void anIdleFeedDoesNotHoldTheOccurrences(MatchKind kind) {
    TextSearcher searcher =
        Trawl.builder().matchKind(kind).except(List.of("zz")).build(NESTED.subList(0, 100));
    try (TextFeed feed = searcher.feed((pattern, start, end) -> true)) {
      feed.push("a".repeat(10_000));
      assertThat(
              GraphLayout.parseInstance(feed, searcher).totalSize()
                  - GraphLayout.parseInstance(searcher).totalSize())
          .isLessThan(10_000);
    }
  }
}
