package dev.trawl.cli.load;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.trawl.ByteSearcher;
import dev.trawl.Internals;
import dev.trawl.Term;
import dev.trawl.Trawl;
import dev.trawl.api.MatchKind;
import dev.trawl.cli.console.Console;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Warnings;
import dev.trawl.cli.lists.Entry;
import dev.trawl.cli.lists.ListFlags;
import dev.trawl.cli.lists.ListFormat;
import dev.trawl.cli.lists.ListReader;
import dev.trawl.cli.lists.Purpose;
import dev.trawl.cli.request.Matching;
import dev.trawl.cli.request.Request;
import dev.trawl.cli.request.Request.Source;
import dev.trawl.cli.request.TextRules;
import dev.trawl.lists.ListLines;
import dev.trawl.patterns.BadPattern;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Reads the lists of a request, and builds or loads its searcher. */
public final class Loader {
  private final Request request;
  private final Matching matching;
  private final Console console;
  private final Warnings warnings;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Entry> exceptions = new ArrayList<>();

  private Loader(Request request, Console console, Warnings warnings) {
    this.request = request;
    this.console = console;
    this.warnings = warnings;
    matching = request.matching();
  }

  /** Shows the first warning of each kind. */
  public static Loaded load(Request request, Console console) {
    return load(
        request, console, new Warnings(console::warn, false, request.purpose() == Purpose.HIDE));
  }

  public static Loaded load(Request request, Console console, Warnings warnings) {
    return new Loader(request, console, warnings).load();
  }

  private Loaded load() {
    readLists();
    List<Term> terms = entries.stream().map(this::termOf).toList();
    exceptions.forEach(this::termOf);
    TextRules rules = matching.rules().withExceptions(Entry.texts(exceptions));
    Path saved = request.saved();
    ByteSearcher searcher =
        saved != null
            ? console.withProgress(
                "Loading " + saved, () -> SavedSearcher.load(saved, matching, rules))
            : console.withProgress("Building the automaton", () -> build(terms, rules));
    Loaded loaded = new Loaded(request, searcher, entries, rules);
    new PatternWarnings(loaded, warnings).report();
    return loaded;
  }

  private void readLists() {
    ListFlags reading = request.reading();
    Purpose purpose = request.purpose();
    ListFormat exceptFormat = reading.exceptFormat != null ? reading.exceptFormat : reading.format;
    boolean terms = matching.rules().terms();
    ListReader ofPatterns =
        new ListReader(reading.format, reading, reading.columns, purpose, terms, console, warnings);
    ListReader ofExceptions =
        new ListReader(
            exceptFormat,
            reading,
            reading.columns.stream().limit(1).toList(),
            purpose == Purpose.GREP ? purpose : Purpose.SEARCH,
            terms,
            console,
            warnings);
    List<String> files =
        request.sources().stream().filter(Source::isList).map(Source::value).toList();
    String flag =
        !reading.columns.isEmpty() ? "--column" : reading.delimiter != null ? "--delimiter" : "";
    Failure.refuseIf(
        !flag.isEmpty()
            && !request.lists().isEmpty()
            && files.stream().noneMatch(ofPatterns::isTable)
            && request.exceptLists().stream().noneMatch(ofExceptions::isTable),
        flag + " needs --list-format csv or tsv");

    List<Entry> cleaned = new ArrayList<>();
    Iterator<ListReader.Contents> lists = ofPatterns.read(files).iterator();
    for (Source source : request.sources()) {
      if (source.isList()) {
        ListReader.Contents list = lists.next();
        entries.addAll(list.entries());
        cleaned.addAll(list.isVerbatim() ? List.of() : list.entries());
        exceptions.addAll(list.allowed());
      } else {
        Entry given = new Entry("-e", 0, source.value());
        entries.add(purpose == Purpose.REPLACE ? given.cutAtTab() : given);
      }
    }
    addSpellings(cleaned, ListLines::typed, entries);
    for (Normalizer.Form form :
        purpose == Purpose.HIDE
            ? List.of(Normalizer.Form.NFC, Normalizer.Form.NFD)
            : List.<Normalizer.Form>of()) {
      addSpellings(entries, secret -> Normalizer.normalize(secret, form), entries);
    }
    for (ListReader.Contents list : ofExceptions.read(request.exceptLists())) {
      exceptions.addAll(list.entries());
      exceptions.addAll(list.allowed());
      addSpellings(list.isVerbatim() ? List.of() : list.entries(), ListLines::typed, exceptions);
    }
  }

