package dev.trawl.cli.command;

import dev.trawl.ByteSearcher;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Output;
import dev.trawl.cli.options.SearcherOptions;
import dev.trawl.cli.sequence.Probes;
import dev.trawl.cli.text.FileTree;
import dev.trawl.cli.text.TextOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code trawl find}. */
@Command(
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Print START, END and PATTERN for each match, in byte offsets.",
    footer = {
      "",
      "Examples:",
      "  trawl find -e he -e she -e hers story.txt",
      "  trawl find -i -w -f words.txt --count-by-pattern a.txt b.txt",
      "  trawl find --fold all --skip '-.' --matched -f banned.txt -r chats",
      "  trawl find --hex -e '4d 5a 90 00' --json dump.bin"
    })
public final class FindCommand implements Callable<Integer> {
  private enum TextFormat {
    PLAIN,
    FASTA,
    FASTQ
  }

  @Mixin private final SearcherOptions options = new SearcherOptions();
  @Mixin private final TextOptions texts = new TextOptions();

  @Option(
      names = {"-c", "--count"},
      description = "Print only the total number of matches.")
  private boolean count;

  @Option(
      names = "--count-by-pattern",
      description = "Print only COUNT and PATTERN for each pattern that matched.")
  private boolean countByPattern;

  @Option(names = "--json", description = "Print JSON Lines.")
  private boolean json;

  @Option(names = "--matched", description = "Print the text that matched too, as a last column.")
  private boolean matched;

  @Option(
      names = "--text-format",
      paramLabel = "FORMAT",
      description = "plain (the default), or fasta or fastq to search each record's sequence.")
  private @Nullable TextFormat format;

  @Option(names = "--both-strands", description = "Find the reverse complements too.")
  private boolean bothStrands;

  @Option(names = "--iupac", description = "Let a degenerate base in a pattern match its bases.")
  private boolean iupac;

  @Option(names = "--bed", description = "Print the matches in sequences as BED.")
  private boolean bed;

  @Mixin private final FileTree tree = new FileTree();

  @Parameters(paramLabel = "FILE", description = "Files to search. Default: standard input.")
  private List<String> files = new ArrayList<>();

  @Override
  public Integer call() {
    boolean sequences = format == TextFormat.FASTA || format == TextFormat.FASTQ;
    if (count && countByPattern) {
      throw new Failure("give --count or --count-by-pattern, not both");
    }
    if (bed && (json || count || countByPattern)) {
      throw new Failure("--bed prints matches: leave out --json and the counts");
    }
    if (matched && (count || countByPattern)) {
      throw new Failure("--matched prints matches: leave out the counts");
    }
    if ((bed || bothStrands || iupac) && !sequences) {
      throw new Failure("--bed, --both-strands and --iupac need --text-format fasta or fastq");
    }
    ByteSearcher given = options.searcher(TextOptions.mayBeLarge(files));
    if (sequences && given.isBinary()) {
      throw new Failure(
          "binary signatures are matched against the bytes as they are: leave out --text-format");
    }
    Probes probes = sequences ? new Probes(given, bothStrands, iupac) : null;
    ByteSearcher searcher = probes != null ? probes.searcher() : given;
    Output out = new Output();
    MatchPrinter.Style style =
        json ? MatchPrinter.Style.JSON : bed ? MatchPrinter.Style.BED : MatchPrinter.Style.TABS;
    MatchPrinter printer =
        new MatchPrinter(given, options.names(), style, tree.areSeveral(files), out);
    long[] counts = new long[given.patternCount()];
    TextSearch search =
        new TextSearch(
            searcher,
            matched,
            (sought, start, end, text) -> {
              int pattern = probes != null ? probes.originOf(sought) : sought;
              counts[pattern < counts.length ? pattern : pattern - counts.length]++;
              if (!count && !countByPattern) {
                printer.match(pattern, start, end, text);
              }
            });
    TextOptions.Search each =
        text -> {
          printer.beginFile(text.name());
          if (sequences) {
            search.records(text, printer::beginRecord);
          } else {
            search.plain(text, format != null);
          }
        };
    texts.prepare(searcher);
    tree.forEach(
        files,
        (name, e) -> texts.reportUnreadable(name, e, out),
        (name, file) -> {
          texts.search(name, file, out, each);
          return true;
        });
    long total = LongStream.of(counts).sum();
    if (count) {
      printer.total(total);
    }
    for (int pattern = 0; countByPattern && pattern < counts.length; pattern++) {
      if (counts[pattern] > 0) {
        printer.count(pattern, counts[pattern]);
      }
    }
    out.flush();
    return texts.exitStatus(total > 0);
  }
}
