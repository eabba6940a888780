package dev.trawl.cli.sequence;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.ByteFeed;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives each record's sequence to a feed of its own, without line breaks, headers or qualities. */
public final class SequenceReader {
  /** Pushes some bases to the feed of their record. It may change the array. */
  public interface Pusher {
    void push(ByteFeed feed, byte[] bases, int count);
  }

  private enum Part {
    BETWEEN,
    NAME,
    DESCRIPTION,
    SEQUENCE,
    COMMENT,
    SEPARATOR,
    QUALITY
  }

  private static final int LONGEST_NAME = 65_536;

  private final Function<String, ByteFeed> feeds;
  private final Pusher pusher;
  private final byte[] piece = new byte[1 << 16];
  private final ByteArrayOutputStream name = new ByteArrayOutputStream();
  private Part part = Part.BETWEEN;
  private @Nullable ByteFeed feed;
  private boolean fastq;
  private long line = 1;
  private int previous = '\n';

  /** Bases that have been moved to the start of the piece, and not pushed yet. */
  private int pending;

  private long basesWithoutQuality;

  /** Takes what opens a feed for the record of a name. */
  public SequenceReader(Function<String, ByteFeed> feeds, Pusher pusher) {
    this.pusher = pusher;
    this.feeds = feeds;
  }

  /** Reads FASTA or FASTQ. */
  public void read(InputStream in) throws IOException {
    for (int count; (count = in.read(piece)) >= 0; push()) {
      for (int at = 0; at < count; at++) {
        int b = piece[at];
        if (part == Part.SEQUENCE && b >= 'A') {
          addBase(b);
        } else {
          accept(b);
          line += b == '\r' || (b == '\n' && previous != '\r') ? 1 : 0;
        }
        previous = b;
      }
    }
    endRecord();
    if (fastq && part != Part.BETWEEN && (basesWithoutQuality > 0 || part != Part.QUALITY)) {
      throw malformed("the last FASTQ record is cut short");
    }
  }

  private void addBase(int b) {
    piece[pending++] = (byte) b;
    basesWithoutQuality++;
  }

  private void accept(int b) throws IOException {
    boolean endsLine = b == '\n' || b == '\r';
    boolean blank = endsLine || b == ' ' || b == '\t';
    part =
        switch (part) {
          // What is not ASCII on the first line is a byte-order mark.
          case BETWEEN -> blank || (b < 0 && line == 1) ? part : beginRecord(b);
          case NAME ->
              !blank ? addToName(b) : name.size() == 0 && !endsLine ? part : openFeed(endsLine);
          case DESCRIPTION -> endsLine ? Part.SEQUENCE : part;
          case COMMENT -> !endsLine ? part : feed == null ? Part.BETWEEN : Part.SEQUENCE;
          case SEQUENCE -> blank ? part : inSequence(b);
          case SEPARATOR -> endsLine ? Part.QUALITY : part;
          case QUALITY -> inQuality(blank, endsLine);
        };
  }

  private Part beginRecord(int b) throws IOException {
    if (b != '>' && b != '@' && b != ';') {
      throw malformed("expected a header that begins with > for FASTA, or @ for FASTQ");
    }
    fastq = b == '@';
    name.reset();
    basesWithoutQuality = 0;
    return b == ';' ? Part.COMMENT : Part.NAME;
  }

  private Part addToName(int b) throws IOException {
    name.write(b);
    if (name.size() > LONGEST_NAME) {
      throw malformed("the record's name is longer than the limit of 65,536 bytes");
    }
    return Part.NAME;
  }

  private Part openFeed(boolean endsLine) {
    feed = feeds.apply(name.toString(UTF_8));
    return endsLine ? Part.SEQUENCE : Part.DESCRIPTION;
  }

  private Part inSequence(int b) throws IOException {
    // A header may follow a sequence at once, where files without a last line end were joined.
    if (b == (fastq ? '+' : '>')) {
      endRecord();
      return fastq ? Part.SEPARATOR : beginRecord(b);
    }
    if (b == ';' && !fastq) {
      return Part.COMMENT;
    }
    if (b == '@' || (b >= 0 && b < ' ' && b != 0x1A)) {
      throw malformed(
          b == '@' && fastq
              ? "the FASTQ record before this has no + line"
              : "this is not a sequence");
    }
    // Rows of FASTA may be numbered.
    if (b > ' ' && (fastq || b < '0' || b > '9')) {
      addBase(b);
    }
    return Part.SEQUENCE;
  }

  /** A line of qualities may begin with @, so only their number tells where they end. */
  private Part inQuality(boolean blank, boolean endsLine) throws IOException {
    if (!blank && --basesWithoutQuality < 0) {
      throw malformed("the qualities are not as many as the bases");
    }
    return endsLine && basesWithoutQuality == 0 ? Part.BETWEEN : Part.QUALITY;
  }

  private void push() {
    if (feed != null) {
      pusher.push(feed, piece, pending);
    }
    pending = 0;
  }

  private void endRecord() {
    push();
    if (feed != null) {
      feed.close();
      feed = null;
    }
  }

  private IOException malformed(String problem) {
    endRecord();
    return new IOException("line " + line + ": " + problem);
  }
}
