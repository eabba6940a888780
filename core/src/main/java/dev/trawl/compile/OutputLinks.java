package dev.trawl.compile;

import dev.trawl.api.MatchKind;
import dev.trawl.input.Input;
import dev.trawl.patterns.Patterns;
import dev.trawl.spi.Trie;
import dev.trawl.terms.Options;
import dev.trawl.terms.Sought;
import dev.trawl.terms.Stubs;
import dev.trawl.text.CaseFolding;
import dev.trawl.text.WordBoundaries;
import org.jspecify.annotations.Nullable;

/**
 * Turns the trie's dictionary-suffix links into one link for each pattern.
 *
 * <p>An automaton names only the longest pattern at a hit. The links from it list the others there,
 * in order. Reading backwards, they leave out duplicates.
 *
 * <p>A shorter pattern's far end lies inside the longer one, so whether a word may end there is
 * known in advance. Links skip those that fail, and a search never visits them.
 */
public record OutputLinks(
    Trie trie,
    Patterns patterns,
    Input pool,
    Options options,
    @Nullable WordBoundaries rule,
    boolean backwards) {
  static OutputTable of(Trie trie, Sought sought, Stubs stubs, Options options, boolean backwards) {
    Patterns patterns = sought.patterns();
    WordBoundaries rule = Plan.judgesEach(sought, options, stubs) ? null : options.wordRule();
    return new OutputTable(
        stubs,
        new OutputLinks(trie, patterns, Input.of(patterns), options, rule, backwards).link(),
        backwards && options.kind() == MatchKind.LEFTMOST_FIRST);
  }

  private int[] link() {
    int[] links = new int[patterns.count()];
    for (int node = 1; node < trie.nodeCount(); node++) {
      int word = trie.word(node);
      if (word == Trie.NONE) {
        continue;
      }
      int shorter = nextShorter(node);
      for (; word != Trie.NONE; word = trie.nextDuplicate(word)) {
        int duplicate = trie.nextDuplicate(word);
        links[word] = duplicate == Trie.NONE || backwards ? shorter : duplicate;
      }
    }
    return links;
  }

  private int nextShorter(int node) {
    int suffix = trie.dictionarySuffix(node);
    while (suffix != Trie.ROOT && !isWholeWithin(trie.word(suffix), trie.word(node))) {
      suffix = trie.dictionarySuffix(suffix);
    }
    return trie.word(suffix);
  }

  private boolean isWholeWithin(int shorter, int longer) {
    if (rule == null) {
      return true;
    }
    CaseFolding folding = options.caseFolding(patterns);
    int start = patterns.start(longer);
    return backwards
        ? rule.canEndAt(pool, start + patterns.length(shorter), folding)
        : rule.canStartAt(
            pool, start + patterns.length(longer) - patterns.length(shorter), folding);
  }
}
