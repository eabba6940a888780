package dev.trawl;

import dev.trawl.api.Match;
import dev.trawl.api.MatchHandler;
import dev.trawl.api.Run;
import dev.trawl.api.Searcher;
import dev.trawl.compile.Plan;
import dev.trawl.input.CharInput;
import dev.trawl.input.UnitArrays;
import dev.trawl.rewrite.Edits;
import dev.trawl.rewrite.Hiding;
import dev.trawl.rewrite.Rewrite;
import dev.trawl.rewrite.RewritingWriter;
import dev.trawl.search.Query;
import dev.trawl.search.Search;
import dev.trawl.spi.Answers;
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
 * for that on first use. Masking and redacting hide every occurrence, whatever the match kind.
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
    Search.TEXT.each(matches(), text, handler);
  }

  /**
   * Gives the handler the matches that start at or after an offset. The text before the offset
   * still counts in the test for whole words, which it would not in a substring.
   */
  public void scan(CharSequence text, int from, MatchHandler handler) {
    matches().scanFrom(new CharInput(text), from, Objects.requireNonNull(handler, "handler"));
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
    return Search.TEXT.all(matches(), text);
  }

  @Override
  public Optional<Match> findFirst(CharSequence text) {
    return Search.TEXT.first(matches(), text);
  }

  /** Returns the first match of {@link #scan(CharSequence, int, MatchHandler)}, and stops there. */
  public Optional<Match> findFirst(CharSequence text, int from) {
    return Optional.ofNullable(
        queries()
            .near()
            .scanNear(new CharInput(text), from, text.length(), new Answers.First())
            .match);
  }

  /**
   * Returns the matches of {@link #scan(CharSequence, int, MatchHandler)} that start at the offset
   * itself. An overlapping searcher gives every pattern there, shortest first, and a leftmost one
   * at most one. The time does not depend on the length of the text.
   */
  public List<Match> findAt(CharSequence text, int at) {
    return queries().near().scanNear(new CharInput(text), at, at + 1, new Answers.All()).matches;
  }

  /**
   * Returns the patterns that {@link #findAll} finds, as they were given. Each comes once, in the
   * order of its first match.
   */
  public Set<String> findPatterns(CharSequence text) {
    return Search.TEXT.distinct(matches(), text, this::pattern);
  }

  /**
   * Returns, in order, the stretches that {@link #redact(CharSequence, String)} hides. Whatever the
   * kind, they cover every occurrence, and no two of them touch.
   */
  public List<Run> findRuns(CharSequence text) {
    return Edits.runs(queries(), text);
  }

  @Override
  public long count(CharSequence text) {
    return Search.TEXT.count(queries().counted(), text);
  }

  /** Returns the matches as a lazy stream, which searches only as far as it is read. */
  public Stream<Match> stream(CharSequence text) {
    return MatchSpliterator.stream(matches(), new CharInput(text));
  }

  /** Returns the number of matches of each pattern, by index. */
  public long[] countByPattern(CharSequence text) {
    return queries().counted().countByPattern(new CharInput(text));
  }

  /** Replaces each match by what a function returns for it. No character of that is special. */
  public String replace(
      CharSequence text, Function<? super Match, ? extends CharSequence> replacement) {
    return Edits.replace(queries(), text, replacement);
  }

  /** Replaces each match by the same string. No character of the replacement is special. */
  public String replaceAll(CharSequence text, String replacement) {
    Objects.requireNonNull(replacement, "replacement");
    return replace(text, match -> replacement);
  }

  /**
   * Replaces each match by the map's value for the matched text, or else for its pattern as that
   * was given to the builder. A match that has neither in the map stays as it is.
   */
  public String replace(CharSequence text, Map<String, String> replacements) {
    return replaceFrom(replacements, text, (matched, replacement) -> replacement);
  }

  /**
   * Like {@link #replace(CharSequence, Map)}, but each replacement takes the letter case of its
   * match. The match may be in all capitals, have a capital on each word, or begin with one. So
   * {@code Colour} and {@code COLOUR} become {@code Color} and {@code COLOR}.
   */
  public String replaceKeepingCase(CharSequence text, Map<String, String> replacements) {
    return replaceFrom(replacements, text, LetterCase::copy);
  }

  private String replaceFrom(
      Map<String, String> map, CharSequence text, BinaryOperator<String> fit) {
    return replace(
        text,
        match -> {
          String matched = match.textIn(text);
          String given = lookUp(map, match.patternIndex(), matched);
          return given != null ? fit.apply(matched, given) : matched;
        });
  }

  private @Nullable String lookUp(Map<String, String> map, int pattern, String matched) {
    String spelt = map.get(matched);
    return spelt != null ? spelt : map.get(pattern(pattern));
  }

  /** Copies a stream with each match replaced, and returns the number of matches. */
  public long replace(Reader in, Writer out, Replacer<String> replacer) throws IOException {
    return rewrite(queries().replaced(Long.MAX_VALUE), out, replacer).readAll(in::read);
  }

  /** Like {@link #redacting}, but each match is replaced by what the replacer returns. */
  public Writer replacing(Writer sink, Replacer<String> replacer) {
    return new RewritingWriter(rewrite(queries().replacedPromptly(), sink, replacer), sink);
  }

  private static Rewrite<char[]> rewrite(Query query, Writer out, Replacer<String> replacer) {
    Objects.requireNonNull(replacer, "replacer");
    return Rewrite.replacing(
        query,
        new UnitArrays.OfChars(),
        out::write,
        (pattern, window, from, to) ->
            Edits.present(replacer.replace(pattern, new String(window, from, to - from)), pattern)
                .toCharArray());
  }

  /** Like {@link #replace(CharSequence, Map)}, for a stream. Returns the number of matches. */
  public long replace(Reader in, Writer out, Map<String, String> replacements) throws IOException {
    return replace(
        in,
        out,
        (index, matched) ->
            Objects.requireNonNullElse(lookUp(replacements, index, matched), matched));
  }

  /** Puts the mask in place of each code point that is part of any match. */
  public String mask(CharSequence text, char mask) {
    return Edits.mask(queries(), text, mask);
  }

  /** Like {@link #mask(CharSequence, char)}, for a stream. Returns the number of matches. */
  public long mask(Reader in, Writer out, char mask) throws IOException {
    return hiding(out, String.valueOf(mask), false).readAll(in::read);
  }

  /** Like {@link #redacting}, but each match is masked as in {@link #mask(CharSequence, char)}. */
  public Writer masking(Writer sink, char mask) {
    return new RewritingWriter(hiding(sink, String.valueOf(mask), false).ofPushed(), sink);
  }

  /**
   * Puts one marker in place of each run of matches that overlap or touch. Unlike a mask, a marker
   * does not show how long the match was.
   */
  public String redact(CharSequence text, String marker) {
    return Edits.redact(queries(), text, marker);
  }

  /** Like {@link #redact(CharSequence, String)}, for a stream. Returns the number of matches. */
  public long redact(Reader in, Writer out, String marker) throws IOException {
    return hiding(out, marker, true).readAll(in::read);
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
    return new RewritingWriter(hiding(sink, marker, true).ofPushed(), sink);
  }

  private Hiding<char[]> hiding(Writer out, String mask, boolean marksRuns) {
    return new Hiding<>(
        queries(), new UnitArrays.OfChars(), out::write, mask.toCharArray(), marksRuns);
  }
}
