package dev.trawl.doublearray;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.spi.Automaton;
import dev.trawl.spi.Step;
import dev.trawl.spi.Trie;
import dev.trawl.spi.Words;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The arrays of he, she, his and hers. States go by their paths, and the root is a dot. */
class DoubleArrayTest {
  private static final String LETTERS = "ehirs";

  /** The nodes of the trie, in its own order. */
  private static final List<String> PATHS =
      List.of("", "h", "s", "he", "hi", "sh", "her", "his", "she", "hers");

  private static final List<String> WORDS = List.of("he", "she", "his", "hers");

  private static Trie trie() {
    char[] symbols = String.join("", WORDS).toCharArray();
    for (int i = 0; i < symbols.length; i++) {
      symbols[i] = (char) LETTERS.indexOf(symbols[i]);
    }
    return new Trie(new Words(symbols, new int[] {0, 2, 5, 8, 12}, LETTERS.length() + 1));
  }

  private int stateAfter(String text) {
    return text.chars()
        .reduce(
            Automaton.ROOT, (state, c) -> Step.state(automaton.step(state, LETTERS.indexOf(c))));
  }

  private String pathOf(int state) {
    return PATHS.stream()
        .filter(path -> stateAfter(path) == state)
        .findFirst()
        .filter(path -> !path.isEmpty())
        .orElse(".");
  }

  private final DoubleArray array = DoubleArray.of(trie(), bytes -> {});
  private final Automaton automaton = new DoubleArrayAutomaton(array, PATHS.size());

  /** A slot belongs to the state at its index less its label. Leaves lead where they would fail. */
  @Test
  void theEdgesOfAllStatesShareOneArray() {
    StringBuilder rows = new StringBuilder("slot state label target output\n");
    for (int slot = 0; slot < array.edges().length; slot++) {
      long edge = array.edges()[slot];
      int label = array.label(edge);
      if (label < LETTERS.length()) {
        rows.append(
            "%-4d %-5s %-5s %-6s %s\n"
                .formatted(
                    slot,
                    pathOf(slot - label),
                    LETTERS.charAt(label),
                    pathOf(array.target(edge)),
                    array.output(edge) < 0 ? "-" : WORDS.get(array.output(edge))));
      }
    }
    assertThat(rows.toString())
        .isEqualTo(
            """
        slot state label target output
        0    .     e     .      -
        1    .     h     h      -
        2    .     i     .      -
        3    .     r     .      -
        4    .     s     s      -
        6    h     e     he     he
        7    he    r     her    -
        8    h     i     hi     -
        9    her   s     s      hers
        10   s     h     sh     -
        11   hi    s     s      his
        12   sh    e     he     she
        """);
    assertThat(pathOf(array.failure(stateAfter("sh")))).isEqualTo("h");
  }
}
