package dev.trawl.verify.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trawl.ByteFeed;
import dev.trawl.Engine;
import dev.trawl.Fold;
import dev.trawl.TextFeed;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.api.Match;
import dev.trawl.api.MatchKind;
import dev.trawl.verify.support.Oracle;
import dev.trawl.verify.support.Pieces;
import dev.trawl.verify.support.Rules;
import dev.trawl.verify.support.Scenario;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** When pushed text is sent on. {@link InputPropertiesTest} checks what is sent. */
class PushedTextTest {
  @Provide
  Arbitrary<Scenario> scenarios() {
    return Arbitraries.oneOf(Scenario.small(), Scenario.small(), Scenario.filterable());
  }

  @Property
  void onlyTheBeginningOfAPatternIsHeld(
      @ForAll("scenarios") Scenario scenario,
      @ForAll Engine engine,
      @ForAll boolean ignoreCase,
      @ForAll long seed)
      throws IOException {
    Rules rules = new Rules(MatchKind.OVERLAPPING, ignoreCase, Rules.Boundary.ANYWHERE);
    TextSearcher searcher = rules.builder(engine).build(scenario.patterns());
    String text = scenario.text();
    String masked = Oracle.mask(scenario.patterns(), text, rules, '█');
    Random random = new Random(seed);
    StringWriter sink = new StringWriter();
    try (Writer out = searcher.masking(sink, '█');
        TextFeed feed = searcher.feed(new Pieces())) {
      for (int at = 0, end; at < Math.min(text.length(), 2_000); at = end) {
        end = at + Pieces.size(random, text.length() - at);
        out.write(text, at, end - at);
        out.flush();
        feed.push(text.substring(at, end));
        int whole = Character.isHighSurrogate(text.charAt(end - 1)) ? end - 1 : end;
        int settled = Math.toIntExact(feed.settled());
        assertThat(settled).isGreaterThanOrEqualTo(startOfBeginning(scenario, whole, ignoreCase));
        String sent = sink.toString();
        assertThat(masked.startsWith(sent)).as("nothing of a secret is sent").isTrue();
        assertThat(sent.codePointCount(0, sent.length()))
            .isEqualTo(text.codePointCount(0, settled));
      }
    }
  }

  private static int startOfBeginning(Scenario scenario, int end, boolean ignoreCase) {
    int start = end;
    for (String pattern : scenario.patterns()) {
      for (int length = 1; length <= Math.min(end, pattern.length()); length++) {
        if (scenario.text().regionMatches(ignoreCase, end - length, pattern, 0, length)) {
          start = Math.min(start, end - length);
        }
      }
    }
    return start;
  }

  /** Walking the held text again on each write would take 10^10 steps. */
  @ParameterizedTest
  @CsvSource({"DENSE,a,false", "DOUBLE_ARRAY,é北,false", "SPARSE,abc,true"})
  @Timeout(60)
  void smallWritesInsideALongSecretTakeLinearTime(Engine engine, String unit, boolean folded)
      throws IOException {
    String beginning = unit.repeat(150_000 / unit.length());
    Trawl.Builder builder = Trawl.builder().engine(engine);
    TextSearcher searcher = (folded ? builder.fold(Fold.CASE) : builder).build(beginning + "!");
    ByteArrayOutputStream sink = new ByteArrayOutputStream();

    try (OutputStream out = searcher.utf8().redacting(sink, "X")) {
      for (byte b : ("-" + beginning + beginning).getBytes(UTF_8)) {
        out.write(b);
      }
      assertThat(sink.toString(UTF_8).length()).isEqualTo(1 + beginning.length());
      out.write('!');
    }
    assertThat(sink.toString(UTF_8).equals("-" + beginning + "X")).isTrue();
  }

