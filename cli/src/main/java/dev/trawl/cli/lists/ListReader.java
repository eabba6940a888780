package dev.trawl.cli.lists;

import dev.trawl.cli.console.Console;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Warnings;
import dev.trawl.lists.ListText;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads pattern lists as people save them. */
public record ListReader(Reading reading, Purpose purpose, Console console, Warnings warnings) {
  /** What a list has. Only a blocklist allows anything. */
  public record Contents(List<Entry> entries, List<Entry> allowed) {}

  public Contents patterns(String file) {
    return requireSome(file, read(file, reading.format(), purpose == Purpose.REPLACE), false);
  }

  /** Reads a list of exceptions, which has the others' format unless one is given. */
  public Contents exceptions(String file) {
    ListFormat as = reading.exceptFormat() != null ? reading.exceptFormat() : reading.format();
    return requireSome(file, read(file, as, false), true);
  }

  private Contents requireSome(String file, Contents list, boolean ofExceptions) {
    if (list.entries.isEmpty() && (!ofExceptions || list.allowed.isEmpty())) {
      Failure.refuseIf(purpose == Purpose.COMPARE && !ofExceptions, file + " has no patterns");
      warnings.once("empty " + file, file + " has no patterns");
    }
    return list;
  }

  private Contents read(String file, @Nullable ListFormat as, boolean pairs) {
    String text =
        withoutComments(ListFile.read(file, console, reading.encoding(), as == ListFormat.JSON));
    if (as == ListFormat.HOSTS) {
      return HostsList.parse(file, text, warnings);
    }
    List<Entry> entries =
        switch (Objects.requireNonNullElse(as, ListFormat.LINES)) {
          case FASTA -> FastaList.parse(lines(file, text, false));
          case CSV, TSV ->
              new TableList(
                      file,
                      new TableRows(file, text, reading, warnings).cut(as == ListFormat.TSV),
                      warnings)
                  .parse(reading.columns(), pairs);
          case JSON -> new JsonList(file, text, warnings).parse(pairs);
          default -> lines(file, text, pairs);
        };
    if (as == null && !entries.isEmpty()) {
      new LineSigns(file, entries, purpose == Purpose.HIDE, pairs).warn(warnings);
    }
    return new Contents(entries, List.of());
  }

  /** Empties them, so that the other lines keep their numbers. */
  private String withoutComments(String text) {
    for (String prefix : reading.comments()) {
      text =
          text.replaceAll(
              "(?<![^\\r\\n])[\\h\\uFEFF]*+" + Pattern.quote(prefix.stripLeading()) + "[^\\r\\n]*+",
              "");
    }
    return text;
  }

  /** For grep, a carriage return ends no line of a list that has line feeds. */
  private List<Entry> lines(String file, String text, boolean pairs) {
    boolean returnsAreText =
        purpose == Purpose.GREP && text.indexOf('\n') >= 0 && text.indexOf('\r') >= 0;
    List<Entry> lines = new ArrayList<>();
    int number = 0;
    for (Iterator<String> all =
            (returnsAreText ? Pattern.compile("\r?\n|\r\\z").splitAsStream(text) : text.lines())
                .iterator();
        all.hasNext(); ) {
      String line = ListText.withoutMark(all.next());
      number++;
      boolean hasOddSpace = !Row.isEmpty(line) && ListText.isBlank(line);
      if (hasOddSpace && !(pairs && line.indexOf('\t') > 0)) {
        warnings.at(
            file + ":" + number,
            "a line of nothing but special spaces is skipped; to search for such a space, give it with -e or in a CSV cell");
      } else if (!Row.isEmpty(line)) {
        lines.add(new Entry(file, number, line));
      }
    }
    return lines;
  }
}
