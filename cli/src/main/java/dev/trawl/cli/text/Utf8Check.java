package dev.trawl.cli.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;

/** Tells whether bytes that come in pieces are UTF-8. */
final class Utf8Check {
  private final CharsetDecoder decoder = UTF_8.newDecoder();
  private final ByteBuffer pending = ByteBuffer.allocate(1 << 13);
  private final CharBuffer discarded = CharBuffer.allocate(pending.capacity());

  boolean accepts(ByteBuffer piece) {
    for (int at = piece.position(); at < piece.limit(); ) {
      int count = Math.min(pending.remaining(), piece.limit() - at);
      pending.put(piece.slice(at, count)).flip();
      if (decoder.decode(pending, discarded.clear(), false).isError()) {
        return false;
      }
      pending.compact();
      at += count;
    }
    return true;
  }
}
