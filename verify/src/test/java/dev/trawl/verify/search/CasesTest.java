package dev.trawl.verify.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import dev.trawl.Engine;
import dev.trawl.Trawl;
import dev.trawl.WordRule;
import dev.trawl.api.Match;
import dev.trawl.api.MatchKind;
import dev.trawl.api.Searcher;
import dev.trawl.bench.workload.Resources;
import dev.trawl.verify.support.Oracle;
import dev.trawl.verify.support.Rules;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Small inputs on which other libraries go wrong. */
class CasesTest {
  record Case(
      String name,
      List<String> patterns,
      String text,
      MatchKind kind,
      boolean ignoreCase,
      boolean wholeWords,
      List<List<Integer>> matches) {
    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Case> cases() {
    return Resources.text("/cases.jsonl")
        .lines()
        .map(line -> new Gson().fromJson(line, Case.class));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void everyImplementationAndTheOracleAreRight(Case given) {
    Rules rules =
        new Rules(
            given.kind,
            given.ignoreCase,
            given.wholeWords ? Rules.Boundary.STANDARD : Rules.Boundary.ANYWHERE);
    List<Match> expected =
        given.matches.stream().map(m -> new Match(m.get(0), m.get(1), m.get(2))).toList();
    assertThat(Oracle.findAll(given.patterns, given.text, rules)).isEqualTo(expected);
    rules
        .implementations(given.patterns)
        .forEach(
            (name, searcher) ->
                assertThat(searcher.findAll(given.text)).as(name).isEqualTo(expected));
  }

  @ParameterizedTest
  @EnumSource(MatchKind.class)
  void aLoneMatchIsFoundOnEitherSideOfEveryEdge(MatchKind kind) {
    String word = "needle-in-hay";
    for (Engine engine : Rules.ENGINES) {
      for (boolean prefilter : List.of(false, true)) {
        Searcher searcher =
            Trawl.builder()
                .engine(engine)
                .matchKind(kind)
                .prefilter(prefilter)
                .build(List.of(word));
        for (int edge : List.of(512, 1024, 7168, 8192, 16_384 - word.length())) {
          for (int at = edge - 2 * word.length(); at <= edge + 2; at++) {
            String text = ".".repeat(at) + word + ".".repeat(17_000 - at);
            assertThat(searcher.findAll(text))
                .as("%s", engine)
                .containsExactly(new Match(0, at, at + word.length()));
          }
        }
      }
    }
  }

  @Test
  void mixedCjkFindsWordsThatNoSpaceSetsApart() {
    Searcher searcher =
        Trawl.builder().wordRule(WordRule.mixedCjk()).build(List.of("北京", "iPhone", "ass"));
    assertThat(searcher.findAll("我在北京买iPhone手机"))
        .containsExactly(new Match(0, 2, 4), new Match(1, 5, 11));
    assertThat(searcher.findAll("class")).isEmpty();
  }

  @Test
  void aCustomWordRuleCoversBothCasesWhenCaseIsIgnored() {
    WordRule lowerCase = WordRule.of(c -> c >= 'a' && c <= 'z');
    assertThat(Trawl.builder().wordRule(lowerCase).build(List.of("b")).count("Ab ab")).isEqualTo(1);
    assertThat(
            Trawl.builder().wordRule(lowerCase).ignoreCase(true).build(List.of("b")).count("Ab ab"))
        .isZero();
  }

  /** The alphabet and the offsets rely on both. */
  @Test
  void foldingIsIdempotentAndKeepsUtf16Length() {
    Rules rules = new Rules(MatchKind.OVERLAPPING, true, Rules.Boundary.ANYWHERE);
    assertThat(
            IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .filter(
                    c ->
                        rules.fold(rules.fold(c)) != rules.fold(c)
                            || Character.charCount(rules.fold(c)) != Character.charCount(c)))
        .isEmpty();
  }
}
