package dev.trawl.compile;

import dev.trawl.input.CharInput;
import dev.trawl.input.Patterns;
import dev.trawl.text.CaseFolding;
import java.util.HashMap;
import java.util.Map;

/** Finds the keys that some options make equal, so that the first would win all their matches. */
public final class EqualKeys {
  private EqualKeys() {}

  /**
   * Returns for each key the index of the first that matches its text whole, which may be itself.
   */
  public static int[] firsts(Patterns keys, Options options) {
    Sought sought = Sought.of(TermList.plain(keys), options);
    Patterns patterns = sought.patterns();
    int[] firsts = new int[keys.count()];
    Map<String, Integer> bySpelling = new HashMap<>(2 * patterns.count());
    Map<String, Integer> numbers = new HashMap<>();
    for (int pattern = 0; pattern < patterns.count(); pattern++) {
      int key = sought.termOf(pattern);
      String spelling = options.caseFolding(keys).fold(patterns.get(pattern));
      Integer first = bySpelling.putIfAbsent(spelling, pattern);
      // Under the prose rule, 455 does not match a word that it folds to.
      if (first != null && sought.tests().refusesAsNumber(new CharInput(keys.get(key)), first)) {
        first = numbers.putIfAbsent(spelling, pattern);
      }
      firsts[key] = first == null ? key : sought.termOf(first);
    }
    // A key that folds to nothing is sought as it is written.
    bySpelling.clear();
    CaseFolding cases = options.ignoresAnyCase() ? CaseFolding.UNICODE : CaseFolding.NONE;
    for (int literal = 0; literal < keys.count() - patterns.count(); literal++) {
      int key = sought.termOfLiteral(literal);
      firsts[key] = bySpelling.computeIfAbsent(cases.fold(keys.get(key)), spelling -> key);
    }
    return firsts;
  }
}
