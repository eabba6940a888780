package dev.trawl.cli.lists;

import dev.trawl.cli.console.Console;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Names;
import dev.trawl.cli.console.Warnings;
import dev.trawl.lists.Blocklist;
import dev.trawl.lists.ListLines;
import dev.trawl.lists.ListText;
import dev.trawl.lists.OtherFormat;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads pattern lists as people save them.
 *
 * @param given the format of all the lists, or null to go by their names
 * @param terms whether the lines are terms, in which quotes have a meaning
 */
public record ListReader(
    @Nullable ListFormat given,
    ListFlags reading,
    List<String> columns,
    Purpose purpose,
    boolean terms,
    Console console,
    Warnings warnings) {
  /**
   * What a list has. Only a blocklist allows anything.
   *
   * @param isVerbatim whether the patterns are to be sought only as they are written
   */
  public record Contents(List<Entry> entries, List<Entry> allowed, boolean isVerbatim) {}

  public List<Contents> read(List<String> files) {
    List<Contents> lists =
        given == ListFormat.HOSTS ? blocklists(files) : files.stream().map(this::read).toList();
    for (int at = 0; at < files.size(); at++) {
      if (lists.get(at).entries.isEmpty() && lists.get(at).allowed.isEmpty()) {
        warnings.at(files.get(at), "the list has no patterns");
      }
    }
    return lists;
  }

  /** What one of them allows holds for all, so they are read together. */
  private List<Contents> blocklists(List<String> files) {
    List<Blocklist> lists =
        Blocklist.read(
            files.stream().map(file -> ListFile.read(file, reading, console, false)).toList());
    return IntStream.range(0, files.size())
        .mapToObj(at -> HostsList.of(files.get(at), lists.get(at), warnings))
        .toList();
  }

  /** Returns null for a plain list, whose lines are cleaned up. */
  private @Nullable ListFormat formatOf(String file) {
    return given != null
        ? given
        : purpose == Purpose.GREP ? ListFormat.LINES : ListFormat.ofName(file);
  }

  public boolean isTable(String file) {
    ListFormat format = formatOf(file);
    return format == ListFormat.CSV || format == ListFormat.TSV || (format == null && hasPairs());
  }

  private boolean hasPairs() {
    return purpose == Purpose.REPLACE;
  }

  private Contents read(String file) {
    ListFormat format = formatOf(file);
    String text = ListFile.read(file, reading, console, format == ListFormat.JSON);
    List<Entry> entries =
        format == null
            ? plain(file, text)
            : switch (format) {
              case CSV, TSV -> table(file, text, format == ListFormat.TSV);
              case JSON -> new JsonList(file, text, warnings).parse(purpose);
              case FASTA -> FastaList.parse(verbatim(file, text));
              default -> lines(file, text);
            };
    if (hasPairs() && entries.stream().anyMatch(entry -> entry.replacement() == null)) {
      throw new Failure(file + " has no replacements: add --mask");
    }
    return new Contents(
        reading.trim
            ? entries.stream()
                .map(entry -> entry.withText(ListLines.trimmed(entry.text())))
                .toList()
            : entries,
        List.of(),
        format == ListFormat.LINES);
  }

  private List<Entry> plain(String file, String text) {
    List<Entry> lines =
        ListLines.cleaned(text).map(line -> new Entry(file, line.number(), line.text())).toList();
    OtherFormat other = OtherFormat.of(Entry.texts(lines));
    if (other != null && !(hasPairs() && text.indexOf('\t') >= 0)) {
      throw new Failure(file + advice(other));
    }
    return hasPairs() ? table(file, text, true) : doubted(lines);
  }

  private List<Entry> table(String file, String text, boolean tabs) {
    if (given == null
        && text.stripLeading().startsWith("<")
        && OtherFormat.of(text.strip().lines().limit(2).toList()) == OtherFormat.HTML) {
      throw new Failure(file + advice(OtherFormat.HTML));
    }
    List<Entry> cells =
        new TableList(file, new TableRows(file, text, reading).cut(tabs), warnings)
            .parse(columns, hasPairs());
    return given == null && columns.isEmpty() && purpose == Purpose.HIDE ? doubted(cells) : cells;
  }

  private List<Entry> doubted(List<Entry> lines) {
    if (!lines.isEmpty()) {
      new LineDoubts(lines, purpose == Purpose.HIDE, terms).report(warnings);
    }
    return lines;
  }

  private static String advice(OtherFormat other) {
    String cure =
        other == OtherFormat.HTML ? "fetch it again" : "give --list-format " + Names.of(other);
    return " looks like " + other.description + "; " + cure + LineDoubts.OR_MEANT;
  }

  /** Unless the format is given, this is grep, which reads as GNU's does and can only warn. */
  private List<Entry> lines(String file, String text) {
    List<Entry> lines = verbatim(file, text);
    OtherFormat other = given == null ? OtherFormat.of(Entry.texts(lines)) : null;
    if (other != null) {
      warnings.once("format " + file, file + advice(other));
    } else if (given == null) {
      for (Entry line : doubted(lines)) {
        String kept = reading.trim ? ListLines.trimmed(line.text()) : line.text();
        if (!ListLines.typed(ListLines.trimmed(kept)).equals(kept)) {
          warnings.at(
              line.place(),
              "grep keeps spaces and invisible characters at an edge, no-break spaces and decomposed accents; give --trim or --fold"
                  + LineDoubts.OR_MEANT);
        }
      }
    }
    return hasPairs() ? lines.stream().map(Entry::cutAtTab).toList() : lines;
  }

  /** For grep, a carriage return ends no line of a list that has line feeds. */
  private List<Entry> verbatim(String file, String text) {
    boolean returnsAreText =
        purpose == Purpose.GREP && text.indexOf('\n') >= 0 && text.indexOf('\r') >= 0;
    List<Entry> lines = new ArrayList<>();
    Iterator<String> all =
        (returnsAreText ? Pattern.compile("\r?\n|\r\\z").splitAsStream(text) : text.lines())
            .iterator();
    for (int number = 1; all.hasNext(); number++) {
      String line = ListText.withoutMark(all.next());
      if (!Row.isEmpty(line)) {
        lines.add(new Entry(file, number, line));
      }
    }
    return lines;
  }
}
