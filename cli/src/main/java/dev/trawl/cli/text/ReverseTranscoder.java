package dev.trawl.cli.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.cli.console.Output;
import java.io.OutputStream;
import java.nio.charset.Charset;

/** Turns what a {@link Transcoder} read back into the bytes that it came from. */
public final class ReverseTranscoder extends OutputStream {
  private final Output out;
  private final Charset charset;
  private final byte[] sequence = new byte[4];
  private int length;

  public ReverseTranscoder(Output out, Charset charset) {
    this.out = out;
    this.charset = charset;
  }

  @Override
  public void write(int b) {
    sequence[length++] = (byte) b;
    int lead = sequence[0] & 0xFF;
    if (lead == Transcoder.ESCAPE) {
      if (length == 3) {
        out.write((sequence[1] << 4) | (sequence[2] & 0xF));
        length = 0;
      }
    } else if (length == (lead < 0x80 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4)) {
      out.write(new String(sequence, 0, length, UTF_8).getBytes(charset));
      length = 0;
    }
  }
}
