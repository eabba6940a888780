package dev.trawl.input;

import java.nio.ByteBuffer;

/** Bytes, searched for binary patterns. */
final class BinaryInput extends Input {
  private final ByteBuffer bytes;

  /** Takes the bytes from index 0 to the limit. */
  BinaryInput(ByteBuffer bytes) {
    this.bytes = bytes;
  }

  @Override
  public int length() {
    return bytes.limit();
  }

  @Override
  public void load(Workspace workspace, Alphabet alphabet, int from, int to) {
    bytes.get(from, workspace.block.codes, 0, to - from);
    workspace.acceptBytes(from, to - from, false);
  }

  @Override
  public int codePointAt(int at) {
    if (at < 0 || at >= length()) {
      return NOTHING;
    }
    return bytes.get(at) >= 0 ? bytes.get(at) : 0xFFFD;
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
    return at < length() ? bytes.get(at) & 0xFF : NOTHING;
  }
}
