package dev.trawl.verify.api;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trawl.Engine;
import dev.trawl.Fold;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.ValueSearcher;
import dev.trawl.ValueSearcher.Found;
import dev.trawl.ValueSearcher.Keyed;
import dev.trawl.WordRule;
import dev.trawl.api.Match;
import dev.trawl.api.MatchKind;
import dev.trawl.verify.support.Rules;
import dev.trawl.verify.support.Saved;
import dev.trawl.verify.support.WrittenScenario;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesPropertiesTest {
  private static Trawl.Builder tagging() {
    return Trawl.builder()
        .matchKind(MatchKind.LEFTMOST_LONGEST)
        .fold(Fold.CASE, Fold.ACCENTS)
        .wordRule(WordRule.prose());
  }

  private static List<Map.Entry<String, Integer>> numbered(List<String> keys) {
    return IntStream.range(0, keys.size()).mapToObj(at -> entry(keys.get(at), at)).toList();
  }

  @Property
  void eachKeyFindsItsValueAndNoMatchChanges(@ForAll Random random) {
    WrittenScenario written = WrittenScenario.draw(random);
    List<String> keys = written.scenario().patterns();
    Trawl.Builder builder =
        new Rules(MatchKind.LEFTMOST_LONGEST, random.nextBoolean(), Rules.Boundary.ANYWHERE)
            .with(written.writing())
            .builder(Engine.AUTO);
    ValueSearcher<List<Integer>> groups = builder.buildGroups(numbered(keys));
    TextSearcher plain = builder.build(keys);

    assertThat(IntStream.range(0, groups.searcher().patternCount()).mapToObj(groups::value))
        .allSatisfy(group -> assertThat(group).isSorted())
        .flatMap(group -> group)
        .containsExactlyInAnyOrderElementsOf(IntStream.range(0, keys.size()).boxed().toList());
    for (int key = 0; key < keys.size(); key++) {
      String text = keys.get(key);
      // An exception, or a rule at a skipped edge, may keep a key from matching its own text.
      if (builder.build(text).containsAny(text) && plain.count(text) == 1) {
        assertThat(groups.findAll(text).get(0).value()).as(text).contains(key);
      }
    }
    String text = written.scenario().text();
    assertThat(groups.findAll(text))
        .map(found -> new Match(found.value().get(0), found.start(), found.end()))
        .isEqualTo(plain.findAll(text));
  }

  @Test
  void keysThatFoldAlikeOrRepeatKeepEveryValue() {
    ValueSearcher<List<String>> places =
        tagging()
            .buildGroups(
                List.of(
                    entry("San José", "CR"),
                    entry("Lima", "PE"),
                    entry("San Jose", "US"),
                    entry("San Jose", "PH")));

    assertThat(places.findAllKeyed("San Jose, lima"))
        .containsExactly(
            new Keyed<>("San José", List.of("CR", "US", "PH"), 0, 8),
            new Keyed<>("Lima", List.of("PE"), 10, 14));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ass 455 @55 4-55 a$$", "455 ass 4-55 @55", "- -- - . a", "a A ａ"})
  void numbersAndKeysThatFoldToNothingFindTheirValues(String spaced) {
    List<String> keys = List.of(spaced.split(" ", -1));
    ValueSearcher<List<Integer>> groups =
        tagging().equate("a@4").equate("s$5").skip("-.").buildGroups(numbered(keys));

    for (int key = 0; key < keys.size(); key++) {
      assertThat(groups.findAll(keys.get(key)).get(0).value()).as(keys.get(key)).contains(key);
    }
  }

  @Test
  void withoutFoldingOnlyCaseMakesKeysEqual() {
    List<Map.Entry<String, Integer>> entries = numbered(List.of("𐐀x", "𐐨X", "é", "e"));

    assertThat(Trawl.builder().ignoreCase(true).buildGroups(entries).findAll("𐐨x e"))
        .map(Found::value)
        .containsExactly(List.of(0, 1), List.of(3));
    assertThat(Trawl.builder().buildGroups(entries).searcher().patternCount()).isEqualTo(4);
  }

  @Test
  void aBadKeyIsNamedByItsPlaceAmongTheEntries() {
    assertThatThrownBy(() -> tagging().buildGroups(numbered(List.of("a", "A", ""))))
        .hasMessage("Pattern 2 is empty");
  }

  @Test
  void aLoadedSearcherTakesValuesAndReplaces() throws IOException {
    TextSearcher loaded =
        Trawl.load(new ByteArrayInputStream(Saved.bytes(Trawl.builder().build("he", "hers"))));

    assertThat(loaded.withValues(List.of(1, 2)).replace("he, hers", found -> "$" + found.value()))
        .isEqualTo("$1, $2");
    assertThatThrownBy(() -> loaded.withValues(List.of(1)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("There are 1 values for 2 patterns");
  }
}
