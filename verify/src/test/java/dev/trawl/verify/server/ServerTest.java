package dev.trawl.verify.server;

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
import dev.trawl.api.MatchHandler;
import dev.trawl.api.MatchKind;
import dev.trawl.compile.AutoRule;
import dev.trawl.compile.EngineChoice;
import dev.trawl.sparse.SparseAutomaton;
import dev.trawl.spi.Automaton;
import dev.trawl.spi.TooLarge;
import dev.trawl.spi.Trie;
import dev.trawl.spi.Words;
import dev.trawl.text.Folder;
import dev.trawl.verify.support.Heap;
import dev.trawl.verify.support.Saved;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a long-running process asks of the library. It runs in 64 MB, as if on 32 processors. */
@Tag("small-heap")
@Timeout(120)
class ServerTest {
  private static final TextSearcher SHORT = Trawl.builder().build("he", "she", "北京");
  private static final List<String> NESTED =
      IntStream.rangeClosed(1, 900).mapToObj("a"::repeat).toList();

  /**
   * Runs a search on many threads, and measures the heap while all of them are in their handlers.
   */
  private static long heldWhileBlocked(int count, Consumer<MatchHandler> search)
      throws InterruptedException {
    CountDownLatch arrived = new CountDownLatch(count);
    Semaphore leave = new Semaphore(0);
    MatchHandler blocking =
        (pattern, start, end) -> {
          arrived.countDown();
          leave.acquireUninterruptibly();
          return false;
        };
    long before = Heap.inUse();
    List<Thread> threads =
        Stream.generate(() -> new Thread(() -> search.accept(blocking))).limit(count).toList();
    threads.forEach(Thread::start);
    assertThat(arrived.await(60, TimeUnit.SECONDS)).isTrue();
    long held = Heap.inUse() - before;
    leave.release(count);
    for (Thread thread : threads) {
      thread.join();
    }
    return held;
  }

  @ParameterizedTest
  @EnumSource(MatchKind.class)
  void theIdleLibraryHoldsLittleWhateverThePatterns(MatchKind kind) throws InterruptedException {
    String pattern = "é北".repeat(3_500);
    TextSearcher searcher = Trawl.builder().matchKind(kind).build(pattern);
    byte[] text = pattern.repeat(20).getBytes(UTF_8);
    long before = Heap.inUse();

    heldWhileBlocked(150, handler -> searcher.utf8().scan(text, handler));

    assertThat(Heap.inUse() - before).isLessThan(13_000_000);
  }

  @Test
  void aBlockedHandlerHoldsInProportionToItsText() throws InterruptedException {
    assertThat(
            heldWhileBlocked(1_000, handler -> SHORT.scan("a short message: she said", handler))
                / 1_000)
        .isLessThan(5_000);
  }

  @Test
  void aBusyExecutorIsLeftWithNoText() throws InterruptedException {
    List<Runnable> neverRun = new ArrayList<>();
    for (int call = 0; call < 100; call++) {
      long[] count = {0};
      SHORT.scanParallel(
          "she.....".repeat(250_000), (pattern, start, end) -> ++count[0] > 0, neverRun::add);
      assertThat(count[0]).isEqualTo(500_000);
    }
    assertThat(neverRun)
        .as("the texts would fill the heap three times")
        .hasSizeGreaterThanOrEqualTo(100);
  }

  @Test
  void anIdleFeedHoldsAboutAKilobyte() {
    byte[] piece = "she said ".repeat(6_700).getBytes(UTF_8);
    long before = Heap.inUse();
    List<ByteFeed> feeds = new ArrayList<>();
    for (int i = 0; i < 10_000; i++) {
      feeds.add(SHORT.utf8().feed((pattern, start, end) -> true));
      feeds.get(i).push(piece);
    }
    assertThat((Heap.inUse() - before) / feeds.size()).isLessThan(1_000);
    feeds.forEach(ByteFeed::close);
  }

  @ParameterizedTest
  @EnumSource(MatchKind.class)
  void aPushCostsItsOwnLength(MatchKind kind) {
    TextSearcher searcher = Trawl.builder().matchKind(kind).build("a".repeat(149_999) + "b", "c");
    String piece = "a".repeat(1_400);
    try (TextFeed feed = searcher.feed((pattern, start, end) -> true)) {
      assertThat(
              Heap.allocatedBy(() -> IntStream.range(0, 2_000).forEach(i -> feed.push(piece)))
                  / 2_000)
          .isLessThan(5_000);
    }
  }

  @Test
  void aFeedRefusesOnceItsHandlerHasThrown() {
    TextFeed feed =
        SHORT.feed(
            (pattern, start, end) -> {
              throw new ArithmeticException("full");
            });
    assertThatThrownBy(() -> feed.push("she said")).hasMessage("full");
    assertThatThrownBy(() -> feed.push("more"))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContainingAll("earlier push failed", "full");
  }

  @Test
  void aStreamIsLazyInMatches() {
    TextSearcher searcher = Trawl.builder().build(NESTED);
    String text = "a".repeat(100_000);
    assertThat(searcher.stream(text).findFirst()).contains(new Match(0, 0, 1));
    assertThat(
            Heap.alwaysAllocatedBy(() -> assertThat(searcher.stream(text).findFirst()).isPresent()))
        .isLessThan(100_000);
  }

