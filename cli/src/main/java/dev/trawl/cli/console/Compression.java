package dev.trawl.cli.console;

import java.io.IOException;
import java.io.PushbackInputStream;
import org.jspecify.annotations.Nullable;

/** The compressed formats that a file can be told to have by its first bytes. */
public enum Compression {
  GZIP("\u001f\u008b\u0008", "gzip -dc"),
  ZSTD("(\u00b5/\u00fd", "zstd -dc"),
  XZ("\u00fd7zXZ\0", "xz -dc"),
  BZIP2("BZh?1AY&SY", "bzip2 -dc"),
  ZIP("PK\u0003\u0004", "unzip -p");

  /** The most bytes that {@link #of} pushes back. */
  public static final int HEAD = 10;

  private final String magic;
  private final String command;

  Compression(String magic, String command) {
    this.magic = magic;
    this.command = command;
  }

  /** Waits for a byte only while those before it could begin a format: a pipe may be slow. */
  public static @Nullable Compression of(PushbackInputStream in) throws IOException {
    for (Compression format : values()) {
      if (format.begins(in)) {
        return format;
      }
    }
    return null;
  }

  private boolean begins(PushbackInputStream in) throws IOException {
    byte[] head = new byte[magic.length()];
    int count = 0;
    boolean agrees = true;
    while (agrees && count < head.length) {
      int b = in.read();
      agrees = b == magic.charAt(count) || (magic.charAt(count) == '?' && b >= '1' && b <= '9');
      if (b >= 0) {
        head[count++] = (byte) b;
      }
    }
    in.unread(head, 0, count);
    return agrees;
  }

  /** Says what a file is, and how to read it. */
  public String advice() {
    return "is compressed with " + Names.of(this) + "; pipe it through " + command;
  }

  /** Returns what a stream holds, if it is gzip, or else the stream. */
  public static PushbackInputStream gunzip(PushbackInputStream in) throws IOException {
    return of(in) == GZIP ? new PushbackInputStream(new Gunzip(in), HEAD) : in;
  }
}
