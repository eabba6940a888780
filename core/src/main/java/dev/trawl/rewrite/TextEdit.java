package dev.trawl.rewrite;

import java.util.function.BiFunction;

/** Makes a copy of a text in which matches are replaced, masked or redacted. */
public final class TextEdit {
  private final CharSequence text;
  private final StringBuilder out;

  private int copied;

  /** Takes the matches that are to be hidden, which may overlap. */
  public final Spans covered = new Spans();

  public TextEdit(CharSequence text) {
    this.text = text;
    out = new StringBuilder(text.length());
  }

  /** Replaces a match that begins after the last one ended. Returns true, as a handler would. */
  public boolean replace(int start, int end, CharSequence replacement) {
    out.append(text, copied, start).append(replacement);
    copied = end;
    return true;
  }

  public String result() {
    return out.append(text, copied, text.length()).toString();
  }

  /** Returns the result with the mask in place of each covered code point. */
  public String masked(char mask) {
    String one = String.valueOf(mask);
    return hidden((start, end) -> one.repeat(Character.codePointCount(text, start, end)));
  }

  /** Returns the result with a marker in place of each run of covered code points. */
  public String redacted(String marker) {
    return hidden((start, end) -> marker);
  }

  private String hidden(BiFunction<Integer, Integer, String> standIn) {
    while (!covered.isEmpty()) {
      int start = (int) covered.firstStart();
      int end = (int) covered.firstEnd();
      replace(start, end, standIn.apply(start, end));
      covered.dropUpTo(end);
    }
    return result();
  }
}
