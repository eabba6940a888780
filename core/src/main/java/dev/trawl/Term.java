package dev.trawl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.terms.RawTerm;
import org.jspecify.annotations.Nullable;

/**
 * A pattern or an exception with options of its own. It is immutable.
 *
 * <pre>{@code
 * Trawl.builder().fold(Fold.values()).wordRule(WordRule.prose())
 *     .buildTerms(List.of(Term.of("scam").prefix(), Term.of("c++").literal(), Term.parse("=WHO")));
 * }</pre>
 */
public final class Term {
  private static final int UNFOLDED = RawTerm.LITERAL | RawTerm.EXACT;

  private final RawTerm raw;

  /** Whether each char of the text stands for a byte. ASCII is the same either way. */
  private final boolean isBinary;

  Term(RawTerm raw, boolean ofBytes) {
    this.raw = raw;
    isBinary = ofBytes && raw.text().chars().anyMatch(c -> c >= 0x80);
  }

  /**
   * Returns a term with no options, which matches as a plain pattern does. No character of the text
   * is special.
   *
   * @throws IllegalArgumentException if it is empty
   */
  public static Term of(String text) {
    if (text.isEmpty()) {
      throw new IllegalArgumentException("A term has no text");
    }
    return new Term(RawTerm.plain(text), false);
  }

  /**
   * Returns a term of any byte values, for {@link Trawl.Builder#buildByteTerms}. The array is
   * copied. Its {@link #text} has one char for each byte.
   *
   * @throws IllegalArgumentException if it is empty
   */
  public static Term of(byte[] bytes) {
    return new Term(of(new String(bytes, ISO_8859_1)).raw, true);
  }

  /**
   * Reads a term whose options are written as signs. {@code scam*} is a {@link #prefix}, {@code
   * *coin} a {@link #suffix}, {@code "c++"} is {@link #literal}, and {@code =WHO} is {@link
   * #exact}. Signs can be combined, with the stars outermost. A star anywhere else is an ordinary
   * character, and so is a sign or a backslash that comes after a backslash. Any other backslash is
   * kept.
   *
   * @throws IllegalArgumentException if it has no text
   */
  public static Term parse(String written) {
    StringBuilder text = new StringBuilder();
    // The same, with a blank for each character that cannot be a sign.
    StringBuilder signs = new StringBuilder();
    for (int at = 0; at < written.length(); at++) {
      boolean escapes =
          written.charAt(at) == '\\'
              && at + 1 < written.length()
              && "*\"=\\".indexOf(written.charAt(at + 1)) >= 0;
      at += escapes ? 1 : 0;
      text.append(written.charAt(at));
      signs.append(escapes ? ' ' : written.charAt(at));
    }
    int from = 0;
    int to = signs.length();
    int flags = 0;
    if (from < to && signs.charAt(from) == '*') {
      flags |= RawTerm.SUFFIX;
      from++;
    }
    if (from < to && signs.charAt(to - 1) == '*') {
      flags |= RawTerm.PREFIX;
      to--;
    }
    if (from < to && signs.charAt(from) == '=') {
      flags |= RawTerm.EXACT;
      from++;
    } else if (to - from >= 2 && signs.charAt(from) == '"' && signs.charAt(to - 1) == '"') {
      flags |= RawTerm.LITERAL;
      from++;
      to--;
    }
    if (from == to) {
      throw new IllegalArgumentException(
          "A term has no text; a backslash makes a sign an ordinary character");
    }
    return new Term(new RawTerm(text.substring(from, to), flags), false);
  }

  /** Returns this term with no word test at its end, so that it may begin a word. */
  public Term prefix() {
    return with(raw.flags() | RawTerm.PREFIX);
  }

  /** Returns this term with no word test at its start, so that it may end a word. */
  public Term suffix() {
    return with(raw.flags() | RawTerm.SUFFIX);
  }

  /** Returns a term that is matched without folding. It still ignores case if the searcher does. */
  public Term literal() {
    return with((raw.flags() & ~UNFOLDED) | RawTerm.LITERAL);
  }

  /** Returns a term that is matched without folding, and only in its own letter case. */
  public Term exact() {
    return with((raw.flags() & ~UNFOLDED) | RawTerm.EXACT);
  }

  private Term with(int flags) {
    return new Term(new RawTerm(raw.text(), flags), isBinary);
  }

  RawTerm asText() {
    if (isBinary) {
      throw new IllegalArgumentException(
          "A term of bytes that are not ASCII is no text: give it to buildByteTerms");
    }
    return raw;
  }

  /** Returns it with one char for each byte. A text is spelt in UTF-8. */
  RawTerm asBytes() {
    if (!isBinary && !UTF_8.newEncoder().canEncode(text())) {
      throw new IllegalArgumentException("A term has an unpaired surrogate");
    }
    return isBinary
        ? raw
        : new RawTerm(new String(text().getBytes(UTF_8), ISO_8859_1), raw.flags());
  }

  /** Returns the text to be found, without any signs for options. */
  public String text() {
    return raw.text();
  }

  /** Returns the text with signs for its options, as {@link #parse} reads it. */
  @Override
  public String toString() {
    String text = text().replace("\\", "\\\\");
    if (has(RawTerm.LITERAL)) {
      text = '"' + text + '"';
    } else {
      text = text.endsWith("*") ? text.substring(0, text.length() - 1) + "\\*" : text;
      text = (has(RawTerm.EXACT) ? "=" : "*=\"".indexOf(text.charAt(0)) >= 0 ? "\\" : "") + text;
    }
    return (has(RawTerm.SUFFIX) ? "*" : "") + text + (has(RawTerm.PREFIX) ? "*" : "");
  }

  private boolean has(int flag) {
    return (raw.flags() & flag) != 0;
  }

  @Override
  @SuppressWarnings("exports") // Callers do not need the annotation.
  public boolean equals(@Nullable Object other) {
    return other instanceof Term term && raw.equals(term.raw) && isBinary == term.isBinary;
  }

  @Override
  public int hashCode() {
    return raw.hashCode();
  }
}
