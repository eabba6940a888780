package dev.trawl.cli.console;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.jspecify.annotations.Nullable;

/** A stream whose first bytes have been read, to tell what it holds. It closes nothing. */
public final class Peeked extends InputStream {
  private static final int SIGNATURE = 10;

  /** The first bytes, with a char for each. */
  public final String signature;

  private final InputStream head;
  private final InputStream rest;

  /** Waits for no more than a line, since a pipe may be slow. */
  public Peeked(InputStream in) throws IOException {
    byte[] bytes = new byte[1 << 17];
    String start = "";
    int length = 0;
    int count = 0;
    while (length < SIGNATURE
        && !start.contains("\n")
        && (count = in.read(bytes, length, bytes.length - length)) >= 0) {
      length += count;
      start = new String(bytes, 0, Math.min(length, SIGNATURE), ISO_8859_1);
    }
    signature = start;
    head = new ByteArrayInputStream(bytes, 0, length);
    rest = count < 0 ? InputStream.nullInputStream() : in;
  }

  /** Returns the contents of gzip, bzip2 or xz data, and otherwise this stream. */
  public Peeked decompressed() throws IOException {
    // The library's own detection would take text that begins with "x^" or "BZh" for such data.
    if (signature.startsWith("\u001f\u008b\u0008")) {
      return new Peeked(
          GzipCompressorInputStream.builder()
              .setInputStream(this)
              .setDecompressConcatenated(true)
              .get());
    } else if (signature.startsWith("BZh")
        && signature.matches("BZh[1-9](1AY&SY|\u0017rE8P\u0090)")) {
      return new Peeked(new BZip2CompressorInputStream(new BufferedInputStream(this), true));
    } else if (signature.startsWith("\u00fd7zXZ\0")) {
      return new Peeked(
          XZCompressorInputStream.builder()
              .setInputStream(new BufferedInputStream(this))
              .setDecompressConcatenated(true)
              .get());
    }
    return this;
  }

  /** Says why it cannot be read as text, if it is packed in another way. */
  public @Nullable String packing() {
    if (signature.startsWith("(\u00b5/\u00fd")) {
      return "compressed with zstd; pipe it through zstd -dc";
    }
    return signature.startsWith("PK\u0003\u0004")
        ? "compressed with zip; pipe it through unzip -p, or save a spreadsheet as CSV"
        : null;
  }

  /** Returns the text, however many times it was compressed, or refuses it. */
  public Peeked unpacked() throws IOException {
    Peeked text = this;
    for (int layers = 0; layers < 4 && text.packing() == null; layers++) {
      Peeked inner = text.decompressed();
      if (inner.equals(text)) {
        return text;
      }
      text = inner;
    }
    throw new IOException(Objects.requireNonNullElse(text.packing(), "compressed too many times"));
  }

  @Override
  public int read() throws IOException {
    return (head.available() > 0 ? head : rest).read();
  }

  @Override
  public int read(byte[] into, int at, int count) throws IOException {
    return (head.available() > 0 ? head : rest).read(into, at, count);
  }
}
