package dev.trawl.sparse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.spi.Automaton;
import dev.trawl.spi.Step;
import dev.trawl.spi.Trie;
import dev.trawl.spi.Words;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The tables of he, she, his and hers. States go by their paths, and the root is a dot. */
class SparseAutomatonTest {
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

  private final SparseAutomaton automaton = new SparseAutomaton(trie());

  @Test
  void onlyTheEdgesOfTheTrieAreStored() {
    StringBuilder rows = new StringBuilder("state fails output gotos\n");
    for (String path : PATHS) {
      int state = stateAfter(path);
      int output = automaton.output[state];
      rows.append(
          "%-5s %-5s %-6s"
              .formatted(
                  pathOf(state),
                  pathOf(automaton.failure[state]),
                  output < 0 ? "-" : WORDS.get(output)));
      for (int symbol = 0; symbol < LETTERS.length(); symbol++) {
        int child = automaton.gotos.get(SparseAutomaton.key(state, symbol));
        rows.append(child == Trie.ROOT ? "" : " " + LETTERS.charAt(symbol) + ">" + pathOf(child));
      }
      rows.append('\n');
    }
    assertThat(rows.toString().replaceAll(" +\n", "\n"))
        .isEqualTo(
            """
        state fails output gotos
        .     .     -      h>h s>s
        h     .     -      e>he i>hi
        s     .     -      h>sh
        he    .     he     r>her
        hi    .     -      s>his
        sh    h     -      e>she
        her   .     -      s>hers
        his   s     his
        she   he    she
        hers  s     hers
        """);
  }
}
