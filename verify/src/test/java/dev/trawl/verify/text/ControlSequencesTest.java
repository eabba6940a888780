package dev.trawl.verify.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.Fold;
import dev.trawl.Hooks;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.WordRule;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Under the prose rule, a terminal's control sequence is a boundary. */
class ControlSequencesTest {
  private static final List<String> SEQUENCES =
      List.of("\033[1m", "\033[38;2;255;100;0m", "\033[?25l", "\033(B", "\0337", "\033[0m'");

  /** The longer list gets the word table, which takes the end of a sequence for part of a word. */
  @ParameterizedTest
  @CsvSource({"0,false", "0,true", "6000,false", "6000,true"})
  void aSecretIsFoundWhereverABlockOrAPieceEnds(int others, boolean folded) throws IOException {
    List<String> secrets = new ArrayList<>(List.of("hunter2"));
    IntStream.range(0, others).forEach(n -> secrets.add("word" + n));
    Trawl.Builder builder = Trawl.builder().wordRule(WordRule.prose("'"));
    for (String sequence : SEQUENCES) {
      TextSearcher searcher = (folded ? builder.fold(Fold.CASE) : builder).build(secrets);
      assertThat(searcher.prefilter().contains("word table")).isEqualTo(others > 0);
      // The first block of a long text has 512 chars.
      for (int before = 490; before < 515; before++) {
        String text = " ".repeat(before) + sequence + "hunter2 1mhunter2" + " ".repeat(3_000);
        String expected = text.replaceFirst("hunter2", "X");
        // Clean texts keep the word table from resting.
        IntStream.range(0, 100).forEach(call -> searcher.count(" ".repeat(3_000)));
        assertThat(searcher.redact(text, "X")).isEqualTo(expected);
        assertThat(searcher.utf8().count(text.getBytes(UTF_8))).isEqualTo(1);
      }
      StringWriter sink = new StringWriter();
      try (Writer out = searcher.redacting(sink, "X")) {
        for (String c : (" ".repeat(300) + sequence + "hunter2").split("", -1)) {
          out.write(c);
        }
      }
      assertThat(sink.toString()).endsWith(sequence + "X");
    }
  }

  @ParameterizedTest
  @CsvSource({"0,false", "6000,false", "6000,true"})
  void soIsOneAfterTheLongestSequence(int others, boolean folded) throws IOException {
    List<String> secrets = new ArrayList<>(List.of("hunter2"));
    IntStream.range(0, others).forEach(n -> secrets.add("word" + n));
    Trawl.Builder builder = Hooks.seasoned(Trawl.builder()).wordRule(WordRule.prose());
    TextSearcher searcher = (folded ? builder.fold(Fold.CASE) : builder).build(secrets);
    String sequence = "\033[" + "38;".repeat(84) + "1m";
    assertThat(sequence).hasSize(256);
    for (int before = 250; before < 515; before += 11) {
      String text = " ".repeat(before) + sequence + "hunter2" + " ".repeat(3_000);
      IntStream.range(0, 30).forEach(call -> searcher.count(" ".repeat(3_000)));
      StringWriter sink = new StringWriter();
      try (Writer out = searcher.redacting(sink, "X")) {
        out.write(text, 0, 500);
        out.write(text, 500, text.length() - 500);
      }
      assertThat(searcher.redact(text, "X")).isEqualTo(sink.toString()).contains("1mX");
    }
  }

  @Test
  void theStandardRuleStaysAsGrepHasIt() {
    assertThat(Trawl.builder().wholeWords(true).build("hunter2").count("\033[1mhunter2")).isZero();
  }
}
