package dev.trawl.verify.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.trawl.Fold;
import dev.trawl.Term;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.ValueSearcher.Found;
import dev.trawl.api.MatchKind;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What a user who sets no further option must get. */
class SafeDefaultsTest {
  @ParameterizedTest
  @EnumSource(MatchKind.class)
  void secretsThatOverlapAreBothHidden(MatchKind kind) {
    assertThat(
            Trawl.builder()
                .matchKind(kind)
                .build("tok12Z", "Zq9-private")
                .redact("tok12Zq9-private", "X"))
        .isEqualTo("X");
  }

  static List<ThrowingCallable> unordered() {
    Trawl.Builder first = Trawl.builder().matchKind(MatchKind.LEFTMOST_FIRST);
    Map<Term, Integer> terms = Map.of(Term.of("a"), 1, Term.of("ab"), 2);
    return List.of(
        () -> first.build(Set.of("a", "ab")),
        () -> first.build(new HashMap<>(Map.of("a", 1, "ab", 2))),
        () -> first.buildGroups(Map.of("a", 1, "ab", 2).entrySet()),
        () -> first.buildLive(Map.of("a", 1, "ab", 2)),
        () -> first.buildTerms(terms.keySet()),
        () -> first.buildTerms(terms),
        () -> first.buildLiveTerms(terms));
  }

  @ParameterizedTest
  @MethodSource("unordered")
  void theFirstOfNoOrderIsRefused(ThrowingCallable build) {
    assertThatIllegalArgumentException().isThrownBy(build).withMessageContaining("LinkedHashMap");
  }

  @Test
  void anyOrderThatIsFixedIsKept() {
    Trawl.Builder first = Trawl.builder().matchKind(MatchKind.LEFTMOST_FIRST);

    assertThat(first.build(new LinkedHashSet<>(List.of("ab", "a"))).findPatterns("ab"))
        .containsExactly("ab");
    assertThat(first.build(new TreeMap<>(Map.of("ab", 1, "a", 2))).findValues("ab"))
        .containsExactly(2);
    assertThat(first.build(Set.of("a")).count("ab")).isEqualTo(1);
  }

  @Test
  void theKeyThatIsSpeltAsTheTextGivesTheReplacement() throws IOException {
    Map<String, String> map = new LinkedHashMap<>();
    map.put("us", "we");
    map.put("US", "USA");
    Trawl.Builder builder = Trawl.builder().ignoreCase(true);
    TextSearcher searcher = builder.build(map.keySet());
    StringWriter out = new StringWriter();
    searcher.replace(new StringReader("us US Us"), out, map);

    assertThat(
            List.of(
                searcher.replace("us US Us", map),
                out.toString(),
                builder.build(map).replace("us US Us", Found::value),
                builder.buildLive(map).snapshot().replace("us US Us", Found::value)))
        .containsOnly("we USA we");
    assertThat(searcher.replaceKeepingCase("us US Us", map)).isEqualTo("we USA We");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "CORP\\mira | CORP\\mira",
        "a\\\\b | a\\b",
        "\\=a\\* | =a*",
        "\\\"a\" | \"a\"",
        "a\\ | a\\"
      })
  void aBackslashEscapesOnlyASign(String written, String text) {
    assertThat(Term.parse(written)).isEqualTo(Term.of(text));
  }

  @Test
  void aJoinerIsInsideItsWord() {
    assertThat(
            Trawl.builder()
                .wholeWords(true)
                .build("می", "خواهم")
                .count("می\u200Cخواهم می\u200Dخواهم می"))
        .isEqualTo(1);
  }

  @Test
  void ligaturesAreTheirLetters() {
    TextSearcher searcher = Trawl.builder().fold(Fold.ACCENTS, Fold.CASE).build("soeur", "cæsar");

    assertThat(searcher.mask("sœur SŒUR Caesar CǢSAR", '*')).isEqualTo("**** **** ****** *****");
  }

  @Test
  void everyDashIsAHyphen() {
    TextSearcher searcher = Trawl.builder().fold(Fold.PUNCTUATION).build("a-b");

    assertThat(
            IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .filter(c -> Character.getType(c) == Character.DASH_PUNCTUATION))
        .contains(0x5BE)
        .allMatch(dash -> searcher.containsAny("a" + Character.toString(dash) + "b"));
  }
}
