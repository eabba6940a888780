package dev.trawl.verify.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trawl.Engine;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.api.Match;
import dev.trawl.api.MatchKind;
import dev.trawl.verify.support.Oracle;
import dev.trawl.verify.support.Pieces;
import dev.trawl.verify.support.Rules;
import dev.trawl.verify.support.Utf8Text;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ParallelTest {
  static Stream<Arguments> cases() {
    Random random = new Random(1);
    String mixed =
        random
            .ints(700_000, 0, 7)
            .mapToObj(i -> "aaabbé ".substring(i, i + 1))
            .collect(Collectors.joining());
    return Stream.of(MatchKind.values())
        .flatMap(
            kind ->
                Stream.of(
                    Arguments.of(
                        kind, "mixed", List.of("ab", "aab", "baé", "abab", "é a", "ba"), mixed),
                    // Where a leftmost match of these begins depends on everything before it.
                    Arguments.of(
                        kind, "out of step", List.of("aaaaaaaaaaa"), "b" + "a".repeat(700_000)),
                    Arguments.of(
                        kind,
                        "too many to buffer",
                        List.of("aaa", "a", "a", "aa", "a"),
                        "a".repeat(400_000))));
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("cases")
  void givesTheSameMatchesInTheSameOrder(
      MatchKind kind, String name, List<String> patterns, String text) {
    List<Match> expected =
        Oracle.findAll(patterns, text, new Rules(kind, false, Rules.Boundary.ANYWHERE));
    Utf8Text utf8 = new Utf8Text(text);
    for (Engine engine : Rules.ENGINES) {
      TextSearcher searcher = Trawl.builder().engine(engine).matchKind(kind).build(patterns);
      Pieces found = new Pieces();
      searcher.scanParallel(text, found::onMatch);
      assertThat(found.matches.equals(expected)).as("%s", engine).isTrue();
    }
    Pieces found = new Pieces();
    Trawl.builder()
        .matchKind(kind)
        .build(patterns)
        .utf8()
        .scanParallel(ByteBuffer.wrap(utf8.bytes), found::onMatch);
    assertThat(found.matches.equals(utf8.inBytes(expected))).isTrue();
  }

  @Test
  void whatTheTextThrowsArrivesAsItIsFromAnyThread() {
    RuntimeException fault = new IllegalStateException("unreadable");
    CharSequence text =
        new CharSequence() {
          @Override
          public int length() {
            return 3_000_000;
          }

          @Override
          public char charAt(int at) {
            if (at > 1_000_000) {
              throw fault;
            }
            return ' ';
          }

          @Override
          public CharSequence subSequence(int from, int to) {
            throw new UnsupportedOperationException();
          }

          @Override
          public String toString() {
            return "a text that fails";
          }
        };
    TextSearcher searcher = Trawl.builder().build("x");
    for (int run = 0; run < 5; run++) {
      assertThatThrownBy(() -> searcher.scanParallel(text, (pattern, start, end) -> true))
          .isSameAs(fault);
    }
  }

  @Test
  void stopsWhenToldAndCallsOnlyOnTheCallersThread() {
    List<Thread> callers = new ArrayList<>();
    Trawl.builder()
        .build(List.of("x"))
        .scanParallel(
            ("x" + " ".repeat(99_999)).repeat(30),
            (pattern, start, end) -> callers.add(Thread.currentThread()) && callers.size() < 20);
    assertThat(callers).hasSize(20).containsOnly(Thread.currentThread());
  }
}
