package dev.trawl;

import dev.trawl.api.Match;
import dev.trawl.api.MatchHandler;
import dev.trawl.api.Searcher;
import dev.trawl.compile.Plan;
import dev.trawl.input.CharInput;
import dev.trawl.input.UnitArrays;
import dev.trawl.rewrite.Rewrite;
import dev.trawl.rewrite.RewritingWriter;
import dev.trawl.rewrite.TextEdit;
import dev.trawl.search.Answers;
import dev.trawl.search.Query;
import dev.trawl.search.Search;
import dev.trawl.stream.MatchSpliterator;
import dev.trawl.stream.ParallelScan;
import dev.trawl.stream.StreamScan;
import dev.trawl.text.LetterCase;
import java.io.IOException;
import java.io.Reader;
import java.io.Serial;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Searches text, and reports offsets in UTF-16 units. A method that reads a stream, or copies to
 * one, neither flushes nor closes it.
 *
 * <p>Overlapping matches cannot all be replaced, so an overlapping searcher replaces its
 * leftmost-longest matches. If many of its patterns lie inside others, it builds a second automaton
 * for that on first use.
 */
public final class TextSearcher extends CompiledSearcher implements Searcher {
  @Serial private static final long serialVersionUID = 1;

  TextSearcher(Plan plan) {
    super(plan);
  }

  /** Returns a pattern as it was given. For a term, this is its {@linkplain Term#text text}. */
  public String pattern(int index) {
    return plan().terms().texts().get(index);
  }

  /**
   * Returns a searcher that finds the same patterns in UTF-8, and reports offsets in bytes. It
   * shares this searcher's automaton.
   */
  public ByteSearcher utf8() {
    return new ByteSearcher(plan());
  }

  /**
   * Returns a searcher that reports a value for each pattern, and shares this one's automaton. Use
   * it to give values to a searcher that was loaded. The list is copied.
   *
   * @param values the value of each pattern, by index
   * @throws IllegalArgumentException if there are more or fewer values than patterns
   */
  public <V> ValueSearcher<V> withValues(List<? extends V> values) {
    return new ValueSearcher<>(this, values);
  }

  @Override
  public void scan(CharSequence text, MatchHandler handler) {
    Objects.requireNonNull(handler, "handler");
    Search.of(matches(), text).each(handler);
  }

  /**
   * Gives the handler the matches that start at or after an offset. The text before the offset
   * still counts in the test for whole words, which it would not in a substring.
   */
  public void scan(CharSequence text, int from, MatchHandler handler) {
    Search.from(matches(), new CharInput(text), from)
        .each(Objects.requireNonNull(handler, "handler"));
  }

  /** Searches a stream in constant memory. */
  public void scan(Reader in, StreamHandler handler) throws IOException {
    new StreamScan<>(matches(), new UnitArrays.OfChars(), handler).readAll(in::read);
  }

  /**
   * Searches a UTF-8 file of any size in constant memory. Offsets count UTF-16 units, as in the
   * string that {@link Files#readString(Path)} would return. For offsets in bytes, use {@link
   * #utf8}.
   *
   * @throws IOException if the file cannot be read, or is not UTF-8
   */
  public void scan(Path file, StreamHandler handler) throws IOException {
    try (Reader in = Files.newBufferedReader(file)) {
      scan(in, handler);
    } catch (CharacterCodingException e) {
      throw new IOException(
          file + " is not UTF-8: scan a Reader with its charset, or its bytes with utf8()", e);
    }
  }

  /**
   * Like {@link #scan(CharSequence, MatchHandler)}, but a large text is searched on several
   * threads, with the common fork-join pool. The handler gets the same matches in the same order,
   * on the calling thread.
   */
  public void scanParallel(CharSequence text, MatchHandler handler) {
    scanParallel(text, handler, ForkJoinPool.commonPool());
  }