  /** Adds another spelling of some entries to a list, unless that has it already. */
  private static void addSpellings(
      List<Entry> given, UnaryOperator<String> spelling, List<Entry> list) {
    List<Entry> others =
        given.stream().filter(entry -> !spelling.apply(entry.text()).equals(entry.text())).toList();
    Set<String> known = new HashSet<>(others.isEmpty() ? List.of() : Entry.texts(list));
    others.stream()
        .map(entry -> entry.withText(spelling.apply(entry.text())))
        .filter(entry -> known.add(entry.text()))
        .forEach(list::add);
  }

  /** A binary pattern has a char for each byte. */
  private Term termOf(Entry entry) {
    String text =
        matching.hex() ? new String(hex(entry.text(), entry, warnings), ISO_8859_1) : entry.text();
    if (text.isEmpty()) {
      throw entry.failure("the pattern is empty");
    }
    try {
      return matching.rules().term(text);
    } catch (IllegalArgumentException e) {
      throw entry.failure(
          "the term %s has no text; a backslash makes a sign an ordinary character"
              .formatted(warnings.quote(text)));
    }
  }

  /** Where the library would name a pattern's index, this names its line. */
  private ByteSearcher build(List<Term> given, TextRules rules) {
    Failure.refuseIf(
        matching.hex() && (rules.isFolded() || rules.terms() || !rules.exceptions().isEmpty()),
        "--fold, --equate, --skip, --except and --terms are for text: leave them out, or --hex");
    Trawl.Builder builder =
        rules.applyTo(
            Trawl.builder()
                .matchKind(request.kind())
                .ignoreCase(matching.ignoreCase())
                .wholeWords(matching.wholeWords())
                .engine(matching.engine()));
    try {
      // A leftmost kind reports only the first of those that are equal.
      List<Term> terms =
          request.kind() == MatchKind.OVERLAPPING ? withoutRepeats(given, builder) : given;
      return matching.hex()
          ? builder.buildBytes(
              terms.stream().map(term -> term.text().getBytes(ISO_8859_1)).toList())
          : builder.buildTerms(terms).utf8();
    } catch (BadPattern e) {
      throw e.isPattern ? entries.get(e.index).failure("the pattern " + e.problem) : e;
    }
  }

  /** Drops from the terms, and from their entries, each that matches and is named as another is. */
  private List<Term> withoutRepeats(List<Term> terms, Trawl.Builder builder) {
    int[] firsts = Internals.firstOfEqual(builder, terms, matching.hex());
    List<Entry> all = List.copyOf(entries);
    List<Term> kept = new ArrayList<>();
    Set<List<Object>> named = new HashSet<>();
    entries.clear();
    for (int at = 0; at < firsts.length; at++) {
      String name = all.get(at).name();
      if (name != null ? named.add(List.of(firsts[at], name)) : firsts[at] == at) {
        kept.add(terms.get(at));
        entries.add(all.get(at));
      }
    }
    return kept;
  }

  /** Parses pairs of hex digits, with any spaces between them. */
  static byte[] hex(String digits, Entry line, Warnings warnings) {
    try {
      return HexFormat.of().parseHex(digits.replace(" ", "").strip());
    } catch (IllegalArgumentException e) {
      throw line.failure(warnings.quote(digits) + " is not pairs of hex digits");
    }
  }
}
