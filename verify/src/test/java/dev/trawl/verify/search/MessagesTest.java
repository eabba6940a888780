package dev.trawl.verify.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.ByteSearcher;
import dev.trawl.Engine;
import dev.trawl.Hooks;
import dev.trawl.LiveDictionary;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.api.MatchKind;
import dev.trawl.bench.workload.Workload;
import dev.trawl.bench.workload.Workloads;
import dev.trawl.route.Forcing;
import dev.trawl.route.Forcing.Event;
import dev.trawl.verify.support.Heap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openjdk.jol.info.GraphLayout;

/** One call for each short text, which is how most programs search. */
class MessagesTest {
  private static final List<Event> FINISHED = List.of(Event.FILTERED, Event.UNFILTERED);

  @ParameterizedTest
  @CsvSource({
    "eu-5,false",
    "eu-mixed,true",
    "eu-2k,true",
    "el-500,false",
    "zh-500,true",
    "zh-10k,false",
    "mixed-1k,false"
  })
  void aMessageWithNoHitAllocatesNothing(String name, boolean moderating) {
    Workload workload = Workloads.named(name);
    TextSearcher searcher =
        Hooks.seasoned(Trawl.builder())
            .ignoreCase(moderating)
            .wholeWords(moderating)
            .matchKind(moderating ? MatchKind.LEFTMOST_LONGEST : MatchKind.OVERLAPPING)
            .build(workload.patterns());
    TextSearcher anywhere = Trawl.builder().ignoreCase(true).build(workload.patterns());
    String[] clean =
        workload
            .text()
            .lines()
            .limit(2_000)
            .filter(line -> line.length() < 130 && !anywhere.containsAny(line))
            .toArray(String[]::new);
    byte[][] encoded = Stream.of(clean).map(line -> line.getBytes(UTF_8)).toArray(byte[][]::new);
    ByteSearcher utf8 = searcher.utf8();
    long[] found = {0};
    Runnable calls =
        () -> {
          for (int i = 0; i < clean.length; i++) {
            found[0] += searcher.count(clean[i]) + utf8.count(encoded[i]);
            found[0] += searcher.containsAny(clean[i]) || utf8.containsAny(encoded[i]) ? 1 : 0;
            found[0] += searcher.mask(clean[i], '*').equals(clean[i]) ? 0 : 1;
          }
        };

    assertThat(clean).hasSizeGreaterThan(500);
    assertThat(Heap.alwaysAllocatedBy(calls)).isLessThan(clean.length);
    assertThat(found[0]).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"eu-mixed", "eu-2k", "el-5", "el-500", "zh-500", "zh-10k"})
  void filtersThatAreBuiltLateAreCounted(String name) {
    Workload workload = Workloads.named(name).slice(20_000);
    TextSearcher searcher = Hooks.seasoned(Trawl.builder()).build(workload.patterns());
    for (String text : List.of(workload.text(), workload.text().substring(0, 60))) {
      assertThat(searcher.count(text)).isEqualTo(searcher.utf8().count(text.getBytes(UTF_8)));
    }

    assertThat(searcher.memoryBytes())
        .isCloseTo(GraphLayout.parseInstance(searcher).totalSize(), Percentage.withPercentage(5));
  }

  /** A filter may rule out such a string for one layer, and the others must still be asked. */
  @Test
  void aShortStringIsSoughtInEveryLayer() {
    LiveDictionary<Integer> live = Hooks.seasoned(Trawl.builder()).buildLive(Map.of());
    live.update(batch -> IntStream.range(0, 40).forEach(n -> batch.put("北" + (char) ('京' + n), 1)));
    live.put("上海", 2);
    assertThat(live.snapshot().count("A clean line, for which the filters are built.")).isZero();

    assertThat(live.snapshot().findValues("在北京")).containsExactly(1);
    assertThat(live.snapshot().findValues("在上海")).containsExactly(2);
  }

  static List<Named<Forcing>> plans() {
    return List.of(
        Named.of("forwards", new Forcing(false, false, 0, null, null)),
        Named.of("backwards", new Forcing(true, false, 0, null, null)),
        Named.of("with stubs", new Forcing(false, true, 0, null, null)));
  }

  @ParameterizedTest
  @MethodSource("plans")
  void aMessageIsSearchedOnce(Forcing plan) {
    List<Event> events = new ArrayList<>();
    Trawl.Builder builder =
        Hooks.apply(
            new Forcing(plan.backwards(), plan.cutsAll(), 0, null, events::add),
            Trawl.builder().matchKind(MatchKind.LEFTMOST_LONGEST));

    assertThat(builder.build("spam", "scam").count("spam, or a spam filter")).isEqualTo(2);
    assertThat(events).filteredOn(FINISHED::contains).hasSize(1);

    events.clear();
    assertThat(builder.except(List.of("spam filter")).build("spam").count("spam, or a spam filter"))
        .isEqualTo(1);
    assertThat(events)
        .filteredOn(FINISHED::contains)
        .as("once for the patterns, and once for the exceptions")
        .hasSize(2);
  }

  /** The lanes never agree here. A walk from each position would take 4 * 10^10 steps. */
  @ParameterizedTest
  @EnumSource(Engine.class)
  @Timeout(60)
  void textMadeToDefeatTheLanesTakesLinearTime(Engine engine) {
    TextSearcher searcher =
        Trawl.builder().engine(engine).prefilter(false).build("北".repeat(4_000) + "!");

    assertThat(
            searcher.count(
                ("北".repeat(4_000) + " ".repeat(4_192)).repeat(5_000) + "北".repeat(4_000) + "!"))
        .isEqualTo(1);
  }

  /** Every position is an alarm. Walking from each would take 10^10 steps. */
  @ParameterizedTest
  @ValueSource(strings = {"a", "α", "北"})
  @Timeout(60)
  void textMadeToDefeatTheFiltersIsReadOnce(String letter) {
    TextSearcher searcher = Trawl.builder().build(letter.repeat(10_000) + "!", "quick brown fox");
    String text = letter.repeat(1_000_000) + "!";

    assertThat(searcher.count(text)).isEqualTo(1);
    assertThat(searcher.utf8().count(text.getBytes(UTF_8))).isEqualTo(1);
  }
}
