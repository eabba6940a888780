package dev.trawl.cli.command;

import dev.trawl.ByteSearcher;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Output;
import dev.trawl.cli.options.SearcherOptions;
import dev.trawl.cli.sequence.Probes;
import dev.trawl.cli.sequence.SequenceOptions;
import dev.trawl.cli.text.FileTree;
import dev.trawl.cli.text.TextOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.LongStream;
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

  @Mixin private final SequenceOptions sequence = new SequenceOptions();

  @Option(names = "--bed", description = "Print the matches in sequences as BED.")
  private boolean bed;

  @Mixin private final FileTree tree = new FileTree();

  @Parameters(paramLabel = "FILE", description = "Files to search. Default: standard input.")
  private List<String> files = new ArrayList<>();

  @Override
  public Integer call() {
    boolean sequences = sequence.readsRecords();
    if (count && countByPattern) {
      throw new Failure("give --count or --count-by-pattern, not both");
    }
    if (bed && (json || count || countByPattern)) {
      throw new Failure("--bed prints matches: leave out --json and the counts");
    }
    if (matched && (count || countByPattern)) {
      throw new Failure("--matched prints matches: leave out the counts");
    }
    if ((bed || sequence.namesBases()) && !sequences) {
      throw new Failure("--bed, --both-strands and --iupac need --text-format fasta or fastq");
    }
    ByteSearcher given = options.searcher(TextOptions.mayBeLarge(files));
    Probes probes = sequences ? sequence.probes(given, options) : null;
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
          if (probes != null) {
            search.records(text, probes.areBases(), printer::beginRecord);
          } else {
            search.plain(text, sequence.isFormatGiven());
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
