package dev.trawl.verify.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.Engine;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.WordRule;
import dev.trawl.api.Match;
import dev.trawl.api.MatchKind;
import dev.trawl.api.Searcher;
import dev.trawl.bench.workload.Workload;
import dev.trawl.bench.workload.Workloads;
import dev.trawl.verify.support.Oracle;
import dev.trawl.verify.support.Rules;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RobustnessTest {
  private static final List<String> WORDS = List.of("he", "she", "hers", "his");
  private static final Rules PLAIN =
      new Rules(MatchKind.OVERLAPPING, false, Rules.Boundary.ANYWHERE);

  @ParameterizedTest
  @EnumSource(Engine.class)
  void eightThreadsShareOneSearcher(Engine engine) throws Exception {
    Searcher searcher = Trawl.builder().engine(engine).build(WORDS);
    CyclicBarrier together = new CyclicBarrier(8);
    List<Callable<Long>> tasks = new ArrayList<>();
    for (int thread = 0; thread < 8; thread++) {
      String text = ("ushers his" + " ".repeat(thread)).repeat(1_000);
      List<Match> expected = Oracle.findAll(WORDS, text, PLAIN);
      tasks.add(
          () -> {
            together.await();
            return IntStream.range(0, 100)
                .filter(i -> searcher.findAll(text).equals(expected))
                .count();
          });
    }
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      for (Future<Long> rightAnswers : pool.invokeAll(tasks)) {
        assertThat(rightAnswers.get()).isEqualTo(100);
      }
    } finally {
      pool.shutdown();
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aHandlerMaySearchAgainToAnyDepth(Engine engine) {
    searchWithin(Trawl.builder().engine(engine).build(WORDS), 600);
  }

  private static void searchWithin(Searcher searcher, int depth) {
    String text = " ".repeat(depth) + "ushers his";
    List<Match> found = new ArrayList<>();
    searcher.scan(
        text,
        (pattern, start, end) -> {
          if (found.isEmpty() && depth > 0) {
            searchWithin(searcher, depth - 10);
          }
          return found.add(new Match(pattern, start, end));
        });
    assertThat(found).isEqualTo(Oracle.findAll(WORDS, text, PLAIN));
  }

  @ParameterizedTest
  @EnumSource(MatchKind.class)
  @Tag("slow")
  void aPatternMayHaveAMillionCharacters(MatchKind kind) {
    String pattern = "ab".repeat(499_999) + "ac";
    String text = "ab".repeat(1_300_000) + pattern + "ab";
    new Rules(kind, false, Rules.Boundary.ANYWHERE)
        .implementations(List.of(pattern))
        .forEach(
            (name, searcher) ->
                assertThat(searcher.findAll(text))
                    .as(name)
                    .containsExactly(new Match(0, 2_600_000, 3_600_000)));
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "DENSE")
  @Tag("slow")
  void theAlphabetIsAllOfUnicode(Engine engine) {
    List<String> patterns =
        IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
            .filter(c -> Character.getType(c) != Character.SURROGATE)
            .mapToObj(Character::toString)
            .toList();
    long[] counts =
        Trawl.builder().engine(engine).build(patterns).countByPattern(String.join("", patterns));
    assertThat(Arrays.stream(counts).filter(count -> count == 1).count())
        .isEqualTo(patterns.size());
  }

  @Test
  void binaryPatternsMayUseEveryByte() {
    byte[] all = new byte[256];
    for (int i = 0; i < all.length; i++) {
      all[i] = (byte) i;
    }
    List<byte[]> patterns = IntStream.range(0, 256).mapToObj(i -> new byte[] {all[i]}).toList();
    assertThat(Trawl.builder().buildBytes(patterns).countByPattern(ByteBuffer.wrap(all)))
        .containsOnly(1L);
  }

  @ParameterizedTest
  @EnumSource(MatchKind.class)
  void earlyAnswersReadLittle(MatchKind kind) {
    TextSearcher searcher = Trawl.builder().matchKind(kind).build(WORDS);
    CountingText text = new CountingText("his" + " ".repeat(1_000_000));
    assertThat(searcher.containsAny(text)).isTrue();
    assertThat(searcher.findFirst(text)).contains(new Match(3, 0, 3));
    assertThat(searcher.stream(text).findFirst()).contains(new Match(3, 0, 3));
    assertThat(text.reads).isLessThan(10_000);
  }

  @ParameterizedTest
  @CsvSource({"long-tail:2000,1000000", "staircase:1000,1000"})
  void nestedPatternsDoNotMakeALeftmostSearchReread(String name, long matches) {
    Workload workload = Workloads.named(name);
    CountingText text = new CountingText(workload.text());
    assertThat(
            Trawl.builder()
                .matchKind(MatchKind.LEFTMOST_LONGEST)
                .build(workload.patterns())
                .count(text))
        .isEqualTo(matches);
    assertThat(text.reads).isLessThan(text.length() * 5 / 4);
  }

  /**
   * Testing an occurrence reads the char before it, and 300 of them end at each word here. Under
   * the standard rule, reading backwards spares those tests. Under the prose rule, jumping does.
   */
  @ParameterizedTest
  @CsvSource({"LEFTMOST_FIRST,false,30000", "LEFTMOST_LONGEST,true,100"})
  void aLeftmostSearchDoesNotTestEveryOccurrence(MatchKind kind, boolean prose, long matches) {
    List<String> phrases = IntStream.range(0, 300).mapToObj(n -> "a" + " a".repeat(n)).toList();
    CountingText text = new CountingText("a ".repeat(30_000));
    TextSearcher searcher =
        Trawl.builder()
            .matchKind(kind)
            .wordRule(prose ? WordRule.prose() : WordRule.standard())
            .build(phrases);

    assertThat(searcher.count(text)).isEqualTo(matches);
    assertThat(text.reads).isLessThan(10 * text.length());
  }

  private static final class CountingText implements CharSequence {
    private final String text;
    int reads;

    CountingText(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      reads++;
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      throw new UnsupportedOperationException();
    }

    @Override
    public String toString() {
      throw new UnsupportedOperationException();
    }
  }
}
