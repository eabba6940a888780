package dev.trawl.input;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Bytes in an array or a buffer. A view can be turned to other bytes, to be used again. */
public abstract class ByteInput extends Input {
  private static final byte[] NONE = {};

  private byte[] array = NONE;
  private int offset;
  private int length;

  /** Is null unless the bytes are in a buffer that has no array. */
  private @Nullable ByteBuffer buffer;

  /** Turns this view to {@code [from, to)} of an array. */
  public ByteInput over(byte[] bytes, int from, int to) {
    array = bytes;
    offset = from;
    length = to - from;
    buffer = null;
    return this;
  }

  /** Turns this view to a buffer's remaining bytes. Its position and limit may then change. */
  public ByteInput over(ByteBuffer bytes) {
    if (bytes.hasArray()) {
      int base = bytes.arrayOffset();
      return over(bytes.array(), base + bytes.position(), base + bytes.limit());
    }
    over(NONE, 0, bytes.remaining());
    buffer = bytes.slice();
    return this;
  }

  final ByteInput over(ByteInput other) {
    over(other.array, other.offset, other.offset + other.length);
    buffer = other.buffer;
    return this;
  }

  @Override
  @SuppressWarnings("NullAway") // A view that is cleared is not read, and null needs no barrier.
  public void clear() {
    array = null;
    buffer = null;
  }

  @Override
  public final int length() {
    return length;
  }

  final byte byteAt(int at) {
    return buffer == null ? array[offset + at] : buffer.get(at);
  }

  final void copyInto(Workspace workspace, int from, int to) {
    if (buffer == null) {
      System.arraycopy(array, offset + from, workspace.block.codes, 0, to - from);
    } else {
      buffer.get(from, workspace.block.codes, 0, to - from);
    }
  }
}
