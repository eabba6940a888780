package dev.trawl.cli.command;

import static dev.trawl.cli.console.Failure.refuseIf;

import dev.trawl.ByteSearcher;
import dev.trawl.cli.console.Console;
import dev.trawl.cli.console.Subcommand;
import dev.trawl.cli.lists.Purpose;
import dev.trawl.cli.load.Loaded;
import dev.trawl.cli.load.Loader;
import dev.trawl.cli.request.SearcherFlags;
import dev.trawl.cli.sequence.Probes;
import dev.trawl.cli.sequence.SequenceFlags;
import dev.trawl.cli.text.FileTree;
import dev.trawl.cli.text.TextFlags;
import dev.trawl.cli.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code trawl find}. */
@Command(
    mixinStandardHelpOptions = true,
    description = "Print START, END and PATTERN for each match, in byte offsets.",
    footer = {
      "",
      "Examples:",
      "  trawl find -e he -e she -e hers story.txt",
      "  trawl find -i -w -f words.txt --count-by-pattern a.txt b.txt",
      "  trawl find --fold all --skip '-.' --matched -f banned.txt -r chats",
      "  trawl find --hex -e '4d 5a 90 00' --json dump.bin"
    })
public final class FindCommand implements Subcommand {
  @Mixin private final SearcherFlags flags = new SearcherFlags();
  @Mixin private final TextFlags textFlags = new TextFlags();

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

  @Mixin private final SequenceFlags sequence = new SequenceFlags();

  @Option(names = "--bed", description = "Print the matches in sequences as BED.")
  private boolean bed;

  @Mixin private final FileTree tree = new FileTree();

  @Parameters(paramLabel = "FILE", description = "Files to search. Default: standard input.")
  private List<String> files = new ArrayList<>();

  @Override
  public int run(Console console) {
    boolean sequences = sequence.readsRecords();
    refuseIf(count && countByPattern, "give --count or --count-by-pattern, not both");
    refuseIf(
        bed && (json || count || countByPattern),
        "--bed prints matches: leave out --json and the counts");
    refuseIf(
        matched && (count || countByPattern), "--matched prints matches: leave out the counts");
    refuseIf(
        (bed || sequence.namesBases()) && !sequences,
        "--bed, --both-strands and --iupac need --text-format fasta or fastq");
    Loaded loaded = Loader.load(flags.request(Purpose.SEARCH, sequences), console);
    Probes probes = sequences ? sequence.probes(loaded) : null;
    ByteSearcher searcher = probes != null ? probes.searcher() : loaded.searcher();
    MatchPrinter.Style style =
        json ? MatchPrinter.Style.JSON : bed ? MatchPrinter.Style.BED : MatchPrinter.Style.TABS;
    MatchPrinter printer = new MatchPrinter(loaded, style, tree.areSeveral(files), console);
    long[] counts = new long[loaded.searcher().patternCount()];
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
    Texts.Search each =
        text -> {
          printer.beginFile(text.name);
          if (probes != null) {
            search.records(text, probes.areBases(), printer::beginRecord);
          } else {
            search.plain(text, sequence.isFormatGiven());
          }
          return true;
        };
    Texts texts = new Texts(console, textFlags, searcher, Texts.Policy.SEARCH);
    tree.forEach(files, texts, each);
    long total = LongStream.of(counts).sum();
    if (count) {
      printer.total(total);
    }
    for (int pattern = 0; countByPattern && pattern < counts.length; pattern++) {
      if (counts[pattern] > 0) {
        printer.count(pattern, counts[pattern]);
      }
    }

    return texts.exitStatus(total > 0);
  }
}
