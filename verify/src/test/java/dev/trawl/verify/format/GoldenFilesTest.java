package dev.trawl.verify.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.ByteSearcher;
import dev.trawl.Engine;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.ValueSearcher;
import dev.trawl.api.Match;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that users may hold, saved on JDK 17. Add to them, and never write one again. */
class GoldenFilesTest {
  private static final String TEXT = "ushers SHE he-his 在北京买iPhone 𐐨x café";

  private static InputStream open(String name) {
    return GoldenFilesTest.class.getResourceAsStream("/golden/" + name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          v1-defaults.trawl | DENSE        | he she hers café     | she@1 he@2 hers@2 he@11 café@33
          v1-tables.trawl   | DOUBLE_ARRAY | he she hers he       | she@1 he@2 he@2 hers@2 he@11 he@11
          v1-cjk.trawl      | DOUBLE_ARRAY | 北 北京 iphone 𐐀X he | he@11 北京@19 iphone@22 𐐀X@29
          v1-tokens.trawl   | SPARSE       | he he-his she        | she@7 he-his@11
          v1-custom.trawl   | DOUBLE_ARRAY | he hers his          | he@2
          """)
  void textPatternsLoadWhole(String name, Engine engine, String patterns, String matches)
      throws IOException {
    try (InputStream in = open(name)) {
      TextSearcher searcher = Trawl.load(in);
      assertThat(searcher.engine()).isEqualTo(engine);
      assertThat(IntStream.range(0, searcher.patternCount()).mapToObj(searcher::pattern))
          .containsExactly(patterns.split(" "));
      assertThat(
              searcher.stream(TEXT)
                  .map(match -> searcher.pattern(match.patternIndex()) + "@" + match.start())
                  .collect(Collectors.joining(" ")))
          .isEqualTo(matches);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          v2-folds.trawl      | ＳＴＲＡＳＳＥ Café cafe | straße café café
          v2-noise.trawl      | $-p-4-m, a spam filter | spam
          v2-prose.trawl      | don't @don e-mail mail | don mail
          v2-hosts.trawl      | a.bad.example not-bad.example bad.example.org | bad.example
          v2-top-level.trawl  | x.ZIP .zip ok.a.test no.a.test | .zip a.test
          """)
  void theOptionsOfVersionTwoAreKept(String name, String text, String patterns) throws IOException {
    try (InputStream in = open(name)) {
      TextSearcher loaded = Trawl.load(in);
      TextSearcher rebuilt =
          loaded.toBuilder()
              .build(IntStream.range(0, loaded.patternCount()).mapToObj(loaded::pattern).toList());
      assertThat(loaded.stream(text).map(match -> loaded.pattern(match.patternIndex())))
          .containsExactly(patterns.split(" "));
      assertThat(rebuilt.findAll(text)).isEqualTo(loaded.findAll(text));
    }
  }

  @Test
  void theTermsOfVersionThreeAreKept() throws IOException {
    try (InputStream in = open("v3-terms.trawl")) {
      TextSearcher loaded = Trawl.load(in);
      assertThat(
              loaded.stream("scampis, SCAMMER, who, WHO, c, C++, bitcoin")
                  .map(match -> loaded.term(match.patternIndex()).toString()))
          .containsExactly("scam*", "=WHO", "\"c++\"", "*coin");
    }
  }

  @Test
  void theTablesOfVersionThreeAreKept() throws IOException {
    try (InputStream in = open("v3-tables.trawl")) {
      TextSearcher loaded = Trawl.load(in);
      assertThat(loaded.engine()).isEqualTo(Engine.DOUBLE_ARRAY);
      assertThat(
              loaded.stream("scampis, SCAMMER, who, WHO, spammy, Spam, bitcoin")
                  .map(match -> loaded.term(match.patternIndex()) + "@" + match.start()))
          .containsExactly("scam*@9", "=WHO@23", "spam@36", "*coin@45");
    }
  }

  @Test
  void aSerializedSearcherKeepsItsTerms() throws Exception {
    try (ObjectInputStream in = new ObjectInputStream(open("v3-values.ser"))) {
      assertThat(((ValueSearcher<?>) in.readObject()).findAll("c, C++, ＳＣ+ÁMMER"))
          .map(found -> found.value() + "@" + found.start())
          .containsExactly("language@3", "fraud@8");
    }
  }

  @Test
  void tablesWithExceptionsAndTheHostsRuleAreKept() throws IOException {
    try (InputStream in = open("v3-hosts-tables.trawl")) {
      assertThat(Trawl.load(in).findAll("a.BAD.test ok.bad.test 192.0.2.4:80 192.0.2.40 adserver"))
          .containsExactly(new Match(0, 2, 10), new Match(1, 23, 32), new Match(2, 47, 50));
    }
  }

  /** The release that saved it had a dense table for it, and so saved no tables. */
  @Test
  void aWideAlphabetLoadsWhole() throws IOException {
    try (InputStream in = open("v1-wide.trawl")) {
      TextSearcher loaded = Trawl.load(in);
      String all = IntStream.range(0, 400).mapToObj(loaded::pattern).collect(Collectors.joining());
      assertThat(loaded.countByPattern(all)).hasSize(400).containsOnly(1);
      assertThat(loaded.pattern(1)).isEqualTo("丁bāx");
    }
  }

  @Test
  void aSerializedSearcherKeepsKeysThatFoldAlike() throws Exception {
    try (ObjectInputStream in = new ObjectInputStream(open("v2-values.ser"))) {
      ValueSearcher<?> loaded = (ValueSearcher<?>) in.readObject();
      assertThat(loaded.findAll("san jose, ZURICH"))
          .map(found -> found.value() + "@" + found.start())
          .containsExactly("CR@0", "CH@10");
      assertThat(loaded.value(1)).isEqualTo("US");
    }
  }

  @Test
  void serializedGroupsKeepEveryValue() throws Exception {
    try (ObjectInputStream in = new ObjectInputStream(open("v2-groups.ser"))) {
      assertThat(((ValueSearcher<?>) in.readObject()).findAll("san jose, izmir"))
          .map(found -> found.value() + "@" + found.start())
          .containsExactly("[CR, US]@0", "[TR]@10");
    }
  }

  @Test
  void tablesThatAreReadBackwardsAreKept() throws IOException {
    try (InputStream in = open("v1-backwards.trawl")) {
      assertThat(Trawl.load(in).findAll("b" + "a".repeat(23)))
          .containsExactly(new Match(19, 1, 21), new Match(2, 21, 24));
    }
  }

  /** Their links leave out {@code x y}, which loses to {@code x} but must be hidden. */
  @Test
  void oldTablesOfTheFirstKindHideEveryOccurrence() throws IOException {
    try (InputStream in = open("v1-first-words.trawl")) {
      TextSearcher loaded = Trawl.load(in);

      assertThat(loaded.findPatterns("x y zz")).containsExactly("x");
      assertThat(loaded.redact("x y zz", "X")).isEqualTo("X zz");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "v1-joiner.trawl | می\u200Cخواهم خواهم | 2",
        "v2-dashes.trawl | soeur sœ-ur a~b | 3",
        "v2-except-apart.trawl | spam filter, spam, amber | 2"
      })
  void filesFollowTodaysRules(String name, String text, int count) throws IOException {
    try (InputStream in = open(name)) {
      assertThat(Trawl.load(in).count(text)).isEqualTo(count);
    }
  }

  @Test
  void oldTablesThatHoldExceptionsAreBuiltAgain() throws IOException {
    try (InputStream in = open("v2-except.trawl")) {
      assertThat(Trawl.load(in).findAll("a spam filter, spam"))
          .containsExactly(new Match(0, 15, 19));
    }
  }

  /** U+1E030 and U+1E031 are new in Unicode 15, where they fold to letters of other groups. */
  @Test
  void charactersThatANewerJdkFoldsDoNotSpoilAFile() throws IOException {
    try (InputStream in = open("v2-unassigned.trawl")) {
      TextSearcher loaded = Trawl.load(in);
      assertThat(loaded.count("@-6 xy")).isEqualTo(2);
      assertThat(loaded.toBuilder().build("аб").count("@-6")).isEqualTo(1);
    }
  }

  @Test
  void binaryPatternsLoadWhole() throws IOException {
    try (InputStream in = open("v1-binary.trawl")) {
      ByteSearcher searcher = Trawl.loadBytes(in);
      assertThat(searcher.findAll(new byte[] {'M', 'Z', (byte) 0x90, 0, -1}))
          .containsExactly(new Match(0, 0, 3), new Match(1, 3, 5));
    }
  }

  @Test
  void aSerializedSearcherLoadsWhole() throws Exception {
    try (ObjectInputStream in = new ObjectInputStream(open("v1-values.ser"))) {
      assertThat(((ValueSearcher<?>) in.readObject()).findAll(TEXT))
          .singleElement()
          .isEqualTo(new ValueSearcher.Found<>("city", 19, 21));
    }
  }
}
