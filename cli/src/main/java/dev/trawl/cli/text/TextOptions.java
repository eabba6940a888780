package dev.trawl.cli.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.ByteSearcher;
import dev.trawl.cli.console.Compression;
import dev.trawl.cli.console.Failure;
import dev.trawl.cli.console.FileNames;
import dev.trawl.cli.console.Names;
import dev.trawl.cli.console.Output;
import dev.trawl.cli.console.Runner;
import dev.trawl.cli.console.Terminal;
import dev.trawl.lists.ListText;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How text is opened. Its option is mixed into each command that reads text. */
public final class TextOptions {
  /** What a command does with one input. */
  public interface Search {
    void run(Text text) throws IOException;
  }

  /** Below this size, setting a prefilter up takes longer than it saves. */
  private static final long SMALL = 16 << 20;

  @Option(
      names = "--text-encoding",
      paramLabel = "NAME",
      converter = Names.CharsetConverter.class,
      description =
          "Encoding of the text. By default, a UTF-16 byte-order mark is obeyed, and other text is searched as bytes.")
  private @Nullable Charset encoding;

  /** Whether gzip is read as what it holds. Only grep has to be asked. */
  public boolean decompresses = true;

  private boolean binary;
  private boolean needsUtf8;
  private boolean failed;
  private boolean silent;

  /** Returns the start of a text, for a command that needs it as a string. */
  public String readStart(Path file, int maxBytes) {
    try (InputStream in = file.toString().equals("-") ? System.in : Files.newInputStream(file)) {
      byte[] bytes =
          unpack(new PushbackInputStream(in, Compression.HEAD), file.toString())
              .readNBytes(maxBytes);
      Charset charset = ListText.encoding(bytes, encoding);
      if (charset.equals(UTF_8) && !new Utf8Check().accepts(ByteBuffer.wrap(bytes))) {
        Terminal.warnOnce(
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

  public static boolean mayBeLarge(List<String> operands) {
    return operands.isEmpty()
        || operands.stream()
            .map(File::new)
            .anyMatch(file -> !file.isFile() || file.length() > SMALL);
  }

  /** Learns what is searched for, which decides what is worth a warning. */
  public void prepare(ByteSearcher searcher) {
    binary = searcher.isBinary();
    if (binary && encoding != null) {
      throw new Failure(
          "binary signatures are matched against the bytes as they are: leave out --text-encoding");
    }
    needsUtf8 = !searcher.folds().isEmpty();
    for (int index = 0; index < searcher.patternCount() && !binary && !needsUtf8; index++) {
      for (byte b : searcher.pattern(index)) {
        needsUtf8 |= b < 0;
      }
    }
  }

  public void searchAll(List<String> operands, Output out, Search search) {
    for (String operand : operands.isEmpty() ? List.of("-") : operands) {
      search(operand, out, search);
    }
  }

  /**
   * Searches a file, or standard input for {@code -}. If it cannot be read, says so and returns.
   */
  private void search(String operand, Output out, Search search) {
    if (operand.equals("-")) {
      search(Text.STANDARD_INPUT, null, out, search);
    } else if (operand.isEmpty()) {
      reportUnreadable(operand, new NoSuchFileException(operand), out);
    } else {
      search(operand, FileNames.path(operand), out, search);
    }
  }

  public void search(String name, @Nullable Path file, Output out, Search search) {
    try (InputStream opened = file == null ? null : Files.newInputStream(file)) {
      if (file != null && isStandardOutput(file)) {
        throw new IOException("input file is also the output");
      }
      PushbackInputStream raw =
          new PushbackInputStream(
              opened == null ? new FileInputStream(FileDescriptor.in) : opened, Compression.HEAD);
      boolean packed = !binary && decompresses && Compression.of(raw) == Compression.GZIP;
      PushbackInputStream in = binary ? raw : unpack(raw, name);
      Charset charset = binary ? UTF_8 : detectEncoding(in, name);
      search.run(
          new Text(
              name,
              packed ? null : file,
              in,
              charset,
              needsUtf8 && charset.equals(UTF_8) ? new Utf8Check() : null,
              out));
    } catch (IOException e) {
      reportUnreadable(name, e, out);
    }
  }

  private PushbackInputStream unpack(PushbackInputStream raw, String name) throws IOException {
    PushbackInputStream in = decompresses ? Compression.gunzip(raw) : raw;
    Compression left = Compression.of(in);
    if (left != null) {
      Terminal.warnOnce(
          "compressed " + name,
          name
              + " "
              + left.advice()
              + (left == Compression.GZIP && !decompresses ? ", or give --decompress" : "")
              + ": its text is not searched");
    }
    return in;
  }

  private static boolean isStandardOutput(Path file) throws IOException {
    Path output = Path.of("/dev/stdout");
    return Files.isRegularFile(output) && Files.isSameFile(file, output);
  }

  /**
   * Waits for four bytes only if the first two suggest UTF-16 or a byte-order mark: a pipe may be
   * slow.
   */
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
      Terminal.warnOnce(
          "text",
          name
              + " looks like UTF-16 with no byte-order mark; if so, give --text-encoding UTF-16"
              + (head[0] == 0 ? "BE" : "LE"));
    }
    return charset;
  }

  public void reportUnreadable(String name, IOException e, Output out) {
    failed = true;
    if (!silent) {
      out.flush();
      Terminal.say(name + ": " + Failure.reason(e));
    }
  }

  public void beSilent(boolean silent) {
    this.silent = silent;
  }

  public int exitStatus(boolean found) {
    return failed ? Runner.ERROR : found ? Runner.FOUND : Runner.NOT_FOUND;
  }
}
