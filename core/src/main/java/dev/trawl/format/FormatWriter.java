package dev.trawl.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Writes little-endian values and sums them. Without a stream, it only measures them. */
final class FormatWriter {
  /** Puts {@code count} elements, from index {@code from}, at the start of a view. */
  private interface Elements {
    void put(ByteBuffer view, int from, int count);
  }

  private final @Nullable OutputStream out;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
  private final CRC32C checksum = new CRC32C();
  private long length;

  FormatWriter(@Nullable OutputStream out) {
    this.out = out;
  }

  long length() {
    return length;
  }

  void writeByte(int value) throws IOException {
    write(1, 1, (view, from, count) -> view.put((byte) value));
  }

  void writeInt(int value) throws IOException {
    writeInts(new int[] {value});
  }

  void writeLong(long value) throws IOException {
    writeLongs(new long[] {value});
  }

  void writeInts(int[] values) throws IOException {
    write(
        values.length,
        Integer.BYTES,
        (view, from, count) -> view.asIntBuffer().put(values, from, count));
  }

  void writeLongs(long[] values) throws IOException {
    write(
        values.length,
        Long.BYTES,
        (view, from, count) -> view.asLongBuffer().put(values, from, count));
  }

  void writeBytes(byte[] values) throws IOException {
    write(values.length, 1, (view, from, count) -> view.put(values, from, count));
  }

  void writeUtf16(String text) throws IOException {
    write(
        text.length(),
        Character.BYTES,
        (view, from, count) -> view.asCharBuffer().put(text, from, from + count));
  }

  void writeString(String text) throws IOException {
    writeInt(text.length());
    writeUtf16(text);
  }

  void writeStrings(List<String> strings) throws IOException {
    writeInt(strings.size());
    for (String text : strings) {
      writeString(text);
    }
  }

  /** Ends the output with the checksum of all that went before. */
  void finish() throws IOException {
    drain();
    writeInt((int) checksum.getValue());
    drain();
  }

  private void write(int total, int elementBytes, Elements elements) throws IOException {
    length += (long) total * elementBytes;
    for (int done = 0; done < total && out != null; ) {
      if (buffer.remaining() < elementBytes) {
        drain();
      }
      int count = Math.min(total - done, buffer.remaining() / elementBytes);
      elements.put(buffer.slice().order(ByteOrder.LITTLE_ENDIAN), done, count);
      buffer.position(buffer.position() + count * elementBytes);
      done += count;
    }
  }

  private void drain() throws IOException {
    checksum.update(buffer.array(), 0, buffer.position());
    if (out != null) {
      out.write(buffer.array(), 0, buffer.position());
    }
    buffer.clear();
  }
}
