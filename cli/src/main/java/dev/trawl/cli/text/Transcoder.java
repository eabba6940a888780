package dev.trawl.cli.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.cli.console.Warnings;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;

/**
 * Reads text of another encoding as UTF-8, and remembers where each character came from.
 *
 * <p>Nothing is lost. A byte that does not decode, or would not encode back to itself, becomes
 * {@link #ESCAPE} and its two halves. That is malformed UTF-8, which matches nothing, and {@link
 * ReverseTranscoder} restores it.
 */
final class Transcoder extends InputStream {
  static final int ESCAPE = 0xFF;

  private final InputStream in;
  private final String name;
  private final Warnings warnings;
  private final CharsetDecoder decoder;
  private final CharsetEncoder encoder;
  private final ByteBuffer source = ByteBuffer.allocate(1 << 14).flip();
  private final CharBuffer character = CharBuffer.allocate(2);
  private final ByteBuffer encodedAgain = ByteBuffer.allocate(16);
  private final ByteBuffer ready = ByteBuffer.allocate(3 * source.capacity()).flip();

  /** The source offset of each byte of UTF-8 from {@link #remembered} on. */
  private final LongArrayList origins = new LongArrayList();

  private long remembered;
  private long consumed;
  private boolean ended;
  private boolean remembers = true;

  /** Refuses the encodings whose characters cannot be decoded one at a time. */
  Transcoder(InputStream in, Charset charset, String name, Warnings warnings) throws IOException {
    if (!charset.canEncode() || charset.name().matches(".*(2022|UTF-32|BOM).*")) {
      throw new IOException(
          "text in " + charset + " cannot be searched in place: convert it with iconv first");
    }
    this.in = in;
    this.name = name;
    this.warnings = warnings;
    decoder = charset.newDecoder();
    encoder = charset.newEncoder();
  }

  long sourceOffset(long offset) {
    return offset - remembered < origins.size()
        ? origins.getLong((int) (offset - remembered))
        : consumed;
  }

  void stopRemembering() {
    remembers = false;
  }

  void forgetBefore(long offset) {
    if (offset > remembered) {
      origins.removeElements(0, (int) (offset - remembered));
      remembered = offset;
    }
  }

  @Override
  public int read() throws IOException {
    return refill() ? ready.get() & 0xFF : -1;
  }

  @Override
  public int read(byte[] into, int at, int count) throws IOException {
    if (!refill()) {
      return -1;
    }
    int taken = Math.min(count, ready.remaining());
    ready.get(into, at, taken);
    return taken;
  }

  private boolean refill() throws IOException {
    while (!ready.hasRemaining() && !ended) {
      source.compact();
      int count = in.read(source.array(), source.position(), source.remaining());
      ended = count < 0;
      source.position(source.position() + Math.max(count, 0)).flip();
      ready.clear();
      boolean whole = true;
      while (whole && source.hasRemaining()) {
        whole = transcodeCharacter();
      }
      ready.flip();
    }
    return ready.hasRemaining();
  }

  /** Returns false if the rest of the character has not been read yet. */
  private boolean transcodeCharacter() {
    int from = source.position();
    CoderResult result = decoder.reset().decode(source, character.clear().limit(1), ended);
    if (result.isOverflow() && character.position() == 0) {
      result = decoder.decode(source, character.clear(), ended);
    }
    if (source.position() == from) {
      if (!result.isError()) {
        return false;
      }
      source.position(from + result.length());
    }
    int length = source.position() - from;
    String decoded = character.flip().toString();
    encoder.reset().encode(character, encodedAgain.clear(), true);
    if (encodedAgain.flip().equals(source.slice(from, length))) {
      emit(decoded.getBytes(UTF_8));
    } else {
      warnings.once(
          "text", name + " is not all valid " + decoder.charset() + ": such bytes match nothing");
      escape(from, length);
    }
    consumed += length;
    return true;
  }

  private void escape(int from, int length) {
    for (int i = from; i < from + length; i++) {
      emit(
          (byte) ESCAPE,
          (byte) (0x80 | ((source.get(i) >> 4) & 0xF)),
          (byte) (0x80 | (source.get(i) & 0xF)));
    }
  }

  private void emit(byte... bytes) {
    for (byte b : bytes) {
      ready.put(b);
      if (remembers) {
        origins.add(consumed);
      }
    }
  }
}
