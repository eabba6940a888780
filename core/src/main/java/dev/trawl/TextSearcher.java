package dev.trawl;

import dev.trawl.api.Match;
import dev.trawl.api.MatchHandler;
import dev.trawl.api.Searcher;
import dev.trawl.compile.Plan;
import dev.trawl.input.CharInput;
import dev.trawl.input.UnitArrays;
import dev.trawl.search.ParallelScan;
import dev.trawl.search.Rewrite;
import dev.trawl.search.Scan;
import dev.trawl.search.Spans;
import dev.trawl.search.StreamScan;
import java.io.IOException;
import java.io.Reader;
import java.io.Serial;
import java.io.Writer;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Searches text. Offsets count UTF-16 units. Streams are neither flushed nor closed.
 *
 * <p>An overlapping searcher replaces the leftmost-longest of its matches. For that it builds a
 * second automaton on first use, so choose a leftmost kind if replacing is all you need.
 */
public final class TextSearcher extends CompiledSearcher implements Searcher {
  @Serial private static final long serialVersionUID = 1;

  private static final UnitArrays<char[]> CHARS = new UnitArrays.OfChars();

  TextSearcher(Plan plan) {
    super(plan);
  }

  /** Returns a pattern as it was given. */
  public String pattern(int index) {
    return plan.patterns.get(index);
  }

  /** Returns a view that finds the same patterns in UTF-8, with byte offsets. It costs nothing. */
  public ByteSearcher utf8() {
    return new ByteSearcher(plan);
  }

  @Override
  public void scan(CharSequence text, MatchHandler handler) {
    new Scan(plan, new CharInput(text), handler).run();
  }

  /** Searches a stream in constant memory. */
  public void scan(Reader in, StreamHandler handler) throws IOException {
    new StreamScan<>(plan, CHARS, handler::onMatch).readAll(in::read);
  }

  /**
   * Like {@link #scan(CharSequence, MatchHandler)}, with help from the common fork-join pool for a
   * large text. The handler gets the same matches in the same order, on the calling thread.
   */
  public void scanParallel(CharSequence text, MatchHandler handler) {
    new ParallelScan(plan, new CharInput(text), handler).run();
  }

  /** Starts a search of text that will be pushed in pieces. */
  public TextFeed feed(StreamHandler handler) {
    return new TextFeed(new StreamScan<>(plan, CHARS, handler::onMatch));
  }

  @Override
  public Optional<Match> findFirst(CharSequence text) {
    return first(new CharInput(text));
  }

  /** Returns the matches lazily: the text is searched as far as they are taken. */
  public Stream<Match> stream(CharSequence text) {
    return lazily(new CharInput(text));
  }

  /** Returns the number of matches of each pattern, by index. */
  public long[] countByPattern(CharSequence text) {
    return tally(new CharInput(text));
  }

  /** Replaces each match by what a function makes of it, literally. */
  public String replace(
      CharSequence text, Function<? super Match, ? extends CharSequence> replacement) {
    StringBuilder out = new StringBuilder(text.length());
    int[] copied = {0};
    new Scan(
            plan.forReplacing(),
            new CharInput(text),
            (pattern, start, end) -> {
              out.append(text, copied[0], start);
              out.append(present(replacement.apply(new Match(pattern, start, end)), pattern));
              copied[0] = end;
              return true;
            })
        .run();
    return out.append(text, copied[0], text.length()).toString();
  }

  /** Replaces each match by its pattern's entry in a map. A match without one stays as it is. */
  public String replace(CharSequence text, Map<String, String> replacements) {
    return replace(
        text,
        match -> {
          String replacement = replacements.get(pattern(match.patternIndex()));
          return replacement != null ? replacement : text.subSequence(match.start(), match.end());
        });
  }

  /** Copies a stream with each match replaced, and returns the number of matches. */
  public long replace(Reader in, Writer out, Replacer<String> replacer) throws IOException {
    return Rewrite.replace(
        plan,
        CHARS,
        in::read,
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
    Spans spans = new Spans();
    scan(
        text,
        (pattern, start, end) -> {
          spans.add(start, end);
          return true;
        });
    StringBuilder out = new StringBuilder(text.length());
    int copied = 0;
    while (!spans.isEmpty()) {
      int start = (int) spans.firstStart();
      out.append(text, copied, start);
      copied = (int) spans.firstEnd();
      out.append(String.valueOf(mask).repeat(Character.codePointCount(text, start, copied)));
      spans.dropUpTo(copied);
    }
    return out.append(text, copied, text.length()).toString();
  }

  /** Like {@link #mask(CharSequence, char)}, for a stream. Returns the number of matches. */
  public long mask(Reader in, Writer out, char mask) throws IOException {
    return Rewrite.mask(plan, CHARS, in::read, out::write, new char[] {mask});
  }

  static <T> T present(@Nullable T replacement, int pattern) {
    if (replacement == null) {
      throw new NullPointerException("The replacement for pattern " + pattern + " is null");
    }
    return replacement;
  }
}
