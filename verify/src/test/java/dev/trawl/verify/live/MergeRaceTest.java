package dev.trawl.verify.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.Hooks;
import dev.trawl.LiveDictionary;
import dev.trawl.Trawl;
import dev.trawl.ValueSearcher;
import dev.trawl.terms.TestHooks;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.openjdk.jol.info.GraphLayout;

/** Changes that are made while a merge is under way. */
class MergeRaceTest {
  private final AtomicInteger merges = new AtomicInteger();

  /** Returns a builder whose every build first runs something, on the thread that builds. */
  static Trawl.Builder watched(Runnable onBuild) {
    return Hooks.apply(
        new TestHooks() {
          @Override
          public boolean cutsAll() {
            onBuild.run();
            return false;
          }
        },
        Trawl.builder());
  }

  static Map<String, Integer> keys(int count) {
    Map<String, Integer> keys = new LinkedHashMap<>();
    IntStream.range(0, count).forEach(n -> keys.put("<" + n + ">", n));
    return keys;
  }

  private Trawl.Builder countingMerges() {
    return watched(
        () -> merges.addAndGet(Thread.currentThread().getName().equals("trawl-merge") ? 1 : 0));
  }

  private static void assertSame(LiveDictionary<Integer> live, Map<String, Integer> map, int keys) {
    String text = String.join("", keys(keys).keySet());
    assertThat(live.snapshot().size()).isEqualTo(map.size());
    assertThat(live.snapshot().findAllKeyed(text))
        .isEqualTo(Trawl.builder().build(map).findAllKeyed(text));
  }

  /** The merge is held in the middle of its build. */
  @Test
  @Timeout(60)
  void noChangeIsLostOrUndoneByAMerge() {
    Thread tester = Thread.currentThread();
    CompletableFuture<Void> begun = new CompletableFuture<>();
    CompletableFuture<Void> mayEnd = new CompletableFuture<>();
    Map<String, Integer> map = keys(100);
    LiveDictionary<Integer> live =
        watched(
                () -> {
                  if (!tester.equals(Thread.currentThread())) {
                    begun.complete(null);
                    mayEnd.join();
                  }
                })
            .buildLive(map);
    live.put("<100>", 100);
    CompletableFuture<Void> merge =
        CompletableFuture.runAsync(live::merge, work -> new Thread(work).start());
    begun.join();
    live.remove("<7>");
    live.put("<8>", -8);
    live.put("<101>", 101);
    mayEnd.complete(null);
    merge.join();
    map.remove("<7>");
    map.putAll(Map.of("<8>", -8, "<100>", 100, "<101>", 101));
    assertSame(live, map, 102);
  }

  @Test
  @Timeout(60)
  void randomChangesOutliveTheMergesThatTheyStart() {
    Map<String, Integer> map = keys(3_000);
    LiveDictionary<Integer> live = countingMerges().buildLive(map);
    Random random = new Random(1);
    for (int change = 0; change < 3_000; change++) {
      String key = "<" + random.nextInt(6_000) + ">";
      if (random.nextBoolean()) {
        live.put(key, change);
        map.put(key, change);
      } else {
        assertThat(live.remove(key)).isEqualTo(map.remove(key) != null);
      }
    }
    assertSame(live, map, 6_000);
    assertThat(merges).hasPositiveValue();
  }

  /** Each writer moves its own pair of keys along, so every snapshot has one pair for each. */
  @Test
  @Timeout(60)
  void readersSeeWholeBatchesWhileWritersAndMergesRace() throws InterruptedException {
    Map<String, Integer> initial =
        new HashMap<>(Map.of("<a0>", 0, "<A0>", 0, "<b0>", 0, "<B0>", 0));
    IntStream.range(0, 2_000).forEach(filler -> initial.put("filler" + filler, -1));
    LiveDictionary<Integer> live = countingMerges().buildLive(initial);
    String text =
        IntStream.rangeClosed(0, 500)
            .mapToObj(step -> "<a#><A#><b#><B#>".replace("#", String.valueOf(step)))
            .collect(Collectors.joining());
    CompletableFuture<Void> writers =
        CompletableFuture.allOf(churn(live, "a", "A"), churn(live, "b", "B"));
    do {
      Map<Character, Integer> steps =
          live.snapshot().findAllKeyed(text).stream()
              .collect(
                  Collectors.toMap(found -> found.key().charAt(1), ValueSearcher.Keyed::value));
      assertThat(steps)
          .hasSize(4)
          .containsEntry('A', steps.get('a'))
          .containsEntry('B', steps.get('b'));
    } while (!writers.isDone());
    writers.join();
    assertThat(live.snapshot().findAll(text))
        .extracting(ValueSearcher.Found::value)
        .containsExactly(500, 500, 500, 500);
    while (Thread.getAllStackTraces().keySet().stream()
        .anyMatch(thread -> thread.getName().equals("trawl-merge"))) {
      Thread.sleep(10);
    }
    assertThat(merges).hasPositiveValue();
    assertThat(GraphLayout.parseInstance(live).totalSize())
        .isLessThan(3 * GraphLayout.parseInstance(Trawl.builder().buildLive(initial)).totalSize());
  }

  private static CompletableFuture<Void> churn(LiveDictionary<Integer> live, String... names) {
    return CompletableFuture.runAsync(
        () ->
            IntStream.range(0, 500)
                .forEach(
                    step ->
                        live.update(
                            batch -> {
                              for (String name : names) {
                                batch.remove("filler" + (name.charAt(0) + 3 * step));
                                batch.remove("<" + name + step + ">");
                                batch.put("<" + name + (step + 1) + ">", step + 1);
                              }
                            })),
        work -> new Thread(work).start());
  }
}
