package dev.trawl.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serial;
import java.nio.ByteBuffer;
import java.util.function.BooleanSupplier;

/** Standard output, buffered. Unlike {@code System.out}, it does not swallow errors. */
public final class Output extends OutputStream {
  /** Unchecked, so that it is never taken for the failure of one input among several. */
  static final class WriteFailure extends RuntimeException {
    @Serial private static final long serialVersionUID = 1;

    WriteFailure(IOException cause) {
      super(Failure.reason(cause), cause);
    }
  }

  private static final int LONGEST_NUMBER = 19;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int length;
  private BooleanSupplier isSound = () -> true;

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

  /** From now on, drops what was buffered unless a test says that its source is still sound. */
  public void guard(BooleanSupplier test) {
    flush();
    isSound = test;
  }

  @Override
  public void flush() {
    try {
      int count = length > 0 && isSound.getAsBoolean() ? length : 0;
      length = 0; // What has failed is not tried again.
      out.write(buffer, 0, count);
    } catch (IOException e) {
      throw new WriteFailure(e);
    }
  }
}
