package dev.trawl.verify.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.Fold;
import dev.trawl.Hooks;
import dev.trawl.Term;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.WordRule;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Matches with an edge between two letters, which must not be taken for parts of a word. */
class EdgesBetweenLettersTest {
  static Stream<Arguments> matchesInsideLetters() {
    return Stream.of(
        Arguments.of(prose(), Term.of("scam").prefix(), "a scammer"),
        Arguments.of(prose(), Term.of("scam").suffix(), "an antiscam"),
        Arguments.of(prose().ignoreCase(true), Term.of("\u0345"), "a ιa"),
        Arguments.of(prose().skip("-"), Term.of("scam"), "anti-scam-law"),
        Arguments.of(prose().equate("a@"), Term.of("scam"), "me@scam@home"),
        Arguments.of(prose().equate("@a"), Term.of("ascama"), "xascamax"),
        Arguments.of(prose().fold(Fold.values()), Term.of("กา"), "กกาก"),
        Arguments.of(Trawl.builder().wordRule(WordRule.hosts()), Term.of("scam.io"), "\\nscam.io"),
        Arguments.of(
            Trawl.builder().wordRule(WordRule.of(Character::isLowerCase)),
            Term.of("scam"),
            "XscamX"));
  }

  private static Trawl.Builder prose() {
    return Trawl.builder().wordRule(WordRule.prose());
  }

  @ParameterizedTest
  @MethodSource("matchesInsideLetters")
  void theFilterFindsWhatTheEngineDoes(Trawl.Builder builder, Term term, String message) {
    TextSearcher filtered = Hooks.seasoned(builder).buildTerms(List.of(term));
    TextSearcher unfiltered = builder.prefilter(false).buildTerms(List.of(term));
    // The second search folds by the table that the first has filled.
    for (String text : List.of(message, message, (message + " ".repeat(999)).repeat(9))) {
      assertThat(filtered.findAll(text)).isNotEmpty().isEqualTo(unfiltered.findAll(text));
      assertThat(filtered.utf8().count(text.getBytes(UTF_8))).isEqualTo(unfiltered.count(text));
    }
  }
}
