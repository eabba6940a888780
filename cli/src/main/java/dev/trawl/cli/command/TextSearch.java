package dev.trawl.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.ByteFeed;
import dev.trawl.ByteSearcher;
import dev.trawl.cli.console.Terminal;
import dev.trawl.cli.sequence.SequenceReader;
import dev.trawl.cli.text.Text;
import dev.trawl.text.Folder;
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
  private final @Nullable RecentText recent;

  TextSearch(ByteSearcher searcher, boolean quotes, Receiver receiver) {
    this.searcher = searcher;
    this.receiver = receiver;
    recent = quotes ? new RecentText(reach()) : null;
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

  private void remember(byte[] piece, int count) {
    if (recent != null) {
      recent.append(piece, count);
    }
  }

  /**
   * Searches a text as it is. Unless its format was given, one that looks like sequences gets a
   * warning.
   */
  void plain(Text text, boolean formatGiven) throws IOException {
    long reach = text.charset().equals(UTF_8) ? 0 : reach();
    try (ByteFeed feed = open(text::sourceOffset)) {
      byte[] piece = new byte[1 << 18];
      long offset = 0;
      for (int length; (length = text.read(piece)) >= 0; ) {
        if (offset == 0
            && !formatGiven
            && (piece[0] == '>' || piece[0] == '@')
            && allMatch("(?i)[ACGTUN]{4,}")) {
          Terminal.warnOnce(
              "fasta",
              text.name()
                  + " looks like FASTA or FASTQ, and a line break would hide a match; give --text-format fasta, or plain");
        }
        remember(piece, length);
        feed.push(piece, 0, length);
        offset += length;
        text.forgetBefore(offset - reach);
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
              return feeding(open(LongUnaryOperator.identity()), areBases);
            });
    reader.read(text);
    if (!searcher.ignoresCase()
        && ((reader.hasReadLowerCase() && !allMatch("[^A-Z]*"))
            || (reader.hasReadUpperCase() && !allMatch("[^a-z]*")))) {
      Terminal.warnOnce(
          "case",
          text.name()
              + " has bases in another letter case than the patterns; -i matches those too");
    }
  }

  private SequenceReader.Feed feeding(ByteFeed feed, boolean areBases) {
    return new SequenceReader.Feed() {
      @Override
      public void push(byte[] bases, int count) {
        remember(bases, count);
        for (int at = 0; areBases && at < count; at++) {
          if (bases[at] == 'U' || bases[at] == 'u') {
            bases[at] = (byte) (bases[at] == 'U' ? 'T' : 't');
          }
        }
        feed.push(bases, 0, count);
      }

      @Override
      public void close() {
        feed.close();
      }
    };
  }

  private boolean allMatch(String regex) {
    Pattern shape = Pattern.compile(regex);
    return IntStream.range(0, searcher.patternCount())
        .allMatch(index -> shape.matcher(new String(searcher.pattern(index), UTF_8)).matches());
  }

  /** Returns how far before the last byte read a match that is still to come can begin. */
  private long reach() {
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
