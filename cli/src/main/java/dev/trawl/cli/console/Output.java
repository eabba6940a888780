package dev.trawl.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serial;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Locale;

/** Standard output, buffered. Unlike {@code System.out}, it does not swallow errors. */
public final class Output extends OutputStream {
  /** Unchecked, so that it is never taken for the failure of one input among several. */
  static final class WriteFailure extends RuntimeException {
    @Serial private static final long serialVersionUID = 1;

    WriteFailure(IOException cause) {
      super(Failure.reason(cause), cause);
    }

    /** Java gives only the system's message, in the user's language, so one is made to compare. */
    boolean isClosedPipe() {
      try {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (Pipe.SinkChannel sink = pipe.sink()) {
          sink.write(ByteBuffer.allocate(1));
        }
      } catch (IOException closed) {
        if (Failure.reason(closed).equals(getMessage())) {
          return true;
        }
      }
      // The pipes of Windows are not of that kind.
      return String.valueOf(getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
    }
  }

  private static final int LONGEST_NUMBER = 19;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int length;

  Output(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(int b) {
    if (length == buffer.length) {
      flush();
    }
    buffer[length++] = (byte) b;
  }

  @Override
  public void write(byte[] bytes) {
    write(bytes, 0, bytes.length);
  }

  @Override
  public void write(byte[] bytes, int from, int count) {
    copy(ByteBuffer.wrap(bytes), from, from + count);
  }

  public void copy(ByteBuffer bytes, int from, int to) {
    while (from < to) {
      if (length == buffer.length) {
        flush();
      }
      int count = Math.min(to - from, buffer.length - length);
      bytes.get(from, buffer, length, count);
      length += count;
      from += count;
    }
  }

  public void print(String text) {
    write(text.getBytes(UTF_8));
  }

  /** Writes a number that is not negative, without making a string of it. */
  public void print(long number) {
    if (buffer.length - length < LONGEST_NUMBER) {
      flush();
    }
    int digits = 1;
    for (long rest = number; rest >= 10; rest /= 10) {
      digits++;
    }
    for (int at = length + digits - 1; at >= length; at--, number /= 10) {
      buffer[at] = (byte) ('0' + number % 10);
    }
    length += digits;
  }

  @Override
  public void flush() {
    try {
      int count = length;
      length = 0; // What has failed is not tried again.
      out.write(buffer, 0, count);
    } catch (IOException e) {
      throw new WriteFailure(e);
    }
  }
}
