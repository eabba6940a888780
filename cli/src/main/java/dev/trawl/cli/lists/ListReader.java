package dev.trawl.cli.lists;

import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.FileNames;
import dev.trawl.cli.console.Names;
import dev.trawl.cli.console.Terminal;
import dev.trawl.lists.HostSpellings;
import dev.trawl.lists.ListText;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Reads pattern lists as people save them. Its options are mixed into each command that does. */
public final class ListReader {
  @Option(
      names = "--list-format",
      paramLabel = "FORMAT",
      description = "The format of the lists: lines (the default), hosts, csv, tsv, json or fasta.")
  private @Nullable ListFormat format;

  @Option(
      names = "--except-format",
      paramLabel = "FORMAT",
      description = "The format of the --except lists. Default: that of --list-format.")
  private @Nullable ListFormat exceptFormat;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description =
          "The name of the csv or tsv column that has the patterns, or its number from 1. For replace, a second --column has the replacements.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description =
          "The character between the cells of a csv list, or the word tab. By default it is guessed.")
  private @Nullable String delimiter;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Names.CharsetConverter.class,
      description =
          "Encoding of the lists, such as GBK or windows-1252. Default: UTF-8, or what a byte-order mark says.")
  private @Nullable Charset encoding;

  @Option(names = "--trim", description = "Remove spaces around the patterns of lists.")
  private boolean trim;

  /** Whether a carriage return ends no line of a list that has line feeds, as in grep. */
  public boolean keepsLoneReturns;

  /** Whether the command replaces, so that a second column is no mistake. */
  public boolean replaces;

  /** Whether patterns are folded, so that their accents may be composed or not. */
  public boolean folds;

  /** Returns what folding makes of a text. */
  public UnaryOperator<String> folding = UnaryOperator.identity();

  private final List<Entry> allowed = new ArrayList<>();
  private boolean standardInputRead;

  /** Returns whether the patterns are host names, which have no case. */
  public boolean readsHosts() {
    return format == ListFormat.HOSTS;
  }

  /** Returns what the blocklists that have been read so far allow. These are exceptions. */
  public List<String> allowed() {
    return allowed.stream().map(Entry::text).toList();
  }

  /** Returns the patterns of a list, which must have some. */
  public List<String> patterns(String file) {
    requireUsed();
    List<Entry> entries = read(file, format, false);
    if (entries.isEmpty()) {
      throw new Failure(file + " has no patterns");
    }
    return entries.stream().map(this::pattern).toList();
  }

  /** Returns the entries that are not blank, with their replacements if pairs are asked for. */
  public List<Entry> entries(String file, boolean pairs) {
    requireUsed();
    return entries(file, format, pairs, false);
  }

  /**
   * Returns the entries of a list of exceptions, which has the others' format unless one is given.
   */
  public List<Entry> exceptions(String file) {
    requireUsed();
    return entries(file, exceptFormat != null ? exceptFormat : format, false, true);
  }

  private List<Entry> entries(
      String file, @Nullable ListFormat as, boolean pairs, boolean areExceptions) {
    int allowedBefore = allowed.size();
    List<Entry> entries = read(file, as, pairs);
    if (entries.isEmpty() && (allowed.size() == allowedBefore || !areExceptions)) {
      Terminal.warnOnce("empty " + file, file + " has no patterns");
    }
    return entries;
  }

  private void requireUsed() {
    if ((!columns.isEmpty() || delimiter != null)
        && !(format != null && format.isTable())
        && !(exceptFormat != null && exceptFormat.isTable())) {
      throw new Failure(
          (columns.isEmpty() ? "--delimiter" : "--column") + " needs --list-format csv or tsv");
    }
    if (columns.size() > (replaces ? 2 : 1)) {
      throw new Failure("give --column once, or twice for replace");
    }
  }

  private List<Entry> read(String file, @Nullable ListFormat as, boolean pairs) {
    if (pairs && (as == ListFormat.HOSTS || as == ListFormat.FASTA)) {
      throw new Failure("a " + Names.of(as) + " file has no replacements: add --mask");
    }
    if (file.equals("-") && standardInputRead) {
      throw new Failure("standard input can be only one of the lists");
    }
    standardInputRead |= file.equals("-");
    String text = ListFile.read(file, encoding, as == ListFormat.JSON);
    return switch (Objects.requireNonNullElse(as, ListFormat.LINES)) {
      case LINES -> as == null ? suspecting(file, lines(file, text), pairs) : lines(file, text);
      case FASTA -> FastaList.parse(lines(file, text));
      case HOSTS -> {
        HostsList list = HostsList.parse(file, text);
        allowed.addAll(list.allowed());
        yield list.blocked();
      }
      case CSV, TSV ->
          new TableList(
                  file,
                  new TableRows(file, text, trim).cut(as == ListFormat.TSV, delimiter, columns))
              .parse(columns, pairs);
      case JSON -> new JsonList(file, text).parse(pairs);
    };
  }

  private List<Entry> suspecting(String file, List<Entry> lines, boolean pairs) {
    String suspicion = ListFormat.suspicion(file, lines, pairs);
    if (suspicion != null) {
      Terminal.warnOnce("format " + file, file + " " + suspicion);
    }
    return lines;
  }

  private List<Entry> lines(String file, String text) {
    boolean returnsAreText = keepsLoneReturns && text.indexOf('\n') >= 0 && text.indexOf('\r') >= 0;
    List<Entry> lines = new ArrayList<>();
    int number = 0;
    for (Iterator<String> all =
            (returnsAreText ? Pattern.compile("\r?\n|\r\\z").splitAsStream(text) : text.lines())
                .iterator();
        all.hasNext(); ) {
      String line = ListText.withoutMark(all.next());
      number++;
      if (!ListText.isBlank(line)) {
        lines.add(new Entry(file, number, line));
      }
    }
    return lines;
  }

  /** Returns an entry's pattern, and warns about what is at its edges and cannot be seen. */
  public String pattern(Entry entry) {
    String pattern =
        entry.number() == 0
            ? FileNames.requireText(entry.text())
            : trim ? strip(entry.text()) : entry.text();
    if (pattern.isEmpty()) {
      throw new Failure(entry.place() + ": the pattern is empty");
    }
    if (entry.number() > 0) {
      if (!folds
          && pattern.length() < 1_000
          && !Normalizer.isNormalized(pattern, Normalizer.Form.NFC)) {
        Terminal.warnOnce(
            "decomposed",
            entry.place()
                + ": the pattern is not in composed form, as most text is; --fold canonical matches either");
      }
      inspectInside(pattern, entry);
      inspectEdge(pattern.codePointAt(0), entry);
      inspectEdge(pattern.codePointBefore(pattern.length()), entry);
    }
    return pattern;
  }

  private void inspectInside(String pattern, Entry entry) {
    for (int at = 1; at < pattern.length() - 1; at++) {
      char c = pattern.charAt(at);
      if ((c == 0xA0 || c == 0x2007 || c == 0x202F)
          && !folding.apply(String.valueOf(c)).equals(folding.apply(" "))) {
        Terminal.warnOnce(
            "no-break",
            entry.place()
                + ": a no-break space in the pattern does not match an ordinary one; --fold whitespace matches either");
        break;
      }
    }
    if (HostSpellings.hasRange(pattern)) {
      Terminal.warnOnce(
          "ranges",
          entry.place()
              + ": ranges of addresses are not searched, so this one matches only as it is written");
    }
  }

  private static void inspectEdge(int c, Entry entry) {
    int type = Character.getType(c);
    if (ListText.isSpace(c)) {
      Terminal.warnOnce(
          "spaces",
          entry.place() + ": spaces around a pattern are part of it; --trim removes them");
    } else if (type == Character.CONTROL
        || (type == Character.FORMAT && c != 0xE007F /* It ends a flag. */)) {
      Terminal.warnOnce(
          "invisible",
          String.format(
              Locale.ROOT,
              "%s: the invisible character U+%04X at the pattern's edge is part of it",
              entry.place(),
              c));
    }
  }

  private static String strip(String pattern) {
    int from = 0;
    int to = pattern.length();
    while (from < to && ListText.isSpace(pattern.charAt(from))) {
      from++;
    }
    while (from < to && ListText.isSpace(pattern.charAt(to - 1))) {
      to--;
    }
    return pattern.substring(from, to);
  }
}
