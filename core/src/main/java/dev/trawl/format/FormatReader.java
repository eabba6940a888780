package dev.trawl.format;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * Reads little-endian values and sums them. It never reads ahead, and never allocates much more
 * than the input is known to hold.
 */
final class FormatReader {
  /** Gets {@code count} elements from the buffer into an array at {@code at}. */
  private interface Elements<A> {
    void get(A array, int at, int count);
  }

  static final long UNKNOWN_SIZE = -1;

  private static final int BUFFER_BYTES = 1 << 17;

  private final CheckedInputStream in;
  private final long size;
  private final ByteBuffer buffer =
      ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
  private long position;
  private long declaredSize = Long.MAX_VALUE;

  FormatReader(InputStream in, long size) {
    this.in = new CheckedInputStream(in, new CRC32C());
    this.size = size;
  }

  static IOException damaged(String detail) {
    return new IOException("The saved searcher is damaged: " + detail);
  }

  private IOException truncated(long actual) {
    String of = declaredSize == Long.MAX_VALUE ? ", inside its header" : " of " + declaredSize;
    return new EOFException(
        "The saved searcher is truncated: it ends after " + actual + " bytes" + of);
  }

  void expectMagic(byte[] magic) throws IOException {
    int count = fillAsFarAsPossible(magic.length);
    if (count == 0 || !buffer.equals(ByteBuffer.wrap(magic, 0, count))) {
      throw new IOException(
          "This is not a saved Trawl searcher: "
              + (count == 0 ? "it is empty" : "it lacks the magic number"));
    }
    if (count < magic.length) {
      throw truncated(count);
    }
  }

  /** Takes the size that the header states. */
  void expectSize(long declared) throws IOException {
    declaredSize = declared;
    if (declared < position + Integer.BYTES || (size != UNKNOWN_SIZE && size > declared)) {
      throw damaged("its header states a wrong size, " + declared + " bytes");
    }
    if (size != UNKNOWN_SIZE && size < declared) {
      throw truncated(size);
    }
  }

  /** Returns the number of bytes left before the checksum. */
  long remaining() {
    return declaredSize - Integer.BYTES - position;
  }

  int readByte() throws IOException {
    return readBytes(1)[0] & 0xFF;
  }

  int readInt() throws IOException {
    return readInts(1)[0];
  }

  long readLong() throws IOException {
    return readLongs(1)[0];
  }

  byte[] readBytes(int count) throws IOException {
    return read(count, 1, byte[]::new, buffer::get);
  }

  char[] readChars(int count) throws IOException {
    return read(
        count,
        Character.BYTES,
        char[]::new,
        (array, at, n) -> buffer.asCharBuffer().get(array, at, n));
  }

  int[] readInts(int count) throws IOException {
    return read(
        count, Integer.BYTES, int[]::new, (array, at, n) -> buffer.asIntBuffer().get(array, at, n));
  }

  long[] readLongs(int count) throws IOException {
    return read(
        count, Long.BYTES, long[]::new, (array, at, n) -> buffer.asLongBuffer().get(array, at, n));
  }

  String readString() throws IOException {
    return new String(readChars(readInt()));
  }

  List<String> readStrings() throws IOException {
    List<String> strings = new ArrayList<>();
    for (long left = Integer.toUnsignedLong(readInt()); left > 0; left--) {
      strings.add(readString());
    }
    return List.copyOf(strings);
  }

  <T> T readOneOf(List<T> values, String what) throws IOException {
    int index = readByte();
    if (index >= values.size()) {
      throw damaged("there is no " + what + " " + index);
    }
    return values.get(index);
  }

  /** Skips what has not been read, and compares the checksum. */
  void finish() throws IOException {
    while (remaining() > 0) {
      fill((int) Math.min(remaining(), BUFFER_BYTES));
    }
    int actual = (int) in.getChecksum().getValue();
    fill(Integer.BYTES);
    int expected = buffer.getInt();
    if (actual != expected) {
      throw damaged(String.format("its checksum is %08x, and should be %08x", actual, expected));
    }
  }

  private <A> A read(int total, int elementBytes, IntFunction<A> allocate, Elements<A> elements)
      throws IOException {
    if (total < 0 || (long) total * elementBytes > remaining()) {
      throw damaged(
          "a count of " + total + " does not fit in its remaining " + remaining() + " bytes");
    }
    // A stream may be lying about its size, so there the array grows only as data arrives.
    int capacity = size == UNKNOWN_SIZE ? Math.min(total, BUFFER_BYTES) : total;
    A array = allocate.apply(capacity);
    for (int done = 0; done < total; ) {
      if (done == capacity) {
        capacity = (int) Math.min(total, 4L * capacity);
        A larger = allocate.apply(capacity);
        System.arraycopy(array, 0, larger, 0, done);
        array = larger;
      }
      int count = Math.min(capacity - done, BUFFER_BYTES / elementBytes);
      fill(count * elementBytes);
      elements.get(array, done, count);
      done += count;
    }
    return array;
  }

  private void fill(int count) throws IOException {
    if (fillAsFarAsPossible(count) < count) {
      throw truncated(position);
    }
  }

  private int fillAsFarAsPossible(int count) throws IOException {
    int read = in.readNBytes(buffer.array(), 0, count);
    buffer.clear().limit(read);
    position += read;
    return read;
  }
}
