package dev.trawl.cli.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.ByteSearcher;
import dev.trawl.Internals;
import dev.trawl.cli.console.Compression;
import dev.trawl.cli.console.Console;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.Runner;
import dev.trawl.lists.ListText;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Opens the texts of one run, and remembers whether any could not be read. */
public final class Texts {
  /** What a command does with one input. It returns false to search no others. */
  public interface Search {
    boolean run(Text text) throws IOException;
  }

  final Console console;
  private final @Nullable Charset encoding;
  private final boolean decompresses;
  private final boolean silent;
  private final boolean binary;
  private final boolean needsUtf8;
  private boolean failed;

  /** The searcher decides what is worth a warning. If silent, an unreadable file is not named. */
  public Texts(
      Console console,
      TextFlags flags,
      ByteSearcher searcher,
      boolean decompresses,
      boolean silent) {
    this.console = console;
    this.decompresses = decompresses;
    this.silent = silent;
    encoding = flags.encoding;
    binary = searcher.isBinary();
    Failure.refuseIf(
        binary && encoding != null,
        "binary signatures are matched against the bytes as they are: leave out --text-encoding");
    needsUtf8 = !binary && (!searcher.folds().isEmpty() || !Internals.isAscii(searcher));
  }

  /** Returns the start of a text, for a command that needs it as a string. */
  public String readStart(Path file, int maxBytes) {
    try (InputStream in =
        file.toString().equals("-") ? console.input() : Files.newInputStream(file)) {
      byte[] bytes =
          unpack(new PushbackInputStream(in, Compression.HEAD), file.toString())
              .readNBytes(maxBytes);
      Charset charset = ListText.encoding(bytes, encoding);
      if (charset.equals(UTF_8) && !new Utf8Check().accepts(ByteBuffer.wrap(bytes))) {
        console.warnings.once(
            "text",
            file
                + " is not UTF-8, and its other bytes match nothing; name its encoding with --text-encoding");
      }
      String text = new String(bytes, charset);
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (IOException e) {
      throw new Failure(file, e);
    }
  }

  /** Searches a file, or else standard input. If it cannot be read, says so. */
  boolean search(String name, @Nullable Path file, Search search) {
    try (InputStream opened = file == null ? null : Files.newInputStream(file)) {
      if (file != null && isStandardOutput(file)) {
        throw new IOException("input file is also the output");
      }
      long origin = file == null ? positionOf(console.input()) : -1;
      PushbackInputStream raw =
          new PushbackInputStream(opened == null ? console.input() : opened, Compression.HEAD);
      boolean packed = !binary && decompresses && Compression.of(raw) == Compression.GZIP;
      PushbackInputStream in = binary ? raw : unpack(raw, name);
      Charset charset = binary ? UTF_8 : detectEncoding(in, name);
      return search.run(
          new Text(name, packed ? null : file, in, charset, needsUtf8, origin, console));
    } catch (IOException e) {
      reportUnreadable(name, e);
      return true;
    }
  }

  private PushbackInputStream unpack(PushbackInputStream raw, String name) throws IOException {
    PushbackInputStream in = decompresses ? Compression.gunzip(raw) : raw;
    Compression left = Compression.of(in);
    if (left != null) {
      String flag = left == Compression.GZIP && !decompresses ? ", or give --decompress" : "";
      console.warnings.once(
          "compressed " + name, name + " " + left.advice() + flag + ": its text is not searched");
    }
    return in;
  }

  private static long positionOf(InputStream in) {
    try {
      return in instanceof FileInputStream file && file.getChannel().size() > 0
          ? file.getChannel().position()
          : -1;
    } catch (IOException pipe) {
      return -1;
    }
  }

  private static boolean isStandardOutput(Path file) throws IOException {
    Path output = Path.of("/dev/stdout");
    return Files.isRegularFile(output) && Files.isSameFile(file, output);
  }

  /** Waits for four bytes only if two suggest UTF-16 or a byte-order mark: a pipe may be slow. */
  private Charset detectEncoding(PushbackInputStream in, String name) throws IOException {
    byte[] head = new byte[4];
    int count = in.readNBytes(head, 0, 1);
    count += count == 0 ? 0 : in.readNBytes(head, 1, head[0] == '\n' || head[0] == '\r' ? 0 : 1);
    if (count == 2
        && (head[1] == 0 || (head[0] <= 0 && head[0] >= (byte) 0xFE) || head[0] == (byte) 0xEF)) {
      count += in.readNBytes(head, count, head.length - count);
    }
    in.unread(head, 0, count);
    Charset charset = ListText.encoding(Arrays.copyOf(head, count), encoding);
    boolean alternates =
        count == 4
            && (head[0] == 0) == (head[2] == 0)
            && (head[1] == 0) == (head[3] == 0)
            && (head[0] == 0) != (head[1] == 0);
    if (alternates && encoding == null && charset.equals(UTF_8) && !silent) {
      console.warnings.once(
          "text",
          name
              + " looks like UTF-16 with no byte-order mark; if so, give --text-encoding UTF-16"
              + (head[0] == 0 ? "BE" : "LE"));
    }
    return charset;
  }

  void reportUnreadable(String name, IOException e) {
    failed = true;
    if (!silent) {
      console.out.flush();
      console.say(name + ": " + Failure.reason(e));
    }
  }

  public int exitStatus(boolean found) {
    return failed ? Runner.ERROR : found ? Runner.FOUND : Runner.NOT_FOUND;
  }
}
