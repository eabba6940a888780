package dev.trawl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.api.Match;
import dev.trawl.api.MatchHandler;
import dev.trawl.compile.Plan;
import dev.trawl.input.Input;
import dev.trawl.input.UnitArrays;
import dev.trawl.rewrite.Rewrite;
import dev.trawl.rewrite.RewritingStream;
import dev.trawl.rewrite.Spans;
import dev.trawl.search.Answers;
import dev.trawl.search.Query;
import dev.trawl.search.Search;
import dev.trawl.stream.MatchSpliterator;
import dev.trawl.stream.ParallelScan;
import dev.trawl.stream.StreamScan;
import dev.trawl.text.Characters;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serial;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;

/**
 * Searches bytes, and reports offsets in bytes. Binary patterns match any bytes, and text patterns
 * match UTF-8. The methods mean the same as those of {@link TextSearcher}.
 *
 * <p>A buffer is searched from its position to its limit. The position counts as offset 0, and does
 * not move. A method that reads a stream, or copies to one, neither flushes nor closes it.
 */
public final class ByteSearcher extends CompiledSearcher {
  @Serial private static final long serialVersionUID = 1;

  private final transient UnitArrays.OfBytes units;

  ByteSearcher(Plan plan) {
    super(plan);
    units = new UnitArrays.OfBytes(plan.patterns().isBinary(), plan.isAsciiOnly());
  }

  /** Returns whether the patterns are binary, and not text. */
  public boolean isBinary() {
    return plan().patterns().isBinary();
  }

  /** Returns a copy of a pattern. A text pattern is encoded as UTF-8. */
  public byte[] pattern(int index) {
    return plan().terms().texts().get(index).getBytes(charset());
  }

  /** Gives each match to the handler, in order, until the handler returns false. */
  public void scan(byte[] bytes, MatchHandler handler) {
    Objects.requireNonNull(handler, "handler");
    Search.of(matches(), units, bytes).each(handler);
  }

  /** Gives each match to the handler, in order, until the handler returns false. */
  public void scan(ByteBuffer bytes, MatchHandler handler) {
    Objects.requireNonNull(handler, "handler");
    Search.of(matches(), units, bytes).each(handler);
  }

  /** Searches a stream in constant memory. */
  public void scan(InputStream in, StreamHandler handler) throws IOException {
    new StreamScan<>(matches(), units, handler).readAll(in::read);
  }

