package dev.trawl.terms;

import dev.trawl.input.CharInput;
import dev.trawl.patterns.Duplicates;
import dev.trawl.patterns.Patterns;
import dev.trawl.text.CaseFolding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds the keys that some options make equal, so that the first would win all their matches. */
public final class EqualKeys {
  private EqualKeys() {}

  /** The first of each group of equal keys, and the values of each group. */
  public record Groups<V>(List<String> keys, List<List<V>> values) {}

  public static <V> Groups<V> group(List<String> keys, List<V> values, Options options) {
    int[] firsts = firsts(Sought.of(TermList.plain(Patterns.ofText(keys)), options), options);
    int[] groupOf = new int[firsts.length];
    List<String> spellings = new ArrayList<>();
    List<List<V>> groups = new ArrayList<>();
    for (int key = 0; key < firsts.length; key++) {
      if (firsts[key] == key) {
        groupOf[key] = spellings.size();
        spellings.add(keys.get(key));
        groups.add(new ArrayList<>(1));
      }
      groups.get(groupOf[firsts[key]]).add(values.get(key));
    }
    groups.replaceAll(List::copyOf);
    return new Groups<>(spellings, groups);
  }

  /** Returns for each term the index of the first that matches alike, which may be itself. */
  public static int[] firsts(Sought sought, Options options) {
    TermList terms = sought.terms();
    Patterns patterns = sought.patterns();
    int[] firsts = IntStream.range(0, terms.count()).toArray();
    CaseFolding cases = options.caseFolding(patterns);
    Map<Integer, Integer> numbers = new HashMap<>();
    Duplicates.forEach(
        patterns.count(),
        pattern -> spelling(patterns.get(pattern), terms.flagsOf(sought.termOf(pattern)), cases),
        (first, again) -> {
          int key = sought.termOf(again);
          // Under the prose rule, 455 does not match a word that it folds to.
          boolean isApart =
              sought.tests().refusesAsNumber(new CharInput(terms.texts().get(key)), first);
          firsts[key] =
              isApart ? numbers.computeIfAbsent(first, word -> key) : sought.termOf(first);
        });
    List<RawTerm> literals = sought.literals();
    CaseFolding unfolded = options.ignoresAnyCase() ? CaseFolding.UNICODE : CaseFolding.NONE;
    Duplicates.forEach(
        literals.size(),
        at -> spelling(literals.get(at).text(), literals.get(at).flags(), unfolded),
        (first, again) -> firsts[sought.termOfLiteral(again)] = sought.termOfLiteral(first));
    return firsts;
  }

  private static String spelling(String text, int flags, CaseFolding cases) {
    return (char) flags + ((flags & RawTerm.EXACT) != 0 ? text : cases.fold(text));
  }
}
