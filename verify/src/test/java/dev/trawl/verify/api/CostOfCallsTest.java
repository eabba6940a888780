package dev.trawl.verify.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.Fold;
import dev.trawl.Hooks;
import dev.trawl.LiveDictionary;
import dev.trawl.LiveSnapshot;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.ValueSearcher;
import dev.trawl.WordRule;
import dev.trawl.api.Match;
import dev.trawl.api.MatchKind;
import dev.trawl.route.Forcing;
import dev.trawl.verify.support.Heap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a call must not depend on. It counts chars and bytes, and measures no time. */
class CostOfCallsTest {
  private static final class Counted implements CharSequence {
    private final String text;
    private int reads;

    Counted(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int at) {
      reads++;
      return text.charAt(at);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int from, int to) {
      return text.substring(from, to);
    }

    @Override
    public String toString() {
      return text;
    }
  }

  static Stream<Named<Trawl.Builder>> builders() {
    return Stream.of(
        Named.of("overlapping", Trawl.builder()),
        Named.of("leftmost", Trawl.builder().matchKind(MatchKind.LEFTMOST_LONGEST)),
        Named.of(
            "backwards",
            Hooks.apply(new Forcing(true, false, 0, null, null), Trawl.builder())
                .matchKind(MatchKind.LEFTMOST_FIRST)),
        Named.of("cut", Hooks.apply(new Forcing(false, true, 0, null, null), Trawl.builder())),
        Named.of("folded", Trawl.builder().fold(Fold.values()).wordRule(WordRule.prose())),
        Named.of("with exceptions", Trawl.builder().except(List.of("spam filter"))));
  }

  @ParameterizedTest
  @MethodSource("builders")
  void aSearchAtAnOffsetReadsOnlyWhatIsNear(Trawl.Builder builder) {
    TextSearcher searcher = builder.build("spam", "m s");
    Counted book = new Counted("spam ".repeat(100_000) + "none ".repeat(100_000));

    assertThat(searcher.findAt(book, 250_000)).containsExactly(new Match(0, 250_000, 250_004));
    assertThat(searcher.findAt(book, 750_000)).isEmpty();
    assertThat(searcher.findFirst(book, 250_000)).contains(new Match(0, 250_000, 250_004));
    assertThat(book.reads).isLessThan(500);
  }

  @ParameterizedTest
  @MethodSource("builders")
  void aLongPatternThatHasNotBegunIsNotWaitedFor(Trawl.Builder builder) {
    TextSearcher searcher = builder.build("spam", "spa spam", "z".repeat(20_000));
    Counted book = new Counted("spa spam ".repeat(20_000));

    assertThat(searcher.findAt(book, 90_004)).containsExactly(new Match(0, 90_004, 90_008));
    assertThat(searcher.findFirst(book, 90_001)).contains(new Match(0, 90_004, 90_008));
    assertThat(book.reads).isLessThan(1_000);
    assertThat(Heap.alwaysAllocatedBy(() -> searcher.findFirst(book, 90_001))).isLessThan(10_000);
  }

  @Test
  void valuesAllocateNothingForACleanLine() {
    Trawl.Builder builder = Hooks.seasoned(Trawl.builder());
    ValueSearcher<Integer> built = builder.build(Map.of("hunter2", 1));
    LiveDictionary<Integer> live = builder.buildLive(Map.of("hunter2", 1));
    LiveSnapshot<Integer> snapshot = live.snapshot();
    String line = "A line of a log that has nothing to hide in it";

    assertThat(
            Heap.alwaysAllocatedBy(
                () -> {
                  for (int i = 0; i < 1_000; i++) {
                    snapshot.count(snapshot.redact(snapshot.mask(line, '█'), "X"));
                    built.count(built.redact(built.mask(line, '█'), "X"));
                  }
                }))
        .isLessThan(1_000);
  }

  @Test
  void whichPatternsOccurTakesNoRoomForTheOthers() {
    TextSearcher searcher =
        Trawl.builder().build(IntStream.range(0, 20_000).mapToObj(n -> "<" + n + ">").toList());

    assertThat(searcher.findPatterns("<7> <3> <7>")).containsExactly("<7>", "<3>");
    assertThat(Heap.alwaysAllocatedBy(() -> searcher.findPatterns("<7> <3> <7>")))
        .isLessThan(2_000);
  }
}
