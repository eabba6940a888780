package dev.trawl.cli.load;

import dev.trawl.ByteSearcher;
import dev.trawl.Trawl;
import dev.trawl.cli.console.Console;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.FileNames;
import dev.trawl.cli.console.Warnings;
import dev.trawl.cli.lists.Entry;
import dev.trawl.cli.lists.ListReader;
import dev.trawl.cli.lists.Purpose;
import dev.trawl.cli.request.Matching;
import dev.trawl.cli.request.Request;
import dev.trawl.cli.request.Request.Source;
import dev.trawl.cli.request.Writing;
import dev.trawl.lists.ListText;
import dev.trawl.patterns.BadPattern;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads the lists of a request, and builds or loads its searcher. */
public final class Loader {
  private final Request request;
  private final Console console;
  private final List<String> said = new ArrayList<>();
  private final Warnings warnings;
  private final ListReader lists;
  private final PatternWarnings inspector;
  private final List<Entry> allowed = new ArrayList<>();

  private Loader(Request request, Console console) {
    this.request = request;
    this.console = console;
    Purpose purpose = request.purpose();
    warnings = new Warnings(said::add, purpose == Purpose.CHECK, purpose == Purpose.HIDE);
    lists = new ListReader(request.reading(), purpose, console, warnings);
    inspector = new PatternWarnings(request, warnings);
  }

  /** Shows no warning unless it fails, when they may tell why. */
  public static Loaded load(Request request, Console console) {
    Loader loader = new Loader(request, console);
    try {
      return loader.load();
    } catch (RuntimeException e) {
      loader.said.forEach(console::warn);
      throw e;
    }
  }

  public static Loaded loadAndWarn(Request request, Console console) {
    Loaded loaded = load(request, console);
    loaded.warnings().forEach(console::warn);
    return loaded;
  }

  private Loaded load() {
    List<Entry> entries = new ArrayList<>();
    request.sources().forEach(source -> entries.addAll(entriesOf(source)));
    List<byte[]> replacements = new ArrayList<>();
    if (request.purpose() == Purpose.REPLACE) {
      entries.replaceAll(this::withReplacement);
      entries.forEach(entry -> replacements.add(replacementOf(entry)));
    }
    Writing writing = request.matching().writing().withExceptions(exceptions());
    Path saved = request.saved();
    if (!request.matching().hex()) {
      entries.replaceAll(this::cleaned);
    }
    ByteSearcher searcher =
        saved != null
            ? console.withProgress(
                "Loading " + saved, () -> SavedSearcher.load(saved, request.matching(), writing))
            : console.withProgress("Building the automaton", () -> build(entries, writing));
    Loaded loaded = new Loaded(request, searcher, entries, replacements, writing, said);
    inspector.inspect(loaded);
    return loaded;
  }

  /** As in GNU grep, an option's value may have a pattern on each line. Grep heeds empty ones. */
  private List<Entry> entriesOf(Source source) {
    boolean byLines = request.purpose() == Purpose.GREP;
    if (!source.isList()) {
      Stream<String> patterns =
          byLines
              ? Stream.of(source.value().split("\n", -1)).filter(part -> !part.isEmpty())
              : Stream.of(source.value());
      return patterns.map(pattern -> new Entry("-e", 0, pattern)).toList();
    }
    ListReader.Contents list = lists.patterns(source.value());
    allowed.addAll(list.allowed());
    for (Entry entry : list.entries()) {
      if (byLines && entry.text().indexOf('\n') >= 0) {
        throw entry.failure("the pattern spans lines: use trawl find");
      }
    }
    return list.entries();
  }

  private List<String> exceptions() {
    List<Entry> phrases = new ArrayList<>();
    for (String file : request.exceptLists()) {
      ListReader.Contents list = lists.exceptions(file);
      list.entries().forEach(entry -> phrases.add(cleaned(entry)));
      allowed.addAll(list.allowed());
    }
    return Stream.concat(phrases.stream(), allowed.stream()).map(Entry::text).toList();
  }

  /** Cuts a line at its first tab. */
  private Entry withReplacement(Entry line) {
    if (line.replacement() != null) {
      return line;
    }
    int tab = line.text().indexOf('\t');
    if (tab < 0) {
      throw line.failure(
          "no tab; write PATTERN<TAB>REPLACEMENT, or use --mask; --comments leaves out comments");
    }
    String replacement = line.text().substring(tab + 1);
    if (replacement.indexOf('\t') >= 0) {
      warnings.at(line.place(), "more than one tab; all that follows the first is the replacement");
    }
    if (line.number() > 0
        && line.text().startsWith("\"")
        && line.text().matches("\".*\"\t\".*\"")) {
      warnings.at(line.place(), "quotes are part of a pattern and of its replacement");
    }
    return new Entry(
        line.source(), line.number(), line.text().substring(0, tab), replacement, null);
  }

  private byte[] replacementOf(Entry entry) {
    String replacement = Objects.requireNonNull(entry.replacement());
    return request.matching().hex() ? hex(replacement, entry) : FileNames.bytes(replacement);
  }

  /** Returns an entry as it is searched for, or refuses it. */
  private Entry cleaned(Entry given) {
    String text = given.number() == 0 ? FileNames.requireText(given.text()) : given.text();
    boolean trims = given.number() > 0 && request.reading().trim() && !ListText.isBlank(text);
    Entry entry = given.withText(trims ? strip(text) : text);
    if (entry.text().isEmpty()) {
      throw entry.failure("the pattern is empty");
    }
    inspector.inspect(entry);
    try {
      request.matching().writing().term(entry.text());
    } catch (IllegalArgumentException e) {
      throw entry.failure(
          "the term %s has no text; a backslash makes a sign an ordinary character"
              .formatted(warnings.quote(entry.text())));
    }
    return entry;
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

  /** Where the library would name a pattern's index, this names its line. */
  private ByteSearcher build(List<Entry> entries, Writing writing) {
    Matching matching = request.matching();
    Trawl.Builder builder =
        writing.applyTo(
            Trawl.builder()
                .matchKind(request.kind())
                .ignoreCase(request.ignoresCase())
                .wholeWords(matching.wholeWords())
                .engine(matching.engine()));
    try {
      if (!matching.hex()) {
        return writing.build(builder, entries.stream().map(Entry::text).toList()).utf8();
      }
      Failure.refuseIf(
          writing.isFolded() || writing.terms() || !writing.exceptions().isEmpty(),
          "--fold, --equate, --skip, --except and --terms are for text: leave them out, or --hex");
      return builder.buildBytes(entries.stream().map(entry -> hex(entry.text(), entry)).toList());
    } catch (BadPattern e) {
      throw e.isPattern ? entries.get(e.index).failure("the pattern " + e.problem) : e;
    }
  }

  /** Parses pairs of hex digits, with any spaces between them. */
  private byte[] hex(String digits, Entry line) {
    try {
      return HexFormat.of().parseHex(digits.replace(" ", "").strip());
    } catch (IllegalArgumentException e) {
      throw line.failure(warnings.quote(digits) + " is not pairs of hex digits");
    }
  }
}
