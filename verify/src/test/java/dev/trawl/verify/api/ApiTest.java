package dev.trawl.verify.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trawl.ByteSearcher;
import dev.trawl.Engine;
import dev.trawl.TextFeed;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.ValueSearcher;
import dev.trawl.WordRule;
import dev.trawl.api.Match;
import dev.trawl.verify.support.Pieces;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApiTest {
  @ParameterizedTest
  @ValueSource(strings = {"", "\uD83D", "a\uDE00", "\uDE00\uD83D"})
  void aBadPatternIsNamedByItsIndex(String bad) {
    assertThatThrownBy(() -> Trawl.builder().build(List.of("a", "b", bad, "\uDE00")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("Pattern 2 ");
  }

  @Test
  void aNullPatternIsNamedByItsIndex() {
    assertThatThrownBy(() -> Trawl.builder().build(Arrays.asList("a", null)))
        .isInstanceOf(NullPointerException.class)
        .hasMessage("Pattern 1 is null");
    assertThatThrownBy(() -> Trawl.builder().buildBytes(Arrays.asList(new byte[1], null)))
        .isInstanceOf(NullPointerException.class)
        .hasMessage("Pattern 1 is null");
  }

  @Test
  void inputPastALimitIsRefusedWithTheValueAndTheLimit() {
    assertThatThrownBy(
            () -> Trawl.builder().build(Collections.nCopies(5_000, "a".repeat(1_000_000))))
        .hasMessage(
            "The total length of the patterns is 5,000,000,000, and the limit is 1,000,000,000");
    assertThatThrownBy(() -> Trawl.builder().build(Collections.nCopies(Integer.MAX_VALUE, "a")))
        .hasMessage("The number of patterns is 2,147,483,647, and the limit is 1,000,000,000");
    assertThatThrownBy(() -> Trawl.builder().build(List.of("a".repeat((1 << 24) + 1))))
        .hasMessage("The length of pattern 0 is 16,777,217, and the limit is 16,777,216");
  }

  @Test
  void autoTakesTheDenseTableOnlyWithinItsBudget() {
    List<String> words = List.of("he", "she", "hers", "his");
    TextSearcher roomy = Trawl.builder().build(words);
    TextSearcher tight = Trawl.builder().memoryBudget(100).build(words);
    assertThat(roomy.engine()).isEqualTo(Engine.DENSE);
    assertThat(roomy.stateCount()).isEqualTo(10);
    assertThat(tight.engine()).isEqualTo(Engine.DOUBLE_ARRAY);
    assertThat(tight.engineReason()).contains("1280 bytes", "budget of 100 bytes");
  }

  @Test
  void withoutTheVectorApiTheFilterIsScalar() {
    List<String> words = List.of("Shakespeare", "telescope");
    assertThat(Trawl.builder().build(words).prefilter()).startsWith("scalar");
    assertThat(Trawl.builder().prefilter(false).build(words).prefilter()).isEqualTo("none");
  }

  @Test
  void theOrderOfBuilderCallsDoesNotMatter() {
    WordRule tokens = WordRule.whitespaceTokens();
    List<String> words = List.of("a");
    assertThat(Trawl.builder().wordRule(tokens).wholeWords(true).build(words).count("a a-"))
        .isEqualTo(1);
    assertThat(Trawl.builder().wholeWords(true).wordRule(tokens).build(words).count("a a-"))
        .isEqualTo(1);
    assertThat(Trawl.builder().wordRule(tokens).wholeWords(false).build(words).count("a a-"))
        .isEqualTo(2);
    assertThat(Trawl.builder().wholeWords(false).wordRule(tokens).build(words).count("a a-"))
        .isEqualTo(2);
  }

  @Test
  void aMapReplacesByPatternAndLeavesTheRest() throws IOException {
    TextSearcher searcher = Trawl.builder().ignoreCase(true).build(List.of("cat", "dog", "eel"));
    Map<String, String> map = Map.of("cat", "$0\\", "eel", "");
    StringWriter out = new StringWriter();
    assertThat(searcher.replace("CAT Dog eel.", map)).isEqualTo("$0\\ Dog .");
    assertThat(searcher.replace(new StringReader("CAT Dog eel."), out, map)).isEqualTo(3);
    assertThat(out).hasToString("$0\\ Dog .");
    assertThatThrownBy(() -> searcher.replace("dog", match -> null))
        .hasMessage("The replacement for pattern 1 is null");
  }

  @Test
  void aFailingSinkThrowsItsOwnException() {
    IOException full = new IOException("No space left on device");
    OutputStream sink =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw full;
          }
        };
    InputStream in = new ByteArrayInputStream("a".repeat(50_000).getBytes(UTF_8));
    assertThatThrownBy(
            () ->
                Trawl.builder()
                    .build(List.of("a"))
                    .utf8()
                    .replace(in, sink, (pattern, matched) -> matched))
        .isSameAs(full);
  }

  @Test
  void valuesComeWithTheirMatches() {
    ValueSearcher<Integer> searcher = Trawl.builder().build(Map.of("one", 1, "two", 2));
    assertThat(searcher.findAll("two, one"))
        .containsExactly(new ValueSearcher.Found<>(2, 0, 3), new ValueSearcher.Found<>(1, 5, 8));
  }

  @Test
  void aStoppedFeedIgnoresInputAndAClosedOneRefusesIt() {
    List<Long> starts = new ArrayList<>();
    TextFeed feed =
        Trawl.builder().build(List.of("a")).feed((pattern, start, end) -> !starts.add(start));
    assertThat(feed.push("b")).isTrue();
    assertThat(feed.push("aa")).isFalse();
    assertThat(feed.push("aa")).isFalse();
    feed.close();
    assertThat(starts).containsExactly(1L);
    assertThatThrownBy(() -> feed.push("a")).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void filesAreSearchedByPathOrMapped(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("text"), "né \u212A");
    ByteSearcher searcher = Trawl.builder().ignoreCase(true).build(List.of("k")).utf8();
    Pieces found = new Pieces();
    searcher.scan(file, found);
    assertThat(found.matches).containsExactly(new Match(0, 4, 7));
    try (FileChannel channel = FileChannel.open(file)) {
      assertThat(searcher.findAll(channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size())))
          .isEqualTo(found.matches);
    }
  }
}
