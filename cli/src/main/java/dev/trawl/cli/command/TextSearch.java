package dev.trawl.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.ByteFeed;
import dev.trawl.ByteSearcher;
import dev.trawl.cli.console.Warnings;
import dev.trawl.cli.sequence.SequenceReader;
import dev.trawl.cli.text.Text;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives the matches of {@code find} in one text after another to a receiver. */
final class TextSearch {
  /** Takes a match in the text's own offsets, and what matched if that was asked for. */
  interface Receiver {
    void accept(int pattern, long start, long end, byte @Nullable [] matched);
  }

  private final ByteSearcher searcher;
  private final Receiver receiver;
  private final Warnings warnings;
  private final @Nullable RecentText recent;

  TextSearch(ByteSearcher searcher, boolean quotes, Warnings warnings, Receiver receiver) {
    this.warnings = warnings;
    this.searcher = searcher;
    this.receiver = receiver;
    recent = quotes ? new RecentText() : null;
  }

  private ByteFeed open(LongUnaryOperator sourceOffset) {
    if (recent != null) {
      recent.restart();
    }
    return searcher.feed(
        (pattern, start, end) -> {
          receiver.accept(
              pattern,
              sourceOffset.applyAsLong(start),
              sourceOffset.applyAsLong(end),
              recent == null ? null : recent.slice(start, end));
          return true;
        });
  }

  private void push(ByteFeed feed, byte[] piece, int count, boolean areBases) {
    if (recent != null) {
      recent.append(piece, count, feed.settled());
    }
    for (int at = 0; areBases && at < count; at++) {
      if (piece[at] == 'U' || piece[at] == 'u') {
        piece[at] = (byte) (piece[at] == 'U' ? 'T' : 't');
      }
    }
    feed.push(piece, 0, count);
  }

  /** Searches a text as it is, and warns if it looks like sequences and no format was given. */
  void plain(Text text, boolean formatGiven) throws IOException {

    try (ByteFeed feed = open(text::sourceOffset)) {
      byte[] piece = new byte[1 << 18];
      long offset = 0;
      for (int length; (length = text.read(piece)) >= 0; ) {
        if (offset == 0
            && !formatGiven
            && (piece[0] == '>' || piece[0] == '@')
            && allMatch("(?i)[ACGTUN]{4,}")) {
          warnings.once(
              "fasta",
              text.name()
                  + " looks like FASTA or FASTQ, and a line break would hide a match; give --text-format fasta, or plain");
        }
        push(feed, piece, length, false);
        offset += length;
        text.forgetBefore(feed.settled());
      }
    }
  }

  /** Searches each record's sequence, after telling its name. */
  void records(Text text, boolean areBases, Consumer<String> beginRecord) throws IOException {
    text.forgetAll();
    SequenceReader reader =
        new SequenceReader(
            name -> {
              beginRecord.accept(name);
              return open(LongUnaryOperator.identity());
            },
            (feed, bases, count) -> push(feed, bases, count, areBases));
    reader.read(text);
    if (!searcher.ignoresCase()
        && ((reader.hasReadLowerCase() && !allMatch("[^A-Z]*"))
            || (reader.hasReadUpperCase() && !allMatch("[^a-z]*")))) {
      warnings.once(
          "case",
          text.name()
              + " has bases in another letter case than the patterns; -i matches those too");
    }
  }

  private boolean allMatch(String regex) {
    Pattern shape = Pattern.compile(regex);
    return IntStream.range(0, searcher.patternCount())
        .allMatch(index -> shape.matcher(new String(searcher.pattern(index), UTF_8)).matches());
  }
}
