package dev.trawl.doublearray;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.trawl.spi.Automaton;
import dev.trawl.spi.Block;
import dev.trawl.spi.Pause;
import dev.trawl.spi.Step;
import dev.trawl.spi.SymbolTable;
import dev.trawl.spi.Trie;
import dev.trawl.spi.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each loop against the trie's own steps, whichever of them a list would get. */
class LoopsTest {
  private static final int LETTERS = 4;
  private static final int LONGEST_TEXT = 300;

  private final Random random = new Random(1);
  private final SymbolTable symbols = new SymbolTable(false, LETTERS);
  private final Block block = new Block(LONGEST_TEXT);

  LoopsTest() {
    IntStream.range(0, LETTERS).forEach(letter -> symbols.set((char) letter, (char) letter));
    block.readAs(false, symbols);
  }

  /** The figures choose the loop that skips, waves, and lanes. */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1.5, 9})
  void everyLoopFindsWhatTheTrieFinds(double underWay) {
    for (int round = 0; round < 3_000; round++) {
      Trie trie = trieOf(Stream.generate(() -> text(1, 12, LETTERS)).limit(1 + round % 9).toList());
      Automaton automaton =
          new DoubleArrayAutomaton(DoubleArray.of(trie, bytes -> {}), trie.nodeCount(), underWay);
      String text = text(0, LONGEST_TEXT, LETTERS + 1);
      List<Long> expected = new ArrayList<>();
      for (int at = 0, node = Trie.ROOT; at < text.length(); at++) {
        node = trie.next(node, text.charAt(at));
        if (trie.output(node) != Trie.NONE) {
          expected.add(Step.of(at + 1, trie.output(node)));
        }
      }

      assertThat(straight(automaton, text)).isEqualTo(expected);
      assertThat(inBlocks(automaton, text)).isEqualTo(expected);
    }
  }

  @Test
  void wavesGiveUpOnRepetitiveTextAndLanesTakeIt() {
    Trie trie = trieOf(List.of("\0".repeat(40)));
    DoubleArray array = DoubleArray.of(trie, bytes -> {});
    Arrays.fill(block.chars(), '\0');

    assertThat(new Waves(block).scan(array, block, 100, Automaton.ROOT)).isEqualTo(Waves.GAVE_UP);
    assertThat(block.hitCount()).isZero();
    new DoubleArrayAutomaton(array, trie.nodeCount(), 0).scan(block, 100, Automaton.ROOT);
    assertThat(block.hitCount()).isEqualTo(61);
  }

  @Test
  void savedArraysInWhichAWalkWouldNeverEndAreRefused() {
    DoubleArray array = DoubleArray.of(trieOf(List.of("\0\1\2")), bytes -> {});
    int[] circular = array.failures().clone();
    Arrays.setAll(circular, state -> state);
    long[] rootless = array.edges().clone();
    rootless[1] = rootless[0];

    assertThat(DoubleArray.restore(array.edges(), array.failures(), LETTERS + 1, 1, 3).edges())
        .isSameAs(array.edges());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DoubleArray.restore(array.edges(), circular, LETTERS + 1, 1, 3));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DoubleArray.restore(rootless, array.failures(), LETTERS + 1, 1, 3));
  }

  private List<Long> straight(Automaton automaton, String text) {
    List<Long> hits = new ArrayList<>();
    long pause = automaton.walk(text, 0, Automaton.ROOT, symbols);
    for (int at; (at = Pause.at(pause)) < text.length(); ) {
      long step = automaton.step(Pause.state(pause), text.charAt(at));
      hits.add(Step.of(at + 1, Step.output(step)));
      pause = automaton.walk(text, at + 1, Step.state(step), symbols);
    }
    return hits;
  }

  private List<Long> inBlocks(Automaton automaton, String text) {
    List<Long> hits = new ArrayList<>();
    for (int from = 0, to, state = Automaton.ROOT; from < text.length(); from = to) {
      to = from + 1 + random.nextInt(text.length() - from);
      text.getChars(from, to, block.chars(), 0);
      block.clearHits();
      state = automaton.scan(block, to - from, state);
      for (int hit = 0; hit < block.hitCount(); hit++) {
        hits.add(Step.of(from + block.hitEnd(hit), block.hitWord(hit)));
      }
    }
    return hits;
  }

  /** Some texts have few letters, and so repeat themselves. */
  private String text(int shortest, int longest, int letters) {
    int[] chars =
        random.ints(random.nextInt(shortest, longest), 0, 1 + random.nextInt(letters)).toArray();
    return new String(chars, 0, chars.length);
  }

  private static Trie trieOf(List<String> words) {
    int[] offsets = new int[words.size() + 1];
    Arrays.setAll(offsets, i -> i == 0 ? 0 : offsets[i - 1] + words.get(i - 1).length());
    return new Trie(new Words(String.join("", words).toCharArray(), offsets, LETTERS + 1));
  }
}
