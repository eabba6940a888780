package dev.trawl.cli.options;

import dev.trawl.ByteSearcher;
import dev.trawl.CompiledSearcher;
import dev.trawl.Engine;
import dev.trawl.Term;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.api.MatchKind;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Names;
import dev.trawl.cli.console.Terminal;
import dev.trawl.cli.lists.Entry;
import dev.trawl.cli.lists.ListReader;
import dev.trawl.cli.lists.PatternOptions;
import dev.trawl.patterns.BadPattern;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that matches. */
public final class MatchOptions {
  @Option(
      names = {"-i", "--ignore-case"},
      description = "Ignore case.")
  public boolean ignoreCase;

  @Option(
      names = {"-w", "--word-regexp", "--whole-words"},
      description = "Match whole words only.")
  public boolean wholeWords;

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      converter = Names.EngineConverter.class,
      completionCandidates = Names.EngineConverter.class,
      description = "The automaton: ${COMPLETION-CANDIDATES}. The default is auto.")
  @Nullable Engine engine;

  @Mixin public final WritingOptions writing = new WritingOptions();

  public Trawl.Builder builder(MatchKind kind, ListReader lists) {
    ignoreCase |= lists.readsHosts();
    Trawl.Builder builder =
        Trawl.builder()
            .matchKind(kind)
            .ignoreCase(ignoreCase)
            .wholeWords(wholeWords)
            .engine(Objects.requireNonNullElse(engine, Engine.AUTO));
    return writing.read(lists).applyTo(builder);
  }

  /** Loads a saved searcher. Options may repeat what it was saved with, but not contradict it. */
  public ByteSearcher load(Path file, PatternOptions patterns) {
    if (!patterns.isEmpty()) {
      throw new Failure("a saved automaton has its own patterns: leave out -e and -f");
    }
    ByteSearcher saved =
        Terminal.withProgress(
            "Loading " + file,
            () -> {
              try {
                return Trawl.loadBytes(file);
              } catch (IOException e) {
                throw new Failure(file, e);
              }
            });
    requireSavedWith(!ignoreCase || saved.ignoresCase(), file, "-i");
    requireSavedWith(!wholeWords || saved.wordRule().isPresent(), file, "-w");
    requireSavedWith(
        engine == null || engine == Engine.AUTO || engine == saved.engine(), file, "that --engine");
    Writing asked = writing.read(patterns.lists);
    requireSavedWith(
        asked.equals(Writing.PLAIN) || isSavedWith(saved, asked),
        file,
        "those folding, exception and word options");
    return saved;
  }

  /** Options that add nothing leave the saved form of an empty searcher as it was. */
  private static boolean isSavedWith(ByteSearcher saved, Writing asked) {
    Set<String> known = Set.copyOf(saved.exceptions());
    List<String> newExceptions =
        asked.exceptions().stream()
            .filter(phrase -> !known.contains(asked.term(phrase).text()))
            .toList();
    Writing rest =
        new Writing(
            asked.folds(),
            asked.groups(),
            asked.noise(),
            newExceptions,
            asked.rule(),
            asked.joiners(),
            asked.terms());
    return Arrays.equals(savedForm(saved.toBuilder()), savedForm(rest.applyTo(saved.toBuilder())));
  }

  private static byte[] savedForm(Trawl.Builder options) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      options.build(List.<String>of()).save(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static List<Term> termsOf(CompiledSearcher searcher) {
    return IntStream.range(0, searcher.patternCount()).mapToObj(searcher::term).toList();
  }

  static void requireSavedWith(boolean agrees, Path file, String option) {
    if (!agrees) {
      throw new Failure(
          file
              + " was not compiled with "
              + option
              + ": compile it again, or leave the option out");
    }
  }

  /** Builds a searcher. Where the library would name a pattern's index, this names its line. */
  public TextSearcher buildText(Trawl.Builder builder, List<Entry> entries, ListReader lists) {
    Writing asked = writing.read(lists);
    List<String> patterns = entries.stream().map(entry -> writing.pattern(entry, lists)).toList();
    try {
      TextSearcher searcher =
          Terminal.withProgress("Building the automaton", () -> asked.build(builder, patterns));
      ListWarnings.ofFolding(searcher, index -> entries.get(index).place());
      if (!asked.terms() && searcher.wordRule().isPresent()) {
        ListWarnings.ofStars(patterns, index -> entries.get(index).place());
      }
      return searcher;
    } catch (BadPattern e) {
      throw e.isPattern
          ? new Failure(entries.get(e.index).place() + ": the pattern " + e.problem)
          : e;
    }
  }
}