  /**
   * Like {@link #scanParallel(CharSequence, MatchHandler)}, with your own executor. If the executor
   * is busy or refuses work, the search is only slower.
   */
  public void scanParallel(CharSequence text, MatchHandler handler, Executor executor) {
    new ParallelScan(matches(), new CharInput(text), handler, executor).run();
  }

  /** Starts a search of text that will be pushed in pieces. */
  public TextFeed feed(StreamHandler handler) {
    return new TextFeed(new StreamScan<>(matches(), new UnitArrays.OfChars(), handler));
  }

  @Override
  public List<Match> findAll(CharSequence text) {
    return Answers.all(Search.of(matches(), text));
  }

  @Override
  public Optional<Match> findFirst(CharSequence text) {
    return Answers.first(Search.of(matches(), text));
  }

  /** Returns the first match of {@link #scan(CharSequence, int, MatchHandler)}, and stops there. */
  public Optional<Match> findFirst(CharSequence text, int from) {
    return Answers.first(Search.near(matches(), new CharInput(text), from, text.length()));
  }

  /**
   * Returns the matches of {@link #scan(CharSequence, int, MatchHandler)} that start at the offset
   * itself. An overlapping searcher gives every pattern there, shortest first, and a leftmost one
   * at most one. The time does not depend on the length of the text.
   */
  public List<Match> findAt(CharSequence text, int at) {
    return Answers.all(Search.near(matches(), new CharInput(text), at, at + 1));
  }

  /**
   * Returns the patterns that {@link #findAll} finds, as they were given. Each comes once, in the
   * order of its first match.
   */
  public Set<String> findPatterns(CharSequence text) {
    return Answers.distinct(Search.of(matches(), text), this::pattern);
  }

  @Override
  public long count(CharSequence text) {
    return Answers.count(coverage(), Search.of(coverage(), text));
  }

  /** Returns the matches as a lazy stream, which searches only as far as it is read. */
  public Stream<Match> stream(CharSequence text) {
    return MatchSpliterator.stream(matches(), new CharInput(text));
  }

  /** Returns the number of matches of each pattern, by index. */
  public long[] countByPattern(CharSequence text) {
    return Answers.countByPattern(coverage(), new CharInput(text));
  }

  /** Replaces each match by what a function returns for it. No character of that is special. */
  public String replace(
      CharSequence text, Function<? super Match, ? extends CharSequence> replacement) {
    Query query = text.length() <= Search.ONE_BLOCK ? replacedPromptly() : replaced();
    Search search = Search.of(query, text);
    if (search == Search.NOTHING) {
      return text.toString();
    }
    TextEdit edit = new TextEdit(text);
    search.each(
        (pattern, start, end) ->
            edit.replace(
                start, end, present(replacement.apply(new Match(pattern, start, end)), pattern)));
    return edit.result();
  }

  /** Replaces each match by the same string. No character of the replacement is special. */
  public String replaceAll(CharSequence text, String replacement) {
    Objects.requireNonNull(replacement, "replacement");
    return replace(text, match -> replacement);
  }

  /**
   * Replaces each match by the map's value for its pattern. The keys are the patterns as they were
   * given to the builder. A match whose pattern is not in the map stays as it is.
   */
  public String replace(CharSequence text, Map<String, String> replacements) {
    return replaceFrom(replacements, text, (matched, replacement) -> replacement);
  }

  /**
   * Like {@link #replace(CharSequence, Map)}, but each replacement takes the letter case of its
   * match, as in {@link Replacer#keepingCase}.
   */
  public String replaceKeepingCase(CharSequence text, Map<String, String> replacements) {
    return replaceFrom(replacements, text, LetterCase::copy);
  }

  private String replaceFrom(
      Map<String, String> map, CharSequence text, BinaryOperator<String> fit) {
    return replace(
        text,
        match -> {
          String given = map.get(pattern(match.patternIndex()));
          return given != null ? fit.apply(match.textIn(text), given) : match.textIn(text);
        });
  }

