package dev.trawl.rewrite;

import dev.trawl.api.Match;
import dev.trawl.api.MatchHandler;
import dev.trawl.api.Run;
import dev.trawl.search.Queries;
import dev.trawl.search.Search;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Copies an input that is in memory, with its matches replaced, masked or redacted. */
public final class Edits {
  private Edits() {}

  public static String replace(
      Queries queries,
      CharSequence text,
      Function<? super Match, ? extends CharSequence> replacement) {
    Objects.requireNonNull(replacement, "replacement");
    Copy copy =
        Search.TEXT.run(
            queries.replaced(text.length()), text, replacement, each -> new Copy(text, each));
    return copy == null ? text.toString() : copy.finish();
  }

  public static String mask(Queries queries, CharSequence text, char mask) {
    Spans spans = covered(Search.TEXT, queries, text);
    return spans == null
        ? text.toString()
        : hide(
            spans,
            text,
            run ->
                String.valueOf(mask)
                    .repeat(Character.codePointCount(text, run.start(), run.end())));
  }

  public static String redact(Queries queries, CharSequence text, String marker) {
    Objects.requireNonNull(marker, "marker");
    Spans spans = covered(Search.TEXT, queries, text);
    return spans == null ? text.toString() : hide(spans, text, run -> marker);
  }

  public static byte[] redact(Queries queries, Search<byte[]> search, byte[] bytes, byte[] marker) {
    Spans spans = covered(search, queries, bytes);
    if (spans == null) {
      return bytes.clone();
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length);
    int[] copied = {0};
    spans.drainUpTo(
        bytes.length,
        (start, end) -> {
          out.write(bytes, copied[0], (int) start - copied[0]);
          out.writeBytes(marker);
          copied[0] = (int) end;
        });
    out.write(bytes, copied[0], bytes.length - copied[0]);
    return out.toByteArray();
  }

  public static List<Run> runs(Queries queries, CharSequence text) {
    List<Run> runs = new ArrayList<>();
    Spans spans = covered(Search.TEXT, queries, text);
    if (spans != null) {
      spans.drainUpTo(text.length(), (start, end) -> runs.add(new Run((int) start, (int) end)));
    }
    return runs;
  }

  private static <T> @Nullable Spans covered(Search<T> search, Queries queries, T input) {
    return search.run(queries.hidden(), input, input, unused -> new Spans());
  }

  private static String hide(Spans spans, CharSequence text, Function<Match, String> standIn) {
    Copy copy = new Copy(text, standIn);
    spans.drainUpTo(text.length(), (start, end) -> copy.onMatch(0, (int) start, (int) end));
    return copy.finish();
  }

  /** A pattern may be a secret, so it is named by its index. */
  public static <T> T present(@Nullable T replacement, int pattern) {
    if (replacement == null) {
      throw new NullPointerException("The replacement for pattern " + pattern + " is null");
    }
    return replacement;
  }

  /** Replaces matches that do not overlap. */
  private static final class Copy implements MatchHandler {
    private final CharSequence text;
    private final Function<? super Match, ? extends CharSequence> replacement;
    private final StringBuilder out;
    private int copied;

    Copy(CharSequence text, Function<? super Match, ? extends CharSequence> replacement) {
      this.text = text;
      this.replacement = replacement;
      out = new StringBuilder(text.length());
    }

    @Override
    public boolean onMatch(int pattern, int start, int end) {
      CharSequence made = present(replacement.apply(new Match(pattern, start, end)), pattern);
      out.append(text, copied, start).append(made);
      copied = end;
      return true;
    }

    String finish() {
      return out.append(text, copied, text.length()).toString();
    }
  }
}
