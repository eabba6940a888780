package dev.trawl.cli.command;

import dev.trawl.ByteFeed;
import dev.trawl.ByteSearcher;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Output;
import dev.trawl.cli.options.SearcherOptions;
import dev.trawl.cli.text.Text;
import dev.trawl.cli.text.TextOptions;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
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

  @Parameters(paramLabel = "FILE", description = "Files to search. Default: standard input.")
  private List<String> files = new ArrayList<>();

  @Override
  public Integer call() {
    if (count && countByPattern) {
      throw new Failure("give --count or --count-by-pattern, not both");
    }
    ByteSearcher searcher = options.searcher(TextOptions.mayBeLarge(files));
    Output out = new Output();
    MatchPrinter printer = new MatchPrinter(searcher, json, files.size() > 1, out);
    long[] counts = new long[searcher.patternCount()];
    int longest =
        IntStream.range(0, counts.length)
            .map(index -> searcher.pattern(index).length)
            .max()
            .orElse(0);
    texts.prepare(searcher);
    texts.searchAll(
        files,
        out,
        text -> {
          printer.beginFile(text.name());
          feed(
              text,
              3L * longest,
              searcher.feed(
                  (pattern, start, end) -> {
                    counts[pattern]++;
                    if (!count && !countByPattern) {
                      printer.match(pattern, text.sourceOffset(start), text.sourceOffset(end));
                    }
                    return true;
                  }));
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
  private static void feed(Text text, long longestMatch, ByteFeed feed) throws IOException {
    try (feed) {
      byte[] piece = new byte[1 << 18];
      long offset = 0;
      for (int length; (length = text.read(piece)) >= 0; ) {
        feed.push(ByteBuffer.wrap(piece, 0, length));
        offset += length;
        text.forgetBefore(offset - longestMatch - 16);
      }
    }
  }
}
