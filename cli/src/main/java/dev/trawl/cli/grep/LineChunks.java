package dev.trawl.cli.grep;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.trawl.cli.console.Output;
import dev.trawl.cli.text.Text;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Cuts a text into chunks of whole lines: mapped for a large file, or else as they arrive. */
final class LineChunks {
  /** Takes a chunk and its offset in the text, and returns false to stop. */
  interface Receiver {
    boolean accept(ByteBuffer chunk, long offset);
  }

  private static final int WORTH_MAPPING = 1 << 20;
  private static final int WINDOW = 1 << 28;
  private static final int LONGEST_LINE = Integer.MAX_VALUE - 8;

  private static final String SHRANK = "the file shrank while it was being searched";
  private static final String TOO_LONG = "a line is longer than 2 GB; trawl find has no such limit";

  private LineChunks() {}

  static void forEach(Text text, byte terminator, Output out, Receiver receiver)
      throws IOException {
    Path file = text.plainFile();
    long size = file == null ? 0 : Files.size(file);
    if (file == null || size < WORTH_MAPPING) {
      read(text, terminator, receiver);
      return;
    }
    // If a mapped file is truncated, its bytes read as garbage, and the JVM says so only later.
    try (FileChannel channel = FileChannel.open(file)) {
      out.guard(() -> isWhole(channel, size));
      try {
        map(channel, size, text, terminator, receiver);
      } catch (InternalError e) {
        throw new IOException(SHRANK, e);
      } finally {
        out.guard(() -> true);
      }
      if (!isWhole(channel, size)) {
        throw new IOException(SHRANK);
      }
    }
  }

  private static boolean isWhole(FileChannel channel, long size) {
    try {
      return channel.size() >= size;
    } catch (IOException e) {
      return false;
    }
  }

  private static void map(
      FileChannel channel, long size, Text text, byte terminator, Receiver receiver)
      throws IOException {
    int window = WINDOW;
    for (long offset = 0; offset < size; ) {
      int length = (int) Math.min(window, size - offset);
      ByteBuffer chunk = channel.map(FileChannel.MapMode.READ_ONLY, offset, length);
      chunk.limit(offset + length == size ? length : lineStart(chunk, 0, length, terminator));
      text.inspect(chunk);
      if (!chunk.hasRemaining()) {
        window = grown(window);
      } else if (!receiver.accept(chunk, offset)) {
        return;
      }
      offset += chunk.limit();
    }
  }

  private static void read(Text text, byte terminator, Receiver receiver) throws IOException {
    byte[] buffer = new byte[1 << 17];
    long offset = 0;
    int length = 0;
    for (int count;
        (count = text.read(buffer, length, Math.min(buffer.length - length, 1 << 20))) >= 0; ) {
      int whole = lineStart(ByteBuffer.wrap(buffer), length, length + count, terminator);
      boolean endsALine = whole > length;
      length += count;
      if (endsALine) {
        if (!receiver.accept(ByteBuffer.wrap(buffer, 0, whole), offset)) {
          return;
        }
        offset += whole;
        length -= whole;
        System.arraycopy(buffer, whole, buffer, 0, length);
      } else if (length == buffer.length) {
        buffer = grown(buffer, text, terminator);
      }
    }
    if (length > 0) {
      receiver.accept(ByteBuffer.wrap(buffer, 0, length), offset);
    }
  }

  private static byte[] grown(byte[] line, Text text, byte terminator) throws IOException {
    try {
      return Arrays.copyOf(line, grown(line.length));
    } catch (OutOfMemoryError e) {
      // A larger heap is no cure for a line that is past the limit.
      for (long length = line.length; length < LONGEST_LINE; ) {
        int count = text.read(line, 0, Math.min(line.length, 1 << 16));
        if (count < 0 || new String(line, 0, count, ISO_8859_1).indexOf(terminator) >= 0) {
          throw e;
        }
        length += count;
      }
      throw new IOException(TOO_LONG, e);
    }
  }

  private static int grown(int size) throws IOException {
    if (size == LONGEST_LINE) {
      throw new IOException(TOO_LONG);
    }
    return (int) Math.min(2L * size, LONGEST_LINE);
  }

  /** Returns the start of the line at a position, but nothing before {@code floor}. */
  static int lineStart(ByteBuffer chunk, int floor, int at, byte terminator) {
    while (at > floor && chunk.get(at - 1) != terminator) {
      at--;
    }
    return at;
  }

  /** Returns the position of the line's end, or the limit. */
  static int lineEnd(ByteBuffer chunk, int at, byte terminator) {
    while (at < chunk.limit() && chunk.get(at) != terminator) {
      at++;
    }
    return at;
  }
}
