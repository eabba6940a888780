package dev.trawl.bench.contender;

import com.hankcs.algorithm.AhoCorasickDoubleArrayTrie;
import com.roklenarcic.util.strings.AhoCorasickMap;
import com.roklenarcic.util.strings.LongestMatchMap;
import com.roklenarcic.util.strings.StringMap;
import com.roklenarcic.util.strings.WholeWordLongestMatchMap;
import com.roklenarcic.util.strings.threshold.RangeNodeThreshold;
import com.roklenarcic.util.strings.threshold.Thresholder;
import dev.trawl.api.MatchKind;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ahocorasick.trie.PayloadTrie;

/**
 * The other JVM libraries, each in the mode that comes nearest to a task. They report through
 * callbacks, which spares them a list of results.
 */
final class Peers {
  private Peers() {}

  static Finder hankcs(List<String> patterns) {
    Map<String, Integer> indexes = new TreeMap<>();
    for (int index = 0; index < patterns.size(); index++) {
      indexes.put(patterns.get(index), index);
    }
    AhoCorasickDoubleArrayTrie<Integer> trie = new AhoCorasickDoubleArrayTrie<>();
    trie.build(indexes);
    return (text, tally) -> {
      AhoCorasickDoubleArrayTrie.IHit<Integer> hit =
          (start, end, index) -> tally.onMatch(index, start, end);
      trie.parseText(text, hit);
    };
  }

  static Finder roklenarcic(List<String> patterns, Task task) {
    List<Integer> indexes = IntStream.range(0, patterns.size()).boxed().toList();
    boolean caseSensitive = !task.foldsCase();
    // Arrays in place of hash maps for more of its nodes make it up to a third faster.
    Thresholder usual = new RangeNodeThreshold();
    Thresholder arrays =
        (size, level, span) -> span <= 256 || usual.isOverThreshold(size, level, span);
    StringMap<Integer> map;
    if (task.hasWordRule()) {
      map = new WholeWordLongestMatchMap<>(patterns, indexes, caseSensitive, arrays);
    } else if (task.kind() == MatchKind.OVERLAPPING) {
      map = new AhoCorasickMap<>(patterns, indexes, caseSensitive, arrays);
    } else {
      map = new LongestMatchMap<>(patterns, indexes, caseSensitive, arrays);
    }
    return (text, tally) ->
        map.match(text, (haystack, start, end, index) -> tally.onMatch(index, start, end));
  }

  /** Its {@code ignoreOverlaps} is not a leftmost kind, and would only slow it down. */
  static Finder robertBor(List<String> patterns, Task task) {
    PayloadTrie.PayloadTrieBuilder<Integer> builder = PayloadTrie.builder();
    if (task.foldsCase()) {
      builder.ignoreCase();
    }
    if (task.hasWordRule()) {
      builder.onlyWholeWords();
    }
    for (int index = 0; index < patterns.size(); index++) {
      builder.addKeyword(patterns.get(index), index);
    }
    PayloadTrie<Integer> trie = builder.build();
    return (text, tally) ->
        trie.parseText(
            text, emit -> tally.onMatch(emit.getPayload(), emit.getStart(), emit.getEnd() + 1));
  }
}