  /** Searches a file of any size in constant memory. */
  public void scan(Path file, StreamHandler handler) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      scan(in, handler);
    }
  }

  /**
   * Searches on several threads, with the common fork-join pool. The handler gets the matches in
   * order, on the calling thread.
   */
  public void scanParallel(ByteBuffer bytes, MatchHandler handler) {
    scanParallel(bytes, handler, ForkJoinPool.commonPool());
  }

  /**
   * Like {@link #scanParallel(ByteBuffer, MatchHandler)}, with your own executor. If the executor
   * is busy or refuses work, the search is only slower.
   */
  public void scanParallel(ByteBuffer bytes, MatchHandler handler, Executor executor) {
    new ParallelScan(matches(), input(bytes), handler, executor).run();
  }

  /** Starts a search of bytes that will be pushed in pieces. */
  public ByteFeed feed(StreamHandler handler) {
    return new ByteFeed(new StreamScan<>(matches(), units, handler));
  }

  /** Returns every match. */
  public List<Match> findAll(byte[] bytes) {
    return Answers.all(Search.of(matches(), units, bytes));
  }

  /** Returns every match. */
  public List<Match> findAll(ByteBuffer bytes) {
    return Answers.all(Search.of(matches(), units, bytes));
  }

  /** Returns the first match, and stops there. */
  public Optional<Match> findFirst(byte[] bytes) {
    return Answers.first(Search.of(matches(), units, bytes));
  }

  /** Returns the first match, and stops there. */
  public Optional<Match> findFirst(ByteBuffer bytes) {
    return Answers.first(Search.of(matches(), units, bytes));
  }

  /** Returns whether there is a match, and stops at the first. */
  public boolean containsAny(byte[] bytes) {
    return findFirst(bytes).isPresent();
  }

  /** Returns whether there is a match, and stops at the first. */
  public boolean containsAny(ByteBuffer bytes) {
    return findFirst(bytes).isPresent();
  }

  /** Returns the number of matches. */
  public long count(byte[] bytes) {
    return Answers.count(coverage(), Search.of(coverage(), units, bytes));
  }

  /** Returns the number of matches. */
  public long count(ByteBuffer bytes) {
    return Answers.count(coverage(), Search.of(coverage(), units, bytes));
  }

  /** Returns the number of matches of each pattern, by index. */
  public long[] countByPattern(ByteBuffer bytes) {
    return Answers.countByPattern(coverage(), input(bytes));
  }

  /** Returns the matches as a lazy stream, which searches only as far as it is read. */
  public Stream<Match> stream(ByteBuffer bytes) {
    return MatchSpliterator.stream(matches(), input(bytes));
  }

  /** Copies a stream with each match replaced, and returns the number of matches. */
  public long replace(InputStream in, OutputStream out, Replacer<byte[]> replacer)
      throws IOException {
    return rewrite(replaced(), out, replacer).readAll(in::read);
  }

  /** Like {@link #redacting}, but each match is replaced by what the replacer returns. */
  public OutputStream replacing(OutputStream sink, Replacer<byte[]> replacer) {
    return new RewritingStream(rewrite(replacedPromptly(), sink, replacer), sink);
  }

  private Rewrite<byte[]> rewrite(Query query, OutputStream out, Replacer<byte[]> replacer) {
    Objects.requireNonNull(replacer, "replacer");
    return Rewrite.replacing(
        query,
        units,
        out::write,
        (pattern, window, from, to) ->
            TextSearcher.present(
                replacer.replace(pattern, Arrays.copyOfRange(window, from, to)), pattern));
  }

  /**
   * Copies a stream, and puts the mask in place of each code point that is part of a match. With
   * binary patterns, it masks each byte. Returns the number of matches.
   *
   * @throws IllegalArgumentException if the mask is a surrogate, or too large for a binary pattern
   */
  public long mask(InputStream in, OutputStream out, char mask) throws IOException {
    return masks(out, mask).readAll(in::read);
  }

  /** Like {@link #redacting}, but each match is masked as in {@link #mask}. */
  public OutputStream masking(OutputStream sink, char mask) {
    return new RewritingStream(masks(sink, mask), sink);
  }

  private Rewrite<byte[]> masks(OutputStream out, char mask) {
    return Rewrite.masking(coverage(), units, out::write, encode(String.valueOf(mask)));
  }

  /**
   * Returns a copy of some bytes with one marker in place of each run of matches that overlap or
   * touch.
   *
   * @throws IllegalArgumentException if the marker has a character that could not be a mask
   */
  public byte[] redact(byte[] bytes, String marker) {
    byte[] encoded = encode(marker);
    Search search = Search.of(coverage(), units, bytes);
    if (search == Search.NOTHING) {
      return bytes.clone();
    }
    Spans covered = new Spans();
    search.each(covered);
    return covered.redact(bytes, encoded);
  }

  /**
   * Copies a stream with one marker in place of each run of matches that overlap or touch. Returns
   * the number of matches.
   *
   * @throws IllegalArgumentException if the marker has a character that could not be a mask
   */
  public long redact(InputStream in, OutputStream out, String marker) throws IOException {
    return redacts(out, marker).readAll(in::read);
  }

  /**
   * Returns a stream that redacts bytes on their way to a sink, as {@link TextSearcher#redacting}
   * does for text. Closing it closes the sink.
   *
   * @throws IllegalArgumentException if the marker has a character that could not be a mask
   */
  public OutputStream redacting(OutputStream sink, String marker) {
    return new RewritingStream(redacts(sink, marker), sink);
  }

  private Rewrite<byte[]> redacts(OutputStream out, String marker) {
    return Rewrite.redacting(coverage(), units, out::write, encode(marker));
  }

  private byte[] encode(String standIn) {
    for (int at = 0, c; at < standIn.length(); at += Character.charCount(c)) {
      c = standIn.codePointAt(at);
      if (isBinary() ? c > 0xFF : Characters.isSurrogate(c)) {
        throw new IllegalArgumentException(
            String.format(Locale.ROOT, "U+%04X cannot be written in %s", c, charset()));
      }
    }
    return standIn.getBytes(charset());
  }

  private Charset charset() {
    return isBinary() ? ISO_8859_1 : UTF_8;
  }

  private Input input(ByteBuffer bytes) {
    return present(units).newView().over(bytes);
  }
}
