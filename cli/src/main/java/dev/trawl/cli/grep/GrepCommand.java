package dev.trawl.cli.grep;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.ByteSearcher;
import dev.trawl.Trawl;
import dev.trawl.api.MatchKind;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Output;
import dev.trawl.cli.console.Runner;
import dev.trawl.cli.lists.ListReader;
import dev.trawl.cli.lists.PatternOptions;
import dev.trawl.cli.options.MatchOptions;
import dev.trawl.cli.text.TextOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code trawl grep}: its patterns and its files. */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Print the lines that match, as GNU grep -F does.",
    footer = {
      "",
      "Examples:",
      "  trawl grep -n -i -f errors.txt server.log",
      "  trawl grep -rlw -e Alice -e Bob docs"
    })
public final class GrepCommand implements Callable<Integer> {
  @Mixin private final PatternOptions patterns = new PatternOptions();
  @Mixin private final MatchOptions matching = new MatchOptions();
  @Mixin private final GrepOptions options = new GrepOptions();
  @Mixin private final TextOptions texts = new TextOptions();

  @Option(
      names = "--automaton",
      paramLabel = "SAVED",
      description = "Use a file from trawl compile.")
  private @Nullable Path saved;

  @Option(
      names = {"-r", "--recursive"},
      description = "Search the files under directories.")
  private boolean recursive;

  @Option(
      names = {"-s", "--no-messages"},
      description = "Say nothing about unreadable files.")
  private boolean silent;

  @Option(
      names = {"-F", "--fixed-strings"},
      description = "Accepted; patterns are always fixed strings.")
  boolean fixedStrings;

  @Option(names = "--help", usageHelp = true, description = "Show this help message and exit.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Print version information and exit.")
  boolean version;

  @Parameters(
      paramLabel = "FILE",
      description = "Files to search. Without -e or -f, the first is the pattern.")
  private List<String> files = new ArrayList<>();

  private final Output out = new Output();
  private boolean hasEmptyPattern;
  private boolean found;

  @Override
  public Integer call() {
    if (patterns.isEmpty() && saved == null && !files.isEmpty()) {
      patterns.addPattern(files.remove(0));
    }
    ByteSearcher searcher = saved == null ? build() : load(saved);
    if (options.maxCount == 0 && !Boolean.FALSE.equals(options.listsMatching)) {
      return Runner.NOT_FOUND;
    }
    texts.prepare(searcher);
    texts.beSilent(silent);
    boolean walks = recursive && (files.isEmpty() || Files.isDirectory(Path.of(files.get(0))));
    GrepPrinter printer =
        new GrepPrinter(
            options,
            Objects.requireNonNullElse(options.namesFiles, files.size() > 1 || walks),
            out);
    TextOptions.Search search =
        text -> found |= new LineSelector(searcher, hasEmptyPattern, options, printer, text).run();
    if (files.isEmpty() && recursive) {
      walk("", Path.of("."), search);
    } else {
      for (String file : files.isEmpty() ? List.of("-") : files) {
        if (recursive && !file.equals("-") && Files.isDirectory(Path.of(file))) {
          walk(file.replaceAll("/+$", "") + "/", Path.of(file), search);
        } else if (!isDecided()) {
          texts.search(file, out, search);
        }
      }
    }
    out.flush();
    return isDecided() ? Runner.FOUND : texts.exitStatus(found);
  }

  private boolean isDecided() {
    return options.quiet && found;
  }

  /** Like grep, it follows no links and opens no devices on the way down. */
  private void walk(String prefix, Path directory, TextOptions.Search search) {
    List<Path> entries;
    try (Stream<Path> listing = Files.list(directory)) {
      entries = listing.sorted().toList();
    } catch (IOException e) {
      texts.reportUnreadable(directory.toString(), e, out);
      return;
    }
    for (Iterator<Path> rest = entries.iterator(); rest.hasNext() && !isDecided(); ) {
      Path entry = rest.next();
      if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
        walk(prefix + entry.getFileName() + "/", entry, search);
      } else if (Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS)) {
        texts.search(prefix + entry.getFileName(), entry, out, search);
      }
    }
  }

  private ByteSearcher build() {
    List<String> all = new ArrayList<>();
    for (ListReader.Line line : patterns.lines()) {
      if (line.number() == 0) {
        all.addAll(List.of(line.text().split("\n", -1)));
      } else {
        all.add(patterns.lists.tidy(line.text(), line));
      }
    }
    hasEmptyPattern = all.removeIf(String::isEmpty);
    matching.wholeWords &= !options.wholeLines;
    if (hasEmptyPattern && matching.wholeWords) {
      throw new Failure("an empty pattern is not a word: leave out -w, or the pattern");
    }
    return MatchOptions.buildText(
        matching.builder(MatchKind.LEFTMOST_LONGEST).prefilter(TextOptions.mayBeLarge(files)), all);
  }

  private ByteSearcher load(Path file) {
    ByteSearcher loaded = matching.load(file, patterns);
    if (loaded.isBinary()) {
      throw new Failure(file + " has binary signatures, and grep works on lines: use trawl find");
    }
    List<String> all =
        IntStream.range(0, loaded.patternCount())
            .mapToObj(index -> new String(loaded.pattern(index), UTF_8))
            .toList();
    if (all.stream().anyMatch(pattern -> pattern.indexOf('\n') >= 0)) {
      throw new Failure(file + " has a pattern that spans lines: use trawl find");
    }
    if (loaded.matchKind() == MatchKind.LEFTMOST_LONGEST) {
      return loaded;
    }
    Trawl.Builder builder =
        matching
            .builder(MatchKind.LEFTMOST_LONGEST)
            .ignoreCase(loaded.ignoresCase())
            .wholeWords(loaded.wordRule().isPresent());
    loaded.wordRule().ifPresent(builder::wordRule);
    return MatchOptions.buildText(builder, all);
  }
}
