package dev.trawl.verify.route;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.Fold;
import dev.trawl.Hooks;
import dev.trawl.Term;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.bench.workload.Workloads;
import dev.trawl.route.FastRoute;
import dev.trawl.route.Forcing;
import dev.trawl.route.Forcing.Event;
import dev.trawl.route.Route;
import dev.trawl.route.RouteHooks;
import dev.trawl.route.RouteTable;
import dev.trawl.terms.TestHooks;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When fast routes are built, and by whom. Nothing here shortens the wait. */
class ScheduleTest {
  private static final List<String> WORDS = Workloads.named("en-50").patterns();
  private static final String MESSAGE = "Nothing to see here, and nothing there. ";

  private final List<Event> events = new ArrayList<>();
  private final Trawl.Builder watched = Hooks.apply(Forcing.watching(events::add), Trawl.builder());

  @Test
  void aFilterIsBuiltOnlyOnceThereHasBeenTextToRepayIt() {
    TextSearcher searcher = watched.build(WORDS);
    long fresh = searcher.memoryBytes();

    assertThat(searcher.count(MESSAGE)).isZero();
    assertThat(searcher.toString()).doesNotContain("prefilter");
    assertThat(searcher.memoryBytes()).isEqualTo(fresh);

    assertThat(IntStream.range(0, 2_000).noneMatch(call -> searcher.containsAny(MESSAGE))).isTrue();
    int straight = (32_000 + 32 * 50) / MESSAGE.length() - 1;
    assertThat(events).hasSize(1 + 2_000 - straight).containsOnly(Event.FILTERED);
    assertThat(searcher.toString()).contains("prefilter scalar");
    assertThat(searcher.memoryBytes()).isGreaterThan(fresh);
  }

  @Test
  void aNewJvmLeavesEvenALongMessageToTheEngine() {
    AtomicInteger builds = new AtomicInteger();
    RouteHooks neverWarm =
        new RouteHooks() {
          @Override
          public int coldChars(int usual) {
            return Integer.MAX_VALUE;
          }

          @Override
          public FastRoute choose(RouteTable table, boolean forLongBlocks) {
            builds.incrementAndGet();
            return null;
          }
        };
    TextSearcher searcher = Hooks.apply(neverWarm, Trawl.builder()).build(WORDS);
    String text = MESSAGE.repeat(40) + WORDS.get(0);

    assertThat(IntStream.range(0, 100).mapToLong(call -> searcher.count(text))).containsOnly(1L);
    assertThat(builds).hasValue(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"host", "bücher"})
  void aLargeListHasItsFilterForEveryKindOfBlockAtOnce(String start) {
    Random random = new Random(1);
    TextSearcher searcher =
        watched
            .ignoreCase(true)
            .build(
                Stream.generate(() -> start + Long.toHexString(random.nextLong()) + ".test")
                    .limit(20_000)
                    .toList());

    for (String text :
        List.of(MESSAGE, MESSAGE + "é", MESSAGE.repeat(500), (MESSAGE + "é").repeat(500))) {
      assertThat(searcher.count(text) + searcher.utf8().count(text.getBytes(UTF_8))).isZero();
    }
    assertThat(events).hasSizeGreaterThan(8).containsOnly(Event.FILTERED);
  }

  @Test
  void askingForThePrefilterPaysForEveryBuildBeforehand() {
    TextSearcher searcher =
        watched
            .fold(Fold.values())
            .except(List.of("spam filter"))
            .buildTerms(List.of(Term.of("spam"), Term.of("c++").literal()));
    assertThat(searcher.prefilter()).startsWith("scalar");
    long built = searcher.memoryBytes();

    assertThat(searcher.count(MESSAGE + "A spam filter in C++, and spam.")).isEqualTo(2);
    assertThat(events).hasSize(3).containsOnly(Event.FILTERED);
    assertThat(searcher.count((MESSAGE + "spam filter").repeat(5_000))).isZero();
    assertThat(searcher.memoryBytes()).isLessThan(built + 1_000);
  }

  @Test
  @Timeout(60)
  void oneThreadBuildsAndNoOtherWaits() {
    CompletableFuture<Void> begun = new CompletableFuture<>();
    CompletableFuture<Void> mayEnd = new CompletableFuture<>();
    AtomicInteger builds = new AtomicInteger();
    TestHooks stalling =
        new RouteHooks() {
          @Override
          public FastRoute choose(RouteTable table, boolean forLongBlocks) {
            if (forLongBlocks && builds.incrementAndGet() == 1) {
              begun.complete(null);
              mayEnd.join();
            }
            return table.choose(forLongBlocks);
          }
        };
    TextSearcher searcher = Hooks.apply(stalling, Trawl.builder()).build(WORDS);
    String text = MESSAGE.repeat(5_000) + WORDS.get(0);

    CompletableFuture<Long> builder =
        CompletableFuture.supplyAsync(() -> searcher.count(text), task -> new Thread(task).start());
    begun.join();
    assertThat(searcher.count(text)).isEqualTo(1);
    assertThat(builder).isNotDone();
    mayEnd.complete(null);

    assertThat(builder.join()).isEqualTo(1);
    assertThat(searcher.count(text)).isEqualTo(1);
    assertThat(builds).hasValue(1);
  }

  @Test
  void aSearchGoesOnWithTheEngineIfThereIsNoMemoryForAFilter() {
    AtomicInteger builds = new AtomicInteger();
    RouteHooks failing =
        new RouteHooks() {
          @Override
          public FastRoute choose(RouteTable table, boolean forLongBlocks) {
            throw new OutOfMemoryError("build " + builds.incrementAndGet());
          }
        };
    TextSearcher searcher = Hooks.apply(failing, Trawl.builder()).build(WORDS);
    String text = MESSAGE.repeat(5_000) + WORDS.get(0);
    assertThat(searcher.count(text) + searcher.count(text)).isEqualTo(2);
    assertThat(builds).hasValue(1);
  }

  @Test
  void soDoesAReplacementWithNoMemoryForItsSecondAutomaton() {
    AtomicInteger builds = new AtomicInteger();
    RouteHooks failing =
        new RouteHooks() {
          @Override
          public Route watch(Route engine) {
            if (builds.incrementAndGet() > 1) {
              throw new OutOfMemoryError();
            }
            return engine;
          }
        };
    TextSearcher searcher =
        Hooks.apply(failing, Trawl.builder())
            .build(IntStream.rangeClosed(1, 20).mapToObj("a"::repeat).toList());
    assertThat(searcher.replaceAll("a".repeat(4_000), "b")).isEqualTo("b".repeat(200));
    assertThat(searcher.replaceAll("a".repeat(4_000), "")).isEmpty();
    assertThat(builds).hasValue(2);
  }
}
