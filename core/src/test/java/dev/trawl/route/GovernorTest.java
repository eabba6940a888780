package dev.trawl.route;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.Engine;
import dev.trawl.Hooks;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.bench.workload.Workload;
import dev.trawl.bench.workload.Workloads;
import dev.trawl.route.Forcing.Event;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the governor learns from one call lasts into the next. */
class GovernorTest {
  private static final int CALLS = 10_000;
  private static final String CLEAN = "Nothing to see here, and nothing there. ";

  private final List<Event> events = new ArrayList<>();
  private final Trawl.Builder watched = Hooks.apply(Forcing.watching(events::add), Trawl.builder());

  /** Returns the share of the blocks that a fast route was tried on, once the verdict is in. */
  private double shareTried(TextSearcher searcher, IntFunction<String> texts) {
    for (int round = 0; round < 2; round++) {
      events.clear();
      IntStream.range(0, CALLS).forEach(call -> searcher.count(texts.apply(call)));
    }
    int finished = Collections.frequency(events, Event.FILTERED);
    int byEngine = Collections.frequency(events, Event.UNFILTERED);
    return (double) (events.size() - byEngine) / (finished + byEngine);
  }

  private static List<String> laughter(int count) {
    List<String> words = new ArrayList<>(List.of("ha ha ha ha ha ha lol", "ha ha ho"));
    IntStream.range(0, count).forEach(n -> words.add("word" + n));
    return words;
  }

  @ParameterizedTest
  @CsvSource({
    "true,  600,   'ha ',      20",
    "true,  6000,  'ha ',      20",
    "true,  6000,  'ha ',      500",
    "false, 10,    'ha ha ho', 8",
    "false, 6000,  'ha ha ho', 8",
    "false, 600,   'ha ha ho', 200"
  })
  void aRouteThatIsDefeatedRestsAndComesBack(
      boolean wholeWords, int count, String unit, int times) {
    TextSearcher searcher =
        watched
            .engine(wholeWords ? Engine.AUTO : Engine.DOUBLE_ARRAY)
            .wholeWords(wholeWords)
            .build(laughter(count));
    String hostile = unit.repeat(times);
    String clean = CLEAN.repeat(hostile.length() / CLEAN.length());

    assertThat(shareTried(searcher, call -> clean)).isEqualTo(1);
    assertThat(shareTried(searcher, call -> hostile)).isStrictlyBetween(0.0, 0.01);
    assertThat(shareTried(searcher, call -> clean)).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 7})
  void aFewBadPagesDoNotRestARouteThatPays(int oneIn) {
    TextSearcher searcher = watched.engine(Engine.DOUBLE_ARRAY).build(laughter(10));
    String hostile = "ha ha ho".repeat(100);
    String clean = CLEAN.repeat(20);

    assertThat(shareTried(searcher, call -> call % oneIn == 0 ? hostile : clean))
        .isGreaterThan(0.8);
  }

  /** The second kind of block gets a verdict of its own. */
  @Test
  void theLanesTakeThePagesOfAListWhoseFilterPaysOnMessages() {
    Workload workload = Workloads.named("en-10k");
    TextSearcher searcher = watched.build(workload.patterns());
    String text = workload.text();

    assertThat(shareTried(searcher, call -> text.substring(700 * call, 700 * call + 3_000)))
        .isLessThan(0.02);
    assertThat(searcher.toString()).endsWith("resting");
    assertThat(shareTried(searcher, call -> text.substring(700 * call, 700 * call + 70)))
        .isGreaterThan(0.5);
  }

  @Test
  void aFilterThatRestsIsNotAskedAboutShortStringsEither() {
    TextSearcher searcher = watched.engine(Engine.DOUBLE_ARRAY).build("哈哈", "北京");
    assertThat(searcher.prefilter()).startsWith("scalar");
    assertThat(searcher.count("A clean line.")).isZero();
    assertThat(events).as("ruled out").isEmpty();
    assertThat(shareTried(searcher, call -> "哈".repeat(200))).isLessThan(0.01);
    events.clear();
    assertThat(IntStream.range(0, 1_600).noneMatch(call -> searcher.containsAny("A clean line.")))
        .isTrue();
    assertThat(events)
        .as("one in 16 becomes a block, and the rest go straight")
        .hasSizeBetween(1, 200);
  }
}
