package dev.trawl.cli.grep;

import dev.trawl.cli.text.Text;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Cuts a text into chunks of whole lines: mapped for a large file, or else as they arrive. */
final class LineChunks {
  /** Takes a chunk and its offset in the text, and returns false to stop. */
  interface Receiver {
    boolean accept(ByteBuffer chunk, long offset);
  }

  private static final int WORTH_MAPPING = 1 << 20;
  private static final int WINDOW = 1 << 28;
  private static final int LONGEST_LINE = Integer.MAX_VALUE - 8;

  private LineChunks() {}

  static void forEach(Text text, byte terminator, Receiver receiver) throws IOException {
    Optional<Path> file = text.plainFile();
    if (file.isPresent() && Files.size(file.get()) >= WORTH_MAPPING) {
      try (FileChannel channel = FileChannel.open(file.get())) {
        map(channel, text, terminator, receiver);
      } catch (InternalError e) {
        throw new IOException("the file shrank while it was being searched", e);
      }
    } else {
      read(text, terminator, receiver);
    }
  }

  private static void map(FileChannel channel, Text text, byte terminator, Receiver receiver)
      throws IOException {
    long size = channel.size();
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
        text.forgetBefore(offset);
      } else if (length == buffer.length) {
        buffer = Arrays.copyOf(buffer, grown(length));
      }
    }
    if (length > 0) {
      receiver.accept(ByteBuffer.wrap(buffer, 0, length), offset);
    }
  }

  private static int grown(int size) throws IOException {
    if (size == LONGEST_LINE) {
      throw new IOException("a line is longer than 2 GB; trawl find has no such limit");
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
