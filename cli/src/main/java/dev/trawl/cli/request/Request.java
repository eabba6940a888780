package dev.trawl.cli.request;

import static dev.trawl.cli.console.Failure.refuseIf;

import dev.trawl.api.MatchKind;
import dev.trawl.cli.lists.ListFlags;
import dev.trawl.cli.lists.ListFormat;
import dev.trawl.cli.lists.Purpose;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything that says what a command searches for. One that contradicts itself is refused. */
public record Request(
    Purpose purpose,
    List<Source> sources,
    List<String> exceptLists,
    @Nullable Path saved,
    ListFlags reading,
    Matching matching) {
  /** A pattern, or the name of a list. */
  public record Source(String value, boolean isList) {}

  public Request {
    boolean pairs = purpose == Purpose.REPLACE;
    refuseIf(
        saved != null && pairs,
        "a saved automaton has no replacements: add --mask or --redact, or give a list with -f");
    refuseIf(
        saved != null && !sources.isEmpty(),
        "a saved automaton has its own patterns: leave out -e and -f");
    TextRules rules = matching.rules();
    refuseIf(
        !rules.joiners().isEmpty() && rules.rule() != TextRules.Rule.PROSE,
        "--joiners goes with --word-rule prose only");
    refuseIf(reading.comments.stream().anyMatch(String::isBlank), "--comments needs a prefix");
    refuseIf(
        Collections.frequency(listsOf(sources, exceptLists), "-") > 1,
        "standard input can be only one of the lists");
    refuseIf(
        reading.columns.size() > (pairs || purpose == Purpose.SEARCH ? 2 : 1),
        "give --column once, or twice for replacements or for the names that find prints");
    if (reading.format == ListFormat.HOSTS && sources.stream().anyMatch(Source::isList)) {
      refuseIf(pairs, "a hosts file has no replacements: add --mask");
      matching = matching.forHosts();
    }
  }

  private static List<String> listsOf(List<Source> sources, List<String> exceptLists) {
    return Stream.concat(
            sources.stream().filter(Source::isList).map(Source::value), exceptLists.stream())
        .toList();
  }

  public List<String> lists() {
    return listsOf(sources, exceptLists);
  }

  /** Returns the kind to build. An overlapping searcher would replace the same matches. */
  public MatchKind kind() {
    MatchKind asked = Objects.requireNonNullElse(matching.kind(), MatchKind.OVERLAPPING);
    boolean chooses = purpose == Purpose.GREP || purpose == Purpose.REPLACE;
    return chooses && asked == MatchKind.OVERLAPPING ? MatchKind.LEFTMOST_LONGEST : asked;
  }
}
