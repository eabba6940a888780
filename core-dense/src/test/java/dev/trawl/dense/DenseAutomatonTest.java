package dev.trawl.dense;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.spi.Automaton;
import dev.trawl.spi.Step;
import dev.trawl.spi.SymbolTable;
import dev.trawl.spi.Trie;
import dev.trawl.spi.Words;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The table of he, she, his and hers. States go by their paths, and the root is a dot. */
class DenseAutomatonTest {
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

  private final DenseTable table = new DenseTable(trie(), new SymbolTable(false, 0));
  private final Automaton automaton = new DenseAutomaton(trie(), new SymbolTable(false, 0));

  @Test
  void everyFailureIsResolvedAndOutputsAreNegative() {
    StringBuilder rows = new StringBuilder("     | e    h    i    r    s    else |\n");
    for (String path : PATHS) {
      int state = stateAfter(path);
      rows.append("%-4s | ".formatted(pathOf(state)));
      for (int symbol = 0; symbol <= LETTERS.length(); symbol++) {
        rows.append("%-5s".formatted(pathOf(table.cells[table.column(symbol) + state])));
      }
      rows.append(state < 0 ? "| " + WORDS.get(table.output(state)) + "\n" : "|\n");
    }
    assertThat(rows.toString())
        .isEqualTo(
            """
             | e    h    i    r    s    else |
        .    | .    h    .    .    s    .    |
        h    | he   h    hi   .    s    .    |
        s    | .    sh   .    .    s    .    |
        he   | .    h    .    her  s    .    | he
        hi   | .    h    .    .    his  .    |
        sh   | she  h    hi   .    s    .    |
        her  | .    h    .    .    hers .    |
        his  | .    sh   .    .    s    .    | his
        she  | .    h    .    her  s    .    | she
        hers | .    sh   .    .    s    .    | hers
        """);
  }
}
