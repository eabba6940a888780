package dev.trawl;

import dev.trawl.terms.EqualKeys;
import dev.trawl.terms.Options;
import dev.trawl.terms.RawTerm;
import dev.trawl.terms.Sought;
import dev.trawl.terms.TermList;
import dev.trawl.text.WordBoundaries;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the command asks the library, beyond its public API. */
public final class Internals {
  private Internals() {}

  /** Returns for each term the index of the first that matches alike, which may be itself. */
  public static int[] firstOfEqual(Trawl.Builder builder, List<Term> terms, boolean binary) {
    List<RawTerm> raw = terms.stream().map(Term::asText).toList();
    TermList list = binary ? TermList.ofBytes(raw) : TermList.of(raw);
    return EqualKeys.firsts(Sought.of(list, builder.options()), builder.options());
  }

  public static int[] firstOfEqual(CompiledSearcher searcher) {
    return EqualKeys.firsts(searcher.plan().sought(), searcher.plan().options());
  }

  /** Returns whether a builder has a searcher's folding, exceptions and word rule. */
  public static boolean haveSameRules(CompiledSearcher searcher, Trawl.Builder builder) {
    Options one = searcher.toBuilder().options();
    Options other = builder.options();
    return Objects.equals(one.folder(), other.folder())
        && Set.copyOf(one.exceptions()).equals(Set.copyOf(other.exceptions()))
        && describe(one.wordRule()).equals(describe(other.wordRule()));
  }

  private static List<Object> describe(@Nullable WordBoundaries rule) {
    return rule == null ? List.of() : List.of(rule.type(), rule.customCharacters());
  }

  public static boolean isAscii(CompiledSearcher searcher) {
    return searcher.plan().terms().texts().pool().chars().allMatch(c -> c < 0x80);
  }
}
