package dev.trawl.cli.grep;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/** Standard input that is a file, which {@code -m} leaves for the next command to go on with. */
record StandardInput(FileChannel channel, long start) {
  /** Returns null for a pipe or a terminal. */
  static @Nullable StandardInput ifSeekable() {
    FileChannel channel = new FileInputStream(FileDescriptor.in).getChannel();
    try {
      return channel.size() > 0 ? new StandardInput(channel, channel.position()) : null;
    } catch (IOException e) {
      return null;
    }
  }

  void leaveAt(long offset) throws IOException {
    channel.position(start + offset);
  }
}
