package dev.trawl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.api.Match;
import dev.trawl.api.MatchHandler;
import dev.trawl.compile.Plan;
import dev.trawl.input.Input;
import dev.trawl.input.UnitArrays;
import dev.trawl.rewrite.Edits;
import dev.trawl.rewrite.Hiding;
import dev.trawl.rewrite.Rewrite;
import dev.trawl.rewrite.RewritingStream;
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
  private final transient Search<byte[]> arrays;
  private final transient Search<ByteBuffer> buffers;

  ByteSearcher(Plan plan) {
    super(plan);
    units = new UnitArrays.OfBytes(plan.patterns().isBinary(), plan.isAsciiOnly());
    arrays = Search.ofArrays(units);
    buffers = Search.ofBuffers(units);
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
    present(arrays).each(matches(), bytes, handler);
  }

  /** Gives each match to the handler, in order, until the handler returns false. */
  public void scan(ByteBuffer bytes, MatchHandler handler) {
    present(buffers).each(matches(), bytes, handler);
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
    return present(arrays).all(matches(), bytes);
  }

  /** Returns every match. */
  public List<Match> findAll(ByteBuffer bytes) {
    return present(buffers).all(matches(), bytes);
  }

  /** Returns the first match, and stops there. */
  public Optional<Match> findFirst(byte[] bytes) {
    return present(arrays).first(matches(), bytes);
  }

  /** Returns the first match, and stops there. */
  public Optional<Match> findFirst(ByteBuffer bytes) {
    return present(buffers).first(matches(), bytes);
  }

  /** Returns whether there is a match, and stops at the first. */
  public boolean containsAny(byte[] bytes) {
    return findFirst(bytes).isPresent();
  }

  /** Returns whether there is a match, and stops at the first. */
  public boolean containsAny(ByteBuffer bytes) {
    return findFirst(bytes).isPresent();
  }

  /** Returns the index of each pattern that matches, once, in the order of its first match. */
  public int[] findIndexes(byte[] bytes) {
    return present(arrays).indexes(matches(), bytes);
  }

  /** Returns the index of each pattern that matches, once, in the order of its first match. */
  public int[] findIndexes(ByteBuffer bytes) {
    return present(buffers).indexes(matches(), bytes);
  }

  /** Returns the number of matches. */
  public long count(byte[] bytes) {
    return present(arrays).count(queries().counted(), bytes);
  }

  /** Returns the number of matches. */
  public long count(ByteBuffer bytes) {
    return present(buffers).count(queries().counted(), bytes);
  }

  /** Returns the number of matches of each pattern, by index. */
  public long[] countByPattern(ByteBuffer bytes) {
    return queries().counted().countByPattern(input(bytes));
  }

  /** Returns the matches as a lazy stream, which searches only as far as it is read. */
  public Stream<Match> stream(ByteBuffer bytes) {
    return MatchSpliterator.stream(matches(), input(bytes));
  }

  /** Copies a stream with each match replaced, and returns the number of matches. */
  public long replace(InputStream in, OutputStream out, Replacer<byte[]> replacer)
      throws IOException {
    return rewrite(queries().replaced(Long.MAX_VALUE), out, replacer).readAll(in::read);
  }

  /** Like {@link #redacting}, but each match is replaced by what the replacer returns. */
  public OutputStream replacing(OutputStream sink, Replacer<byte[]> replacer) {
    return new RewritingStream(rewrite(queries().replacedPromptly(), sink, replacer), sink);
  }

  private Rewrite<byte[]> rewrite(Query query, OutputStream out, Replacer<byte[]> replacer) {
    Objects.requireNonNull(replacer, "replacer");
    return Rewrite.replacing(
        query,
        units,
        out::write,
        (pattern, window, from, to) ->
            Edits.present(
                replacer.replace(pattern, Arrays.copyOfRange(window, from, to)), pattern));
  }

  /**
   * Copies a stream, and puts the mask in place of each code point that is part of a match. With
   * binary patterns, it masks each byte. Returns the number of matches.
   *
   * @throws IllegalArgumentException if the mask is a surrogate, or too large for a binary pattern
   */
  public long mask(InputStream in, OutputStream out, char mask) throws IOException {
    return hiding(out, String.valueOf(mask), false).readAll(in::read);
  }

  /** Like {@link #redacting}, but each match is masked as in {@link #mask}. */
  public OutputStream masking(OutputStream sink, char mask) {
    return new RewritingStream(hiding(sink, String.valueOf(mask), false).ofPushed(), sink);
  }

  /**
   * Returns a copy of some bytes with one marker in place of each run of matches that overlap or
   * touch.
   *
   * @throws IllegalArgumentException if the marker has a character that could not be a mask
   */
  public byte[] redact(byte[] bytes, String marker) {
    return Edits.redact(queries(), arrays, bytes, encode(marker));
  }

  /**
   * Copies a stream with one marker in place of each run of matches that overlap or touch. Returns
   * the number of matches.
   *
   * @throws IllegalArgumentException if the marker has a character that could not be a mask
   */
  public long redact(InputStream in, OutputStream out, String marker) throws IOException {
    return hiding(out, marker, true).readAll(in::read);
  }

  /**
   * Returns a stream that redacts bytes on their way to a sink, as {@link TextSearcher#redacting}
   * does for text. Closing it closes the sink.
   *
   * @throws IllegalArgumentException if the marker has a character that could not be a mask
   */
  public OutputStream redacting(OutputStream sink, String marker) {
    return new RewritingStream(hiding(sink, marker, true).ofPushed(), sink);
  }

  private Hiding<byte[]> hiding(OutputStream out, String mask, boolean marksRuns) {
    return new Hiding<>(queries(), units, out::write, encode(mask), marksRuns);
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
