package dev.trawl.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channel;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;

/**
 * Channels over a caller's streams. Those of {@link java.nio.channels.Channels} close the stream if
 * the thread is interrupted, and these never close it. They take heap buffers only.
 */
final class PlainChannels {
  private PlainChannels() {}

  static ReadableByteChannel of(InputStream in) {
    final class Reading extends Unclosed implements ReadableByteChannel {
      @Override
      public int read(ByteBuffer into) throws IOException {
        int count = in.read(into.array(), into.arrayOffset() + into.position(), into.remaining());
        into.position(into.position() + Math.max(0, count));
        return count;
      }
    }
    return new Reading();
  }

  static WritableByteChannel of(OutputStream out) {
    final class Writing extends Unclosed implements WritableByteChannel {
      @Override
      public int write(ByteBuffer from) throws IOException {
        int count = from.remaining();
        out.write(from.array(), from.arrayOffset() + from.position(), count);
        from.position(from.limit());
        return count;
      }
    }
    return new Writing();
  }

  private abstract static class Unclosed implements Channel {
    @Override
    public boolean isOpen() {
      return true;
    }

    @Override
    public void close() {}
  }
}
