package dev.trawl.verify.select;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.trawl.Fold;
import dev.trawl.FoldWarning;
import dev.trawl.Term;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.WordRule;
import dev.trawl.api.Match;
import dev.trawl.verify.support.Heap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The written form of terms, and what is said of a list. Their matches are among the properties.
 */
class TermsTest {
  static List<Arguments> writtenForms() {
    return List.of(
        arguments("scam*", Term.of("scam").prefix()),
        arguments("*coin*", Term.of("coin").prefix().suffix()),
        arguments("\"c++\"*", Term.of("c++").literal().prefix()),
        arguments("*=Ltd", Term.of("Ltd").exact().suffix()),
        arguments("f*ck", Term.of("f*ck")),
        arguments("\\*x\\*", Term.of("*x*")),
        arguments("\\=y", Term.of("=y")));
  }

  @ParameterizedTest
  @MethodSource("writtenForms")
  void signsAreReadAndWritten(String written, Term term) {
    assertThat(Term.parse(written)).isEqualTo(term).hasToString(written);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "*", "**", "=", "\"\"", "*=*"})
  void aTermWithNoTextIsRefused(String written) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Term.parse(written))
        .withMessageContaining("no text");
  }

  @Provide
  Arbitrary<String> signs() {
    return Arbitraries.strings().withChars("*=\"\\a").ofMinLength(1).ofMaxLength(4);
  }

  @Property(tries = 500)
  void everyTermIsReadBack(@ForAll("signs") String text) {
    for (Term term : List.of(Term.of(text), Term.of(text).literal(), Term.of(text).exact())) {
      assertThat(List.of(term, term.prefix(), term.suffix(), term.prefix().suffix()))
          .allMatch(each -> Term.parse(each.toString()).equals(each));
    }
  }

  @Test
  void harmfulFoldsAreListed() {
    TextSearcher searcher =
        Trawl.builder()
            .fold(Fold.values())
            .skip("+.&")
            .buildTerms(
                Stream.of("Spam", "café au lait", "WHO", "\"c++\"", "java++", "&", "ｅn", "göt")
                    .map(Term::parse)
                    .toList());
    assertThat(searcher.foldWarnings())
        .containsExactly(
            new FoldWarning(4, FoldWarning.Kind.LOSES_EDGE, "java"),
            new FoldWarning(5, FoldWarning.Kind.FOLDS_TO_NOTHING, ""),
            new FoldWarning(6, FoldWarning.Kind.BECOMES_SHORT, "en"),
            new FoldWarning(7, FoldWarning.Kind.BECOMES_SHORT, "got"));
  }

  @Test
  void aTermAmongPlainOnesLeavesAQuietMessageWithNoAllocation() {
    TextSearcher searcher =
        Trawl.builder()
            .fold(Fold.values())
            .wordRule(WordRule.prose())
            .exceptTerms(List.of(Term.parse("scampi*")))
            .buildTerms(Stream.of("spam", "scam*", "\"c++\"", "=WHO").map(Term::parse).toList());
    Runnable quiet =
        () ->
            IntStream.range(0, 1_000)
                .forEach(call -> searcher.containsAny("Nothing of note is in this message."));
    assertThat(Heap.alwaysAllocatedBy(quiet)).isLessThan(8_000);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 30, 300, 3_000})
  void aLiteralAloneIsFoundInATextOfAnyLength(int indent) {
    TextSearcher searcher =
        Trawl.builder()
            .fold(Fold.values())
            .buildTerms(List.of(Term.of("marmalade"), Term.parse("=Göt")));
    String text = "x".repeat(indent) + "Göt";
    // The first search teaches the tables the text's characters.
    for (int search = 0; search < 2; search++) {
      assertThat(searcher.findAll(text)).containsExactly(new Match(1, indent, indent + 3));
      assertThat(searcher.utf8().findAll(text.getBytes(UTF_8)))
          .containsExactly(new Match(1, indent, indent + 4));
    }
  }
}
