package dev.trawl.input;

import dev.trawl.patterns.Alphabet;

/** Bytes, searched for binary patterns. */
public final class BinaryInput extends ByteInput {
  @Override
  public void load(Workspace workspace, Alphabet alphabet, int from, int to) {
    copyInto(workspace, from, to);
    workspace.accept(Workspace.BYTES, from, to - from);
  }

  @Override
  public int codePointAt(int at) {
    if (at < 0 || at >= length()) {
      return NOTHING;
    }
    return byteAt(at) >= 0 ? byteAt(at) : 0xFFFD;
  }

  @Override
  public int codePointBefore(int at) {
    return codePointAt(at - 1);
  }

  @Override
  public int unitsOf(int c) {
    return 1;
  }

  @Override
  public int characterAt(int at) {
    return at < length() ? byteAt(at) & 0xFF : NOTHING;
  }
}
