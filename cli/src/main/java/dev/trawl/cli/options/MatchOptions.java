package dev.trawl.cli.options;

import dev.trawl.ByteSearcher;
import dev.trawl.Engine;
import dev.trawl.Trawl;
import dev.trawl.api.MatchKind;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Names;
import dev.trawl.cli.console.Terminal;
import dev.trawl.cli.lists.PatternOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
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
      description = "auto (the default), dense, sparse or double-array.")
  @Nullable Engine engine;

  public Trawl.Builder builder(MatchKind kind) {
    return Trawl.builder()
        .matchKind(kind)
        .ignoreCase(ignoreCase)
        .wholeWords(wholeWords)
        .engine(Objects.requireNonNullElse(engine, Engine.AUTO));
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
    return saved;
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

  public static ByteSearcher buildText(Trawl.Builder builder, List<String> patterns) {
    return Terminal.withProgress("Building the automaton", () -> builder.build(patterns).utf8());
  }
}
