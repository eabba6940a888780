package dev.trawl.cli.console;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads all the members of a gzip file. The JDK's reader would stop silently at a member that a
 * pipe has not delivered yet, or that is cut in its header.
 */
final class Gunzip extends InputStream {
  private static final int HEADER = 10;
  private static final int FLAGS = 3;
  private static final byte HAS_EXTRA = 4;

  private final BufferedInputStream in;
  private @Nullable InputStream member;

  Gunzip(InputStream compressed) {
    // A stream on a named pipe throws when it is asked how much it has.
    in =
        new BufferedInputStream(
            new FilterInputStream(compressed) {
              @Override
              public int available() {
                return 0;
              }
            },
            1 << 16);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int at, int count) throws IOException {
    try {
      while (member != null || hasMember()) {
        member = member != null ? member : new GzipCompressorInputStream(withoutExtraField());
        int read = member.read(into, at, count);
        if (read >= 0) {
          return read;
        }
        member = null;
      }
      return -1;
    } catch (EOFException e) {
      throw new IOException("the gzip data is cut short", e);
    } catch (IOException e) {
      throw new IOException("the gzip data is damaged: " + Failure.reason(e), e);
    }
  }

  /** The decompressor insists that an extra field has subfields, which gzip itself does not. */
  private InputStream withoutExtraField() throws IOException {
    byte[] header = in.readNBytes(HEADER);
    if (header.length == HEADER && header[0] == 0x1F && (header[FLAGS] & HAS_EXTRA) != 0) {
      header[FLAGS] &= ~HAS_EXTRA;
      in.skipNBytes(Short.toUnsignedInt(Short.reverseBytes(new DataInputStream(in).readShort())));
    }
    InputStream head = new ByteArrayInputStream(header);
    return new FilterInputStream(in) {
      @Override
      public int read() throws IOException {
        return (head.available() > 0 ? head : in).read();
      }

      @Override
      public int read(byte[] into, int at, int count) throws IOException {
        return (head.available() > 0 ? head : in).read(into, at, count);
      }
    };
  }

  /** Tapes and some archivers pad the end with zeros. */
  private boolean hasMember() throws IOException {
    int b;
    do {
      in.mark(1);
      b = in.read();
    } while (b == 0);
    in.reset();
    return b > 0;
  }
}
