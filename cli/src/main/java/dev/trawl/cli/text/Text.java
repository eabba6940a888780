package dev.trawl.cli.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.cli.console.Console;
import dev.trawl.cli.console.Peeked;
import dev.trawl.lists.ListText;
import java.io.FileInputStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.apache.commons.io.input.ReaderInputStream;
import org.apache.commons.io.output.WriterOutputStream;
import org.jspecify.annotations.Nullable;

/** An open input, which reads as UTF-8 if it has another encoding, and otherwise as it is. */
public final class Text extends InputStream {
  public static final String STANDARD_INPUT = "(standard input)";

  /**
   * Where the bytes lie, if they are read as they are.
   *
   * @param file null unless it is a regular one
   * @param origin where the text begins in standard input, or -1 unless that is a file
   */
  record Place(@Nullable Path file, long origin) {}

  public final String name;
  public final Charset charset;
  private final Place place;
  private final Console console;
  private final InputStream in;
  private final byte[] mark;
  private final boolean refusesDoubts;
  private TextCheck check;
  private Flushable output;

  Text(
      String name,
      Place place,
      Peeked bytes,
      Charset charset,
      TextCheck check,
      boolean refusesDoubts,
      Console console)
      throws IOException {
    this.name = name;
    this.place = place;
    this.charset = charset;
    this.check = check;
    this.refusesDoubts = refusesDoubts;
    this.console = console;
    output = console.out;
    mark =
        isDecoded() && ListText.encoding(bytes.signature.getBytes(ISO_8859_1), null).equals(charset)
            ? bytes.readNBytes("\uFEFF".getBytes(charset).length)
            : new byte[0];
    in =
        !isDecoded()
            ? bytes
            : ReaderInputStream.builder()
                .setReader(new InputStreamReader(bytes, charset.newDecoder()))
                .setCharset(UTF_8)
                .get();
  }

  public boolean isDecoded() {
    return !charset.equals(UTF_8);
  }

  /** Returns the file, if its bytes can be searched where they lie. */
  public @Nullable Path plainFile() {
    return place.file;
  }

  /** Returns a stream that writes what is read from this text as the text itself was written. */
  public OutputStream copy() throws IOException {
    if (!isDecoded()) {
      return console.out;
    }
    OutputStream encoded =
        WriterOutputStream.builder()
            .setWriter(new OutputStreamWriter(console.out, charset.newEncoder()))
            .setCharset(UTF_8)
            .get();
    console.out.write(mark);
    output = encoded;
    return encoded;
  }

  /** Lets the next command go on from an offset of this text, where it can. */
  public void leaveStandardInputAt(long offset) throws IOException {
    if (place.origin >= 0) {
      ((FileInputStream) console.input()).getChannel().position(place.origin + offset);
    }
  }

  /** Warns of the first text that has a problem. */
  public void warn(String problem) {
    console.warnings.once("text", name + " " + problem);
  }

  /** Looks over the next bytes of the text, before they are searched. */
  public void inspect(ByteBuffer bytes) throws IOException {
    String doubt = check.inspect(bytes);
    if (doubt != null && refusesDoubts) {
      throw new IOException(doubt);
    } else if (doubt != null) {
      warn(doubt);
      check = new TextCheck(false, false);
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int at, int count) throws IOException {
    output.flush(); // The read may wait on a pipe, and results should not wait with it.
    // The decoder would wait until it had all that it was asked for.
    int read =
        in.read(into, at, isDecoded() ? Math.min(count, Math.max(1, in.available())) : count);
    // A blank after the end shows up a last character that was cut short.
    inspect(read < 0 ? ByteBuffer.wrap(new byte[] {' '}) : ByteBuffer.wrap(into, at, read));
    return read;
  }
}
