package dev.trawl.cli.load;

import dev.trawl.ByteSearcher;
import dev.trawl.CompiledSearcher;
import dev.trawl.Term;
import dev.trawl.cli.lists.Entry;
import dev.trawl.cli.request.Request;
import dev.trawl.cli.request.TextRules;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What came of a request.
 *
 * @param entries one for each pattern, or none if the searcher was saved
 * @param rules that of the request, with its exceptions
 */
public record Loaded(Request request, ByteSearcher searcher, List<Entry> entries, TextRules rules) {
  /** Says where a pattern was given. */
  public String placeOf(int index) {
    return entries.isEmpty()
        ? request.saved() + ": pattern " + (index + 1)
        : entries.get(index).place();
  }

  /** Returns the name that a list gave to a pattern, if any. */
  public @Nullable String nameOf(int index) {
    return entries.isEmpty() ? null : entries.get(index).name();
  }

  public static List<Term> termsOf(CompiledSearcher searcher) {
    return IntStream.range(0, searcher.patternCount()).mapToObj(searcher::term).toList();
  }
}