  /** Each of these has billions of occurrences, which could not be visited before the timeout. */
  @Test
  void matchesThatAreNotReportedAreNotVisited() {
    TextSearcher duplicates = Trawl.builder().build(Collections.nCopies(100_000, "a"));
    String text = "a".repeat(4_000_000);
    assertThat(duplicates.count(text)).isEqualTo(400_000_000_000L);
    assertThat(duplicates.mask(text, '*')).isEqualTo("*".repeat(text.length()));
    assertThat(
            Trawl.builder()
                .wholeWords(true)
                .build(Collections.nCopies(100_000, "a"))
                .findAll("ba ".repeat(1_000_000)))
        .isEmpty();
    assertThat(Trawl.builder().build(NESTED).count(text))
        .isEqualTo(900L * text.length() - 899 * 450);
  }

  @Test
  void autoTakesTheEngineThatFitsTheHeap() {
    Random random = new Random(1);
    List<String> words =
        Stream.generate(() -> Long.toString(random.nextLong(1L << 45), 26)).limit(70_000).toList();

    TextSearcher searcher = Trawl.builder().build(words);

    assertThat(searcher.engine()).isEqualTo(Engine.DOUBLE_ARRAY);
    assertThat(searcher.engineReason()).contains("a quarter of the heap");
    assertThat(searcher.containsAny(words.get(69_999))).isTrue();
  }

  /** No test can afford the patterns that pass the limit of an edge, so the refusal is staged. */
  @Test
  void autoGoesOnPastAnEngineThatRefuses() {
    Automaton sparse = new SparseAutomaton(new Trie(new Words(new char[1], new int[] {0, 1}, 2)));
    EngineChoice choice =
        EngineChoice.first(
            List.of(Engine.DOUBLE_ARRAY, Engine.SPARSE),
            AutoRule.WIDE,
            0,
            engine -> {
              if (engine == Engine.SPARSE) {
                return sparse;
              }
              throw new TooLarge("The limit is 64.", 0).advising("SPARSE");
            });
    assertThat(choice.engine()).isEqualTo(Engine.SPARSE);
    assertThat(choice.refusals()).containsExactly("The limit is 64.");
  }

  @Test
  void aLoadLimitIsCheckedBeforeTheTableIsMade() throws IOException {
    String pattern =
        IntStream.range(0x4E00, 0x4E00 + 6_500)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    byte[] file = Saved.bytes(Trawl.builder().engine(Engine.SPARSE).build(pattern));
    file[21] = 1; // The engine: DENSE.
    InputStream in = new ByteArrayInputStream(Saved.resealed(file));

    assertThatThrownBy(() -> Trawl.load(in, 10_000_000))
        .isInstanceOf(IOException.class)
        .hasMessageContainingAll("DENSE table needs 169", "limit is 10.0 MB");
  }

  @Test
  void aLoadLimitIsNotPassedOnToABuilder() throws IOException {
    TextSearcher loaded = Trawl.load(new ByteArrayInputStream(Saved.bytes(SHORT)), 10_000);

    assertThat(loaded.toBuilder().build(NESTED.subList(0, 100)).count("aa")).isEqualTo(3);
  }

  @Test
  void thePoolKeepsNeitherTextNorSearcher() {
    String text = "she said".repeat(3);
    TextSearcher searcher = Trawl.builder().skip("~^").build("she");
    assertThat(searcher.count(text) + searcher.utf8().count(text.getBytes(UTF_8))).isEqualTo(6);
    List<WeakReference<Object>> dropped =
        List.of(
            new WeakReference<>(text),
            new WeakReference<>(Folder.of(Set.of(), false, List.of(), "^~")));

    text = null;
    searcher = null;
    System.gc();

    assertThat(dropped).allMatch(reference -> reference.refersTo(null));
  }

  /** Tables of their own would fill the heap many times. */
  @Test
  void searchersThatFoldAlikeShareTheirTables() {
    long before = Heap.inUse();
    List<TextSearcher> searchers =
        IntStream.range(0, 1_000)
            .mapToObj(n -> Trawl.builder().fold(Fold.values()).equate("a@").build("spam" + n))
            .toList();

    assertThat(searchers)
        .allMatch(searcher -> searcher.containsAny("SP@M" + searcher.pattern(0).substring(4)));
    assertThat((Heap.inUse() - before) / searchers.size()).isLessThan(10_000);
  }

  @Test
  void aLoadLimitIsCheckedWhilePatternsAreFolded() throws IOException {
    byte[] file =
        Saved.bytes(
            Trawl.builder()
                .fold(Fold.CANONICAL)
                .build(Collections.nCopies(1_900, "ﷺ".repeat(1_000))));
    file[33] |=
        2; // COMPATIBILITY, under which each is 18 characters, and all would not fit this heap.
    InputStream in = new ByteArrayInputStream(Saved.resealed(file));
    assertThatThrownBy(() -> Trawl.load(in, 4_000_000))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("limit is 4.0 MB");
  }
}
