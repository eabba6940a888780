package dev.trawl.input;

import java.nio.CharBuffer;
import java.util.Objects;

/** UTF-16 text. */
public final class CharInput extends Input {
  private final CharSequence text;
  private final int length;
  private final boolean latin1;

  public CharInput(CharSequence text) {
    this.text = Objects.requireNonNull(text, "text");
    length = text.length();
    latin1 = text instanceof String string && Latin1.isKnown(string);
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public void load(Workspace workspace, Alphabet alphabet, int from, int to) {
    if (latin1) {
      byte[] codes = workspace.block.codes;
      Latin1.copyLowBytes((String) text, from, to, codes);
      if (alphabet.hasAsciiLetters() || Bytes.isAscii(codes, to - from)) {
        workspace.acceptBytes(from, to - from, false);
        return;
      }
    }
    workspace.load(text, from, to, alphabet);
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
  public static char charAt(CharSequence text, int at) {
    return text instanceof String string ? string.charAt(at) : text.charAt(at);
  }

  @Override
  public int codePointAt(int at) {
    return codePointAt(text, at);
  }

  public static int codePointAt(CharSequence text, int at) {
    if (at >= text.length()) {
      return NOTHING;
    }
    char c = charAt(text, at);
    return Character.isSurrogate(c) ? unlessSurrogate(Character.codePointAt(text, at)) : c;
  }

  @Override
  public int codePointBefore(int at) {
    return codePointBefore(text, at);
  }

  public static int codePointBefore(CharSequence text, int at) {
    if (at == 0) {
      return NOTHING;
    }
    char c = charAt(text, at - 1);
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
