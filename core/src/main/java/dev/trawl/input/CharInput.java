package dev.trawl.input;

import dev.trawl.patterns.Alphabet;
import dev.trawl.text.CaseFolding;
import java.nio.CharBuffer;
import java.util.Objects;

/** UTF-16 text. */
public final class CharInput extends Input {
  /** For more chars than this, copying them whole and narrowing them by vectors is quicker. */
  private static final int MOST_LOW_BYTES = 2048;

  private CharSequence text = "";
  private int length;
  private boolean latin1;

  public CharInput(CharSequence text) {
    over(text);
  }

  /** Turns this view to another text, so that a search need not allocate one. */
  public CharInput over(CharSequence other) {
    text = Objects.requireNonNull(other, "text");
    length = other.length();
    latin1 = length > MOST_LOW_BYTES && other instanceof String string && Latin1.isKnown(string);
    return this;
  }

  @Override
  @SuppressWarnings("NullAway") // A view that is cleared is not read, and null needs no barrier.
  public void clear() {
    text = null;
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public void load(Workspace workspace, Alphabet alphabet, int from, int to) {
    if (latin1) {
      copyLowBytes(from, to, workspace.block.codes);
      workspace.accept(Workspace.LATIN_1, from, to - from);
    } else if (this == workspace.text
        && text instanceof String
        && to - from <= MOST_LOW_BYTES
        && !alphabet.foldsSupplementary()) {
      workspace.accept(Workspace.IN_STRING, from, to - from);
    } else {
      copyChars(from, to, workspace.chars());
      workspace.accept(Workspace.CHARS, from, to - from);
      if (alphabet.foldsSupplementary()) {
        CaseFolding.foldSupplementary(
            from == 0 ? 0 : charAt(from - 1), workspace.chars(), to - from);
      }
    }
  }

  void copyLowBytes(int from, int to, byte[] into) {
    Latin1.copyLowBytes((String) text, from, to, into);
  }

  void copyChars(int from, int to, char[] into) {
    copy(text, from, to, into, 0);
  }

  @Override
  public void loadToFold(Workspace workspace, int from, int to) {
    workspace.folded().read(text, from, to);
  }

  public static void copy(CharSequence text, int from, int to, char[] into, int at) {
    if (text instanceof String string) {
      string.getChars(from, to, into, at);
    } else if (text instanceof StringBuilder builder) {
      builder.getChars(from, to, into, at);
    } else if (text instanceof CharBuffer buffer) {
      buffer.get(buffer.position() + from, into, at, to - from);
    } else {
      for (int i = from; i < to; i++) {
        into[at + i - from] = text.charAt(i);
      }
    }
  }

  /** A loop that is shared by all kinds of text stays fast on a string this way. */
  private char charAt(int at) {
    return text instanceof String string ? string.charAt(at) : text.charAt(at);
  }

  @Override
  public int codePointAt(int at) {
    if (at >= length) {
      return NOTHING;
    }
    char c = charAt(at);
    return Character.isSurrogate(c) ? unlessSurrogate(Character.codePointAt(text, at)) : c;
  }

  @Override
  public int codePointBefore(int at) {
    if (at == 0) {
      return NOTHING;
    }
    char c = charAt(at - 1);
    return Character.isSurrogate(c) ? unlessSurrogate(Character.codePointBefore(text, at)) : c;
  }

  @Override
  public int unitsOf(int c) {
    return Character.charCount(c);
  }

  private static int unlessSurrogate(int c) {
    return c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE ? NOTHING : c;
  }

  @Override
  public int completeLength() {
    return length > 0 && Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length;
  }
}
