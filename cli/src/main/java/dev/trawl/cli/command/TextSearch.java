package dev.trawl.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.ByteFeed;
import dev.trawl.ByteSearcher;
import dev.trawl.cli.load.Loaded;
import dev.trawl.cli.sequence.Probes;
import dev.trawl.cli.sequence.SequenceReader;
import dev.trawl.cli.text.Text;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives the matches of {@code find} in one text after another to a receiver. */
final class TextSearch {
  /** Takes a match, and what matched if that was asked for. */
  interface Receiver {
    void accept(int pattern, long start, long end, byte @Nullable [] matched);
  }

  /** A header, and then bases, unless the piece ends first. */
  private static final Pattern RECORD =
      Pattern.compile("\uFEFF?\\s*+[>@].*+\\s*+[A-Za-z*-]*+(\\R|\\z)");

  private final ByteSearcher searcher;
  private final Receiver receiver;
  private final @Nullable RecentText recent;

  TextSearch(ByteSearcher searcher, boolean quotes, Receiver receiver) {
    this.searcher = searcher;
    this.receiver = receiver;
    recent = quotes ? new RecentText() : null;
  }

  private ByteFeed open() {
    if (recent != null) {
      recent.restart();
    }
    return searcher.feed(
        (pattern, start, end) -> {
          receiver.accept(pattern, start, end, recent == null ? null : recent.slice(start, end));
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

  /** Searches a text as it is. With no format given, it refuses to seek bases in FASTA or FASTQ. */
  void plain(Text text, boolean formatGiven) throws IOException {
    try (ByteFeed feed = open()) {
      byte[] piece = new byte[1 << 18];
      int length = text.read(piece);
      if (!formatGiven
          && length > 0
          && RECORD.matcher(new String(piece, 0, Math.min(length, 1 << 12), UTF_8)).lookingAt()
          && Probes.lookLikeBases(Loaded.termsOf(searcher))) {
        throw new IOException(
            "looks like FASTA or FASTQ, where a line break would hide a match; give --text-format fasta, or plain");
      }
      for (; length >= 0; length = text.read(piece)) {
        push(feed, piece, length, false);
      }
    }
  }

  /** Searches each record's sequence, after telling its name. */
  void records(Text text, boolean areBases, Consumer<String> beginRecord) throws IOException {
    new SequenceReader(
            name -> {
              beginRecord.accept(name);
              return open();
            },
            (feed, bases, count) -> push(feed, bases, count, areBases))
        .read(text);
  }
}
