package dev.trawl.cli.grep;

import dev.trawl.ByteSearcher;
import dev.trawl.Term;
import dev.trawl.api.MatchKind;
import dev.trawl.cli.console.Console;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Runner;
import dev.trawl.cli.console.Subcommand;
import dev.trawl.cli.lists.Purpose;
import dev.trawl.cli.load.Loaded;
import dev.trawl.cli.load.Loader;
import dev.trawl.cli.request.Matching;
import dev.trawl.cli.request.PatternFlags;
import dev.trawl.cli.request.Request;
import dev.trawl.cli.request.Request.Source;
import dev.trawl.cli.text.FileTree;
import dev.trawl.cli.text.TextFlags;
import dev.trawl.cli.text.Texts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code trawl grep}: its patterns and its files. */
@Command(
    description = "Print the lines that match, as GNU grep -F does.",
    footer = {
      "",
      "Examples:",
      "  trawl grep -n -i -f errors.txt server.log",
      "  trawl grep -rlw -e Alice -e Bob docs"
    })
public final class GrepCommand implements Subcommand {
  @Mixin private final PatternFlags search = new PatternFlags();
  @Mixin private final GrepFlags options = new GrepFlags();
  @Mixin private final TextFlags textFlags = new TextFlags();

  @Option(
      names = "--automaton",
      paramLabel = "SAVED",
      description = "Use a file from trawl compile.")
  private @Nullable Path saved;

  @Mixin private final FileTree tree = new FileTree();

  @Option(
      names = "--decompress",
      negatable = true,
      defaultValue = "true",
      fallbackValue = "true",
      description =
          "Search what gzip, bzip2 and xz files hold, which is the default, or else their bytes.")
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

  @Option(names = "--no-ignore-case", description = "Undo an earlier -i.")
  private boolean heedsCase;

  @Spec private CommandSpec spec = CommandSpec.create();

  private boolean found;

  @Override
  public int run(Console console) {
    options.requireValid();
    boolean patternIsFirst = search.sources().isEmpty() && saved == null && !files.isEmpty();
    List<Source> sources =
        patternIsFirst ? List.of(new Source(files.get(0), false)) : search.sources();
    List<String> operands = files.subList(patternIsFirst ? 1 : 0, files.size());
    List<Source> lines =
        sources.stream()
            .flatMap(GrepCommand::byLines)
            .collect(Collectors.toCollection(ArrayList::new));
    boolean hasEmptyPattern = lines.removeIf(line -> !line.isList() && line.value().isEmpty());
    Failure.refuseIf(sources.isEmpty() && saved == null, PatternFlags.NO_PATTERNS);
    Request request = search.request(Purpose.GREP, lines, saved, matching());
    Failure.refuseIf(
        hasEmptyPattern && request.matching().wholeWords(),
        "an empty pattern is not a word: leave out -w, or the pattern");
    ByteSearcher searcher = forLines(Loader.load(request, console));
    if (options.maxCount == 0 && !Boolean.FALSE.equals(options.listsMatching)) {
      return Runner.NOT_FOUND;
    }
    Texts texts =
        new Texts(console, textFlags, searcher, new Texts.Policy(decompress, true, false, silent));
    boolean namesFiles = Objects.requireNonNullElse(options.namesFiles, tree.areSeveral(operands));
    GrepPrinter printer = new GrepPrinter(options, namesFiles, console);
    tree.forEach(
        operands,
        texts,
        text -> {
          LineSelector selector =
              new LineSelector(searcher, hasEmptyPattern, options, printer, text);
          found |= selector.run();
          if (selector.stoppedAt() > 0) {
            text.leaveStandardInputAt(selector.stoppedAt());
          }
          return !(options.quiet && found);
        });
    return options.quiet && found ? Runner.FOUND : texts.exitStatus(found);
  }

  /** Of -i and --no-ignore-case the last one wins, and -x overrules -w. */
  private Matching matching() {
    Matching typed = search.matching(null, false);
    List<OptionSpec> order = spec.commandLine().getParseResult().matchedOptions();
    boolean isUndone =
        heedsCase
            && order.lastIndexOf(spec.findOption("--no-ignore-case"))
                > order.lastIndexOf(spec.findOption("-i"));
    boolean wholeWords = typed.wholeWords() && (!options.wholeLines || saved != null);
    return new Matching(
        null, typed.ignoreCase() && !isUndone, wholeWords, typed.engine(), false, typed.rules());
  }

  /** As in GNU grep, an option's value may have a pattern on each line. */
  private static Stream<Source> byLines(Source source) {
    return source.isList()
        ? Stream.of(source)
        : Stream.of(source.value().split("\n", -1)).map(line -> new Source(line, false));
  }

  private static ByteSearcher forLines(Loaded loaded) {
    ByteSearcher searcher = loaded.searcher();
    Failure.refuseIf(
        searcher.isBinary(),
        loaded.request().saved()
            + " has binary signatures, and grep works on lines: use trawl find");
    List<Term> all = Loaded.termsOf(searcher);
    for (int index = 0; index < all.size(); index++) {
      if (all.get(index).text().indexOf('\n') >= 0) {
        throw new Failure(loaded.placeOf(index) + ": the pattern spans lines: use trawl find");
      }
    }
    return searcher.matchKind() == MatchKind.LEFTMOST_LONGEST
        ? searcher
        : searcher.toBuilder().matchKind(MatchKind.LEFTMOST_LONGEST).buildTerms(all).utf8();
  }
}
