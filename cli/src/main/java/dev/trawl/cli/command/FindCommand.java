package dev.trawl.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.ByteFeed;
import dev.trawl.ByteSearcher;
import dev.trawl.StreamHandler;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Output;
import dev.trawl.cli.console.Terminal;
import dev.trawl.cli.options.SearcherOptions;
import dev.trawl.cli.sequence.SequenceReader;
import dev.trawl.cli.sequence.Strands;
import dev.trawl.cli.text.Text;
import dev.trawl.cli.text.TextOptions;
import dev.trawl.text.Folder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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

  @Option(
      names = "--text-format",
      paramLabel = "FORMAT",
      description = "plain (the default), or fasta or fastq to search each record's sequence.")
  private @Nullable TextFormat format;

  @Option(names = "--both-strands", description = "Find the reverse complements too.")
  private boolean bothStrands;

  @Option(names = "--bed", description = "Print the matches in sequences as BED.")
  private boolean bed;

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
    if ((bed || bothStrands) && !sequences) {
      throw new Failure("--bed and --both-strands need --text-format fasta or fastq");
    }
    ByteSearcher given = options.searcher(TextOptions.mayBeLarge(files));
    if (sequences && given.isBinary()) {
      throw new Failure(
          "binary signatures are matched against the bytes as they are: leave out --text-format");
    }
    ByteSearcher searcher = bothStrands ? Strands.both(given) : given;
    Output out = new Output();
    MatchPrinter.Style style =
        json ? MatchPrinter.Style.JSON : bed ? MatchPrinter.Style.BED : MatchPrinter.Style.TABS;
    MatchPrinter printer =
        new MatchPrinter(searcher, given.patternCount(), style, files.size() > 1, out);
    long[] counts = new long[given.patternCount()];
    StreamHandler handler =
        (pattern, start, end) -> {
          counts[pattern < counts.length ? pattern : pattern - counts.length]++;
          if (!count && !countByPattern) {
            printer.match(pattern, start, end);
          }
          return true;
        };
    texts.prepare(searcher);
    texts.searchAll(
        files,
        out,
        text -> {
          printer.beginFile(text.name());
          if (sequences) {
            searchRecords(text, searcher, printer, handler);
          } else {
            searchPlain(text, searcher, handler);
          }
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

  /** A match that is still to come begins within its own length of the last character read. */
  private static void searchRecords(
      Text text, ByteSearcher searcher, MatchPrinter printer, StreamHandler handler)
      throws IOException {
    text.forgetAll();
    boolean lowerCase =
        new SequenceReader(
                name -> {
                  printer.beginRecord(name);
                  return searcher.feed(handler);
                })
            .read(text);
    if (!searcher.ignoresCase()
        && lowerCase != allMatch(searcher, ".*[a-z].*")
        && (lowerCase || searcher.patternCount() > 0)) {
      Terminal.warnOnce(
          "case",
          text.name()
              + " has bases in another letter case than the patterns; -i matches those too");
    }
  }

  private static boolean allMatch(ByteSearcher searcher, String regex) {
    Pattern shape = Pattern.compile(regex);
    return IntStream.range(0, searcher.patternCount())
        .allMatch(index -> shape.matcher(new String(searcher.pattern(index), UTF_8)).matches());
  }

  private void searchPlain(Text text, ByteSearcher searcher, StreamHandler handler)
      throws IOException {
    long reach = text.charset().equals(UTF_8) ? 0 : reach(searcher);
    try (ByteFeed feed =
        searcher.feed(
            (pattern, start, end) ->
                handler.onMatch(pattern, text.sourceOffset(start), text.sourceOffset(end)))) {
      byte[] piece = new byte[1 << 18];
      long offset = 0;
      for (int length; (length = text.read(piece)) >= 0; ) {
        if (offset == 0
            && format == null
            && (piece[0] == '>' || piece[0] == '@')
            && allMatch(searcher, "(?i)[ACGTUN]{4,}")) {
          Terminal.warnOnce(
              "fasta",
              text.name()
                  + " looks like FASTA or FASTQ, and a line break would hide a match; give --text-format fasta, or plain");
        }
        feed.push(ByteBuffer.wrap(piece, 0, length));
        offset += length;
        text.forgetBefore(offset - reach);
      }
    }
  }

  /** Returns how far before the last byte read a match that is still to come can begin. */
  private static long reach(ByteSearcher searcher) {
    long longest =
        IntStream.concat(
                IntStream.range(0, searcher.patternCount())
                    .map(index -> searcher.pattern(index).length),
                searcher.exceptions().stream().mapToInt(String::length))
            .max()
            .orElse(0);
    // Noise and marks may follow each folded letter, and a word rule looks through as many.
    long run = 8L * Folder.LONGEST_RUN;
    return (searcher.folds().isEmpty() ? 8 : 8 * run) * longest + 4 * run;
  }
}
