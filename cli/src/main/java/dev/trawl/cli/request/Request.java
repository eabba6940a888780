package dev.trawl.cli.request;

import static dev.trawl.cli.console.Failure.refuseIf;

import dev.trawl.api.MatchKind;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Names;
import dev.trawl.cli.lists.ListFormat;
import dev.trawl.cli.lists.Purpose;
import dev.trawl.cli.lists.Reading;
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
    Reading reading,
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
    refuseIf(
        saved == null && sources.isEmpty() && purpose != Purpose.COMPARE,
        "no patterns: give -e PATTERN or -f LIST");
    Writing writing = matching.writing();
    refuseIf(
        !writing.joiners().isEmpty() && writing.rule() != Writing.Rule.PROSE,
        "--joiners goes with --word-rule prose only");
    refuseIf(reading.comments().stream().anyMatch(String::isBlank), "--comments needs a prefix");
    List<String> lists = listsOf(sources, exceptLists);
    refuseIf(Collections.frequency(lists, "-") > 1, "standard input can be only one of the lists");
    if (!lists.isEmpty()) {
      int columns = reading.columns().size();
      boolean hasTable =
          Stream.of(reading.format(), reading.exceptFormat())
              .anyMatch(format -> format == ListFormat.CSV || format == ListFormat.TSV);

      String flag = columns > 0 ? "--column" : reading.delimiter() != null ? "--delimiter" : "";
      refuseIf(!hasTable && !flag.isEmpty(), flag + " needs --list-format csv or tsv");
      refuseIf(
          columns > (pairs || purpose == Purpose.HIDE ? 2 : 1),
          "give --column once, or twice for replace");
    }
    ListFormat as = reading.format();
    if (pairs
        && lists.size() > exceptLists.size()
        && (as == ListFormat.HOSTS || as == ListFormat.FASTA)) {
      throw new Failure("a " + Names.of(as) + " file has no replacements: add --mask");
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

  /** Host names have no case. */
  public boolean ignoresCase() {
    return matching.ignoreCase() || (reading.format() == ListFormat.HOSTS && !sources.isEmpty());
  }

  /** Returns the kind to build. An overlapping searcher would replace the same matches. */
  public MatchKind kind() {
    MatchKind asked = Objects.requireNonNullElse(matching.kind(), MatchKind.OVERLAPPING);
    boolean chooses = purpose == Purpose.GREP || purpose == Purpose.REPLACE;
    return chooses && asked == MatchKind.OVERLAPPING ? MatchKind.LEFTMOST_LONGEST : asked;
  }
}
