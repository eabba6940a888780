package dev.trawl.spi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The links of the textbook's example. */
class TrieTest {
  private final Trie trie =
      new Trie(
          new Words(
              symbols("a" + "ab" + "bc" + "bca" + "c" + "caa"),
              new int[] {0, 1, 3, 5, 8, 9, 12},
              4));

  @ParameterizedTest
  @CsvSource({
    "a,'',''",
    "ab,b,''",
    "b,'',''",
    "bc,c,c",
    "bca,ca,a",
    "c,'',''",
    "ca,a,a",
    "caa,a,a"
  })
  void links(String path, String failure, String dictionarySuffix) {
    assertThat(trie.failure(node(path))).isEqualTo(node(failure));
    assertThat(trie.dictionarySuffix(node(path))).isEqualTo(node(dictionarySuffix));
  }

  @Test
  void nodesAreNumberedBreadthFirst() {
    assertThat(Stream.of("", "a", "b", "c", "ab", "bc", "ca", "bca", "caa").map(this::node))
        .containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8);
    assertThat(trie.nodeCount()).isEqualTo(9);
  }

  private int node(String path) {
    int node = Trie.ROOT;
    for (char symbol : symbols(path)) {
      node = trie.child(node, symbol);
    }
    return node;
  }

  private static char[] symbols(String letters) {
    return letters.replace('a', '\0').replace('b', '\1').replace('c', '\2').toCharArray();
  }
}
