package dev.trawl.cli.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import org.jspecify.annotations.Nullable;

/** Looks in the pieces of a text for a sign that it is in an encoding which nobody has named. */
final class TextCheck {
  private final boolean forNul;
  private final boolean forUtf8;
  private final CharsetDecoder decoder = UTF_8.newDecoder();
  private final ByteBuffer pending = ByteBuffer.allocate(1 << 13);
  private final CharBuffer discarded = CharBuffer.allocate(pending.capacity());

  TextCheck(boolean forNul, boolean forUtf8) {
    this.forNul = forNul;
    this.forUtf8 = forUtf8;
  }

  /** Returns what is in doubt, or null. */
  @Nullable String inspect(ByteBuffer piece) {
    for (int at = piece.position(), count; (forNul || forUtf8) && at < piece.limit(); at += count) {
      count = Math.min(pending.remaining(), piece.limit() - at);
      pending.put(piece.slice(at, count)).flip();
      if (forNul && new String(pending.array(), 0, pending.limit(), ISO_8859_1).indexOf(0) >= 0) {
        return "has a NUL; name its encoding with --text-encoding, such as UTF-16LE or UTF-8, or give --hex for binary data";
      } else if (!forUtf8) {
        pending.position(pending.limit());
      } else if (decoder.decode(pending, discarded.clear(), false).isError()) {
        return "is not UTF-8, so patterns outside ASCII may be missed; name its encoding with --text-encoding, such as GBK or windows-1252";
      }
      pending.compact();
    }
    return null;
  }
}
