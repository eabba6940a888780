package dev.trawl.verify.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trawl.ByteFeed;
import dev.trawl.TextFeed;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.ValueSearcher;
import dev.trawl.api.Match;
import dev.trawl.verify.support.Pieces;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The overloads that only save a caller a few lines. */
class ConveniencesTest {
  private static final TextSearcher SEARCHER =
      Trawl.builder().ignoreCase(true).wholeWords(true).build("he", "she");

  @Test
  void aSetKeepsItsOrder() {
    assertThat(Trawl.builder().build(new TreeSet<>(Set.of("b", "a"))).findAll("b"))
        .containsExactly(new Match(1, 0, 1));
  }

  @Test
  void aMatchGivesItsTextAndOneStringReplacesAll() {
    assertThat(SEARCHER.findFirst("so SHE said").orElseThrow().textIn("so SHE said"))
        .isEqualTo("SHE");
    assertThat(SEARCHER.replaceAll("he and she", "$1")).isEqualTo("$1 and $1");
  }

  @Test
  void aSearchFromAnOffsetSeesTheWordBeforeIt() {
    assertThat(SEARCHER.findFirst("she he", 1)).contains(new Match(0, 4, 6));
    assertThatThrownBy(() -> SEARCHER.findFirst("she", 4))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void theEndOfATextIsAnOffsetAndNothingBeyondIs() {
    assertThat(SEARCHER.findAt("she", 3)).isEmpty();
    assertThatThrownBy(() -> SEARCHER.findAt("she", 4))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> SEARCHER.findAt("she", -1))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void aMarkerThatCannotBeWrittenIsRefusedEvenWithNoMatch() {
    assertThatThrownBy(() -> SEARCHER.utf8().redact(new byte[1], "a\uD800"))
        .hasMessage("U+D800 cannot be written in UTF-8");
    assertThatThrownBy(() -> Trawl.builder().buildBytes(List.of()).redact(new byte[1], "█"))
        .hasMessage("U+2588 cannot be written in ISO-8859-1");
  }

  @Test
  void valuesComeWithTheirKeys() {
    ValueSearcher<Integer> values = Trawl.builder().ignoreCase(true).build(Map.of("Oslo", 47));
    assertThat(values.findAllKeyed("in OSLO"))
        .containsExactly(new ValueSearcher.Keyed<>("Oslo", 47, 3, 7));
    assertThat(values.findFirst("in OSLO")).contains(new ValueSearcher.Found<>(47, 3, 7));
    assertThat(values.containsAny("in Bergen")).isFalse();
  }

  @Test
  void partOfABufferIsPushed() {
    Pieces found = new Pieces();
    try (TextFeed chars = SEARCHER.feed(found);
        ByteFeed bytes = SEARCHER.utf8().feed(found)) {
      chars.push("ashen".toCharArray(), 1, 3);
      bytes.push("ashen".getBytes(UTF_8), 2, 2);
    }
    assertThat(found.matches).containsExactly(new Match(0, 0, 2), new Match(1, 0, 3));
  }

  @Test
  void aTextFileIsScannedOrRefused(@TempDir Path folder) throws IOException {
    Pieces found = new Pieces();
    SEARCHER.scan(Files.writeString(folder.resolve("good"), "é he"), found);
    assertThat(found.matches).containsExactly(new Match(0, 2, 4));

    Path latin1 = Files.writeString(folder.resolve("bad"), "é he", ISO_8859_1);
    assertThatThrownBy(() -> SEARCHER.scan(latin1, found))
        .hasMessageContaining(latin1 + " is not UTF-8");
  }
}
