package dev.trawl.cli.grep;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.ByteSearcher;
import dev.trawl.Term;
import dev.trawl.api.MatchKind;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Output;
import dev.trawl.cli.console.Runner;
import dev.trawl.cli.lists.Entry;
import dev.trawl.cli.lists.PatternOptions;
import dev.trawl.cli.options.MatchOptions;
import dev.trawl.cli.text.FileTree;
import dev.trawl.cli.text.TextOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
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

  @Mixin private final FileTree tree = new FileTree();

  @Option(names = "--decompress", description = "Decompress gzip files, and search their contents.")
  private boolean decompress;

  @Option(
      names = {"-s", "--no-messages"},
      description = "Say nothing about unreadable files.")
  private boolean silent;

  @Option(
      names = {"-F", "--fixed-strings"},
      description = "Do nothing, since patterns are always fixed strings.")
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

  @Option(names = "--no-ignore-case", description = "Undo an earlier -i.")
  void heedCase(boolean given) {
    matching.ignoreCase &= !given;
  }

  @Override
  public Integer call() {
    patterns.lists.keepsLoneReturns = true;
    texts.decompresses = decompress;
    options.requireValid();
    if (patterns.isEmpty() && saved == null && !files.isEmpty()) {
      patterns.addPattern(files.remove(0));
    }
    ByteSearcher searcher = saved == null ? build() : load(saved);
    if (options.maxCount == 0 && !Boolean.FALSE.equals(options.listsMatching)) {
      return Runner.NOT_FOUND;
    }
    texts.prepare(searcher);
    texts.beSilent(silent);
    GrepPrinter printer =
        new GrepPrinter(
            options, Objects.requireNonNullElse(options.namesFiles, tree.areSeveral(files)), out);

    tree.forEach(
        files,
        (name, e) -> texts.reportUnreadable(name, e, out),
        (name, file) -> {
          StandardInput input =
              file == null && options.maxCount > 0 && !decompress
                  ? StandardInput.ifSeekable()
                  : null;
          texts.search(
              name,
              file,
              out,
              text -> {
                LineSelector selector =
                    new LineSelector(searcher, hasEmptyPattern, options, printer, text);
                found |= selector.run();
                if (input != null && selector.stoppedAt() >= 0 && text.charset().equals(UTF_8)) {
                  input.leaveAt(selector.stoppedAt());
                }
              });
          return !isDecided();
        });
    out.flush();
    return isDecided() ? Runner.FOUND : texts.exitStatus(found);
  }

  private boolean isDecided() {
    return options.quiet && found;
  }

  private ByteSearcher build() {
    List<Entry> all = new ArrayList<>();
    for (Entry entry : patterns.entries(false)) {
      if (entry.number() > 0 && entry.text().indexOf('\n') >= 0) {
        throw new Failure(entry.place() + ": the pattern spans lines: use trawl find");
      }
      for (String part : entry.text().split("\n", -1)) {
        all.add(new Entry(entry.source(), entry.number(), part));
      }
    }
    hasEmptyPattern = all.removeIf(entry -> entry.text().isEmpty());
    matching.wholeWords &= !options.wholeLines;
    if (hasEmptyPattern && matching.wholeWords) {
      throw new Failure("an empty pattern is not a word: leave out -w, or the pattern");
    }
    return matching
        .buildText(
            matching
                .builder(MatchKind.LEFTMOST_LONGEST, patterns.lists)
                .prefilter(TextOptions.mayBeLarge(files)),
            all,
            patterns.lists)
        .utf8();
  }

  private ByteSearcher load(Path file) {
    ByteSearcher loaded = matching.load(file, patterns);
    if (loaded.isBinary()) {
      throw new Failure(file + " has binary signatures, and grep works on lines: use trawl find");
    }
    List<Term> all = MatchOptions.termsOf(loaded);
    if (all.stream().anyMatch(term -> term.text().indexOf('\n') >= 0)) {
      throw new Failure(file + " has a pattern that spans lines: use trawl find");
    }
    if (loaded.matchKind() == MatchKind.LEFTMOST_LONGEST) {
      return loaded;
    }
    return loaded.toBuilder().matchKind(MatchKind.LEFTMOST_LONGEST).buildTerms(all).utf8();
  }
}