  @Property
  void theDepthOfADeepStateIsExact(@ForAll Engine engine, @ForAll Random random) {
    String common = "ab".repeat(100 + random.nextInt(50));
    List<String> patterns = List.of(common + "c", "c" + common, common.substring(61) + "ca", "bab");
    String text =
        random
            .ints(12, 0, 4)
            .mapToObj(at -> patterns.get(at).substring(random.nextInt(2)))
            .collect(Collectors.joining());
    try (TextFeed feed = Trawl.builder().engine(engine).build(patterns).feed(new Pieces())) {
      for (int at = 0, end; at < text.length(); at = end) {
        end = Math.min(text.length(), at + 1 + random.nextInt(40));
        feed.push(text.substring(at, end));
        Scenario seen = new Scenario(patterns, text);
        Scenario unfinished =
            new Scenario(
                patterns.stream().map(each -> each.substring(0, each.length() - 1)).toList(), text);
        assertThat(feed.settled())
            .isBetween(
                (long) startOfBeginning(seen, end, false),
                (long) startOfBeginning(unfinished, end, false));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(MatchKind.class)
  void aCompleteLineIsNotHeld(MatchKind kind) throws IOException {
    for (Trawl.Builder builder :
        List.of(
            Trawl.builder(), Trawl.builder().wholeWords(true), Trawl.builder().fold(Fold.CASE))) {
      TextSearcher searcher = builder.matchKind(kind).build("error", "connection refused");
      StringWriter sink = new StringWriter();
      searcher.redacting(sink, "X").write("error\ne");
      searcher.replacing(sink, (pattern, matched) -> "Y").write("error\nco");
      assertThat(sink).hasToString("X\nY\n");

      Pieces found = new Pieces();
      try (ByteFeed feed = searcher.utf8().feed(found)) {
        feed.push("error\nco".getBytes(UTF_8));
        assertThat(found.matches).containsExactly(new Match(0, 0, 5));
        assertThat(feed.settled()).isEqualTo(6);
      }
    }
  }

  @Test
  void closingSendsTheRestAndClosesTheSinkOnce() throws IOException {
    List<String> closedWith = new ArrayList<>();
    StringWriter sink =
        new StringWriter() {
          @Override
          public void close() {
            closedWith.add(toString());
          }
        };
    Writer out = Trawl.builder().build("secret").redacting(sink, "X");
    out.write("a secret sec");
    out.close();
    out.close();
    assertThat(closedWith).containsExactly("a X sec");
    assertThatThrownBy(() -> out.write("ret"))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("closed");
    assertThatThrownBy(out::flush).isInstanceOf(IOException.class).hasMessageContaining("closed");
  }

  @Test
  void aClosedStreamDoesNotFlushItsSink() throws IOException {
    List<String> flushedWith = new ArrayList<>();
    ByteArrayOutputStream sink =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            flushedWith.add(toString(UTF_8));
          }
        };
    OutputStream out = Trawl.builder().build("secret").utf8().redacting(sink, "X");
    out.write("a sec".getBytes(UTF_8));
    out.close();
    out.flush();
    assertThat(flushedWith).containsExactly("a sec");
  }

  @Test
  void afterAFailureNothingMoreIsSent() throws IOException {
    StringWriter sink = new StringWriter();
    Writer out =
        Trawl.builder()
            .build("secret")
            .replacing(
                sink,
                (pattern, matched) -> {
                  throw new IllegalStateException("no replacement");
                });
    assertThatThrownBy(() -> out.write("secret and secr")).hasMessage("no replacement");
    assertThatThrownBy(() -> out.write("et")).isInstanceOf(IOException.class);
    out.close();
    assertThat(sink).hasToString("");
  }

  @ParameterizedTest
  @CsvSource({"511,é", "512,é", "600,é", "1022,é", "1023,''", "1024,e", "1025,e"})
  void aLongRunOfInvisiblesIsReadAlikeHoweverItIsCut(int run, String found) {
    TextSearcher searcher = Trawl.builder().fold(Fold.INVISIBLES).build("ab", "é", "e");
    String selectors = "\uFE0F".repeat(run);
    String accented = "e" + Character.toString(0xE0020).repeat(run) + "\u0301 ";
    assertThat(
            searcher.findAll(accented).stream()
                .map(match -> searcher.pattern(match.patternIndex()))
                .collect(Collectors.joining()))
        .isEqualTo(found);
    for (String text : List.of("a" + selectors + "\u200D" + selectors + "b", accented)) {
      for (int cut = 0; cut < text.length(); cut += 110) {
        Pieces pushed = new Pieces();
        try (TextFeed feed = searcher.feed(pushed)) {
          feed.push(text.substring(0, cut));
          feed.push(text.substring(cut));
        }
        assertThat(pushed.matches).as("cut at %d", cut).isEqualTo(searcher.findAll(text));
      }
      assertThat(searcher.utf8().count(text.getBytes(UTF_8))).isEqualTo(searcher.count(text));
    }
  }
}