  /** Copies a stream with each match replaced, and returns the number of matches. */
  public long replace(Reader in, Writer out, Replacer<String> replacer) throws IOException {
    return rewrite(replaced(), out, replacer).readAll(in::read);
  }

  /** Like {@link #redacting}, but each match is replaced by what the replacer returns. */
  public Writer replacing(Writer sink, Replacer<String> replacer) {
    return new RewritingWriter(rewrite(replacedPromptly(), sink, replacer), sink);
  }

  private static Rewrite<char[]> rewrite(Query query, Writer out, Replacer<String> replacer) {
    Objects.requireNonNull(replacer, "replacer");
    return Rewrite.replacing(
        query,
        new UnitArrays.OfChars(),
        out::write,
        (pattern, window, from, to) ->
            present(replacer.replace(pattern, new String(window, from, to - from)), pattern)
                .toCharArray());
  }

  /** Like {@link #replace(CharSequence, Map)}, for a stream. Returns the number of matches. */
  public long replace(Reader in, Writer out, Map<String, String> replacements) throws IOException {
    return replace(in, out, (index, matched) -> replacements.getOrDefault(pattern(index), matched));
  }

  /** Puts the mask in place of each code point that is part of any match. */
  public String mask(CharSequence text, char mask) {
    TextEdit edit = covered(text);
    return edit == null ? text.toString() : edit.masked(mask);
  }

  /** Like {@link #mask(CharSequence, char)}, for a stream. Returns the number of matches. */
  public long mask(Reader in, Writer out, char mask) throws IOException {
    return masks(out, mask).readAll(in::read);
  }

  /** Like {@link #redacting}, but each match is masked as in {@link #mask(CharSequence, char)}. */
  public Writer masking(Writer sink, char mask) {
    return new RewritingWriter(masks(sink, mask), sink);
  }

  private Rewrite<char[]> masks(Writer out, char mask) {
    return Rewrite.masking(coverage(), new UnitArrays.OfChars(), out::write, new char[] {mask});
  }

  /**
   * Puts one marker in place of each run of matches that overlap or touch. Unlike a mask, a marker
   * does not show how long the match was. If two secrets overlap, only an overlapping searcher
   * hides all of both.
   */
  public String redact(CharSequence text, String marker) {
    Objects.requireNonNull(marker, "marker");
    TextEdit edit = covered(text);
    return edit == null ? text.toString() : edit.redacted(marker);
  }

  /** Like {@link #redact(CharSequence, String)}, for a stream. Returns the number of matches. */
  public long redact(Reader in, Writer out, String marker) throws IOException {
    return redacts(out, marker).readAll(in::read);
  }

  /**
   * Returns a writer that redacts text on its way to a sink. However the text is cut, the sink gets
   * what {@link #redact(CharSequence, String)} makes of all of it.
   *
   * <p>Each write sends on everything that can no longer be part of a match, and holds back the
   * rest. {@code flush()} flushes the sink, and never sends part of a secret. {@code close()} ends
   * the text, sends the rest and closes the sink.
   */
  public Writer redacting(Writer sink, String marker) {
    return new RewritingWriter(redacts(sink, marker), sink);
  }

  private Rewrite<char[]> redacts(Writer out, String marker) {
    return Rewrite.redacting(
        coverage(), new UnitArrays.OfChars(), out::write, marker.toCharArray());
  }

  /** Returns null if there is no match to hide. */
  private @Nullable TextEdit covered(CharSequence text) {
    Search search = Search.of(coverage(), text);
    if (search == Search.NOTHING) {
      return null;
    }
    TextEdit edit = new TextEdit(text);
    search.each(edit.covered);
    return edit;
  }

  static <T> T present(@Nullable T replacement, int pattern) {
    if (replacement == null) {
      throw new NullPointerException("The replacement for pattern " + pattern + " is null");
    }
    return replacement;
  }
}
