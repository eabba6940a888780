package dev.trawl.cli.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.cli.console.Console;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An open input, which reads as UTF-8 if its encoding is known, and otherwise as it is. */
public final class Text extends InputStream {
  public static final String STANDARD_INPUT = "(standard input)";

  private final String name;
  private final @Nullable Path file;
  private final Charset charset;
  private final InputStream in;
  private final @Nullable Transcoder transcoder;
  private final Console console;
  private @Nullable Utf8Check check;

  /** Where the text begins in standard input, or -1 unless that is a file. */
  private final long origin;

  Text(
      String name,
      @Nullable Path file,
      InputStream bytes,
      Charset charset,
      boolean needsUtf8,
      long origin,
      Console console)
      throws IOException {
    this.name = name;
    this.origin = origin;
    this.file = file;
    this.charset = charset;
    check = needsUtf8 && charset.equals(UTF_8) ? new Utf8Check() : null;
    this.console = console;
    transcoder =
        charset.equals(UTF_8) ? null : new Transcoder(bytes, charset, name, console.warnings);
    in = transcoder == null ? bytes : transcoder;
  }

  public String name() {
    return name;
  }

  public Charset charset() {
    return charset;
  }

  /** Returns the file, if its bytes can be searched where they lie. */
  public Optional<Path> plainFile() {
    return Optional.ofNullable(
        transcoder == null && file != null && Files.isRegularFile(file) ? file : null);
  }

  /** Returns the offset in the input of an offset in what was read. */
  public long sourceOffset(long offset) {
    return transcoder == null ? offset : transcoder.sourceOffset(offset);
  }

  /** Promises that {@link #sourceOffset} will not be asked about anything earlier. */
  public void forgetBefore(long offset) {
    if (transcoder != null) {
      transcoder.forgetBefore(offset);
    }
  }

  /** Promises that {@link #sourceOffset} will not be asked at all. */
  public void forgetAll() {
    if (transcoder != null) {
      transcoder.stopRemembering();
    }
  }

  /** Lets the next command go on from an offset of this text, where it can. */
  public void leaveStandardInputAt(long offset) throws IOException {
    if (origin >= 0 && transcoder == null) {
      ((FileInputStream) console.input()).getChannel().position(origin + offset);
    }
  }

  /** Warns of the first text that has a problem. */
  public void warn(String problem) {
    console.warnings.once("text", name + " " + problem);
  }

  /** Looks over the next bytes of the text, for a reader that did not get them from here. */
  public void inspect(ByteBuffer bytes) {
    if (check != null && !check.accepts(bytes)) {
      warn(
          "is not UTF-8, so patterns outside ASCII may be missed; name its encoding with --text-encoding, such as GBK or windows-1252");
      check = null;
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int at, int count) throws IOException {
    console.out.flush(); // The read may wait on a pipe, and results should not wait with it.
    int read = in.read(into, at, count);
    // A blank after the end shows up a last character that was cut short.
    inspect(read < 0 ? ByteBuffer.wrap(new byte[] {' '}) : ByteBuffer.wrap(into, at, read));
    return read;
  }
}
