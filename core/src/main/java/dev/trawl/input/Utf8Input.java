package dev.trawl.input;

import dev.trawl.text.Utf8;
import java.nio.ByteBuffer;

/**
 * UTF-8 bytes, searched for text patterns. A block may begin or end inside a character: the pieces
 * are malformed and match nothing, and the neighbouring block has the character whole.
 */
final class Utf8Input extends Input {
  /** A lone low surrogate, which is part of no match. */
  private static final char MALFORMED = Character.MIN_LOW_SURROGATE;

  private final ByteBuffer bytes;
  private final boolean asciiOnly;

  /** Takes the bytes from index 0 to the limit. */
  Utf8Input(ByteBuffer bytes, Alphabet alphabet) {
    this.bytes = bytes;
    asciiOnly = alphabet.isAsciiOnly();
  }

  @Override
  public int length() {
    return bytes.limit();
  }

  @Override
  public void load(Workspace workspace, Alphabet alphabet, int from, int to) {
    byte[] raw = workspace.block.codes;
    int length = to - from;
    bytes.get(from, raw, 0, length);
    if (asciiOnly || (alphabet.codes() != null && Bytes.isAscii(raw, length))) {
      workspace.acceptCodes(alphabet, from, length);
    } else {
      raw[length] = 0; // What an earlier block left there must not complete a sequence.
      workspace.acceptDecoded(
          alphabet, from, decode(raw, length, workspace.chars, workspace.offsets));
    }
  }

  /** Notes where each char begins, and where the last ends. Returns the number of chars. */
  private static int decode(byte[] raw, int length, char[] chars, int[] offsets) {
    int count = 0;
    int at = 0;
    while (at < length) {
      int c = Utf8.decode((int) Bytes.longAt(raw, at));
      offsets[count] = at;
      if (c > Character.MAX_VALUE) {
        chars[count++] = Character.highSurrogate(c);
        offsets[count] = at;
        chars[count++] = Character.lowSurrogate(c);
      } else {
        chars[count++] = c == NOTHING ? MALFORMED : (char) c;
      }
      at += Utf8.encodedLength(c);
    }
    offsets[count] = length;
    return count;
  }

  @Override
  public int codePointAt(int at) {
    if (at >= length()) {
      return NOTHING;
    }
    int sequence = bytes.get(at) & 0xFF;
    int present = Math.min(Utf8.announcedLength(sequence), length() - at);
    for (int i = 1; i < present; i++) {
      sequence |= (bytes.get(at + i) & 0xFF) << (i * Byte.SIZE);
    }
    return Utf8.decode(sequence);
  }

  @Override
  public int codePointBefore(int at) {
    if (at == 0) {
      return NOTHING;
    }
    int lead = leadBefore(at);
    int c = codePointAt(lead);
    return lead + Utf8.encodedLength(c) == at ? c : NOTHING;
  }

  private int leadBefore(int at) {
    int lead = at - 1;
    while (lead > 0 && at - lead < 4 && Utf8.isContinuation(bytes.get(lead))) {
      lead--;
    }
    return lead;
  }

  @Override
  public int maxUnitsPerSymbol() {
    return asciiOnly ? 1 : 3;
  }

  @Override
  public int completeLength() {
    if (length() == 0) {
      return 0;
    }
    int lead = leadBefore(length());
    return lead + Utf8.announcedLength(bytes.get(lead)) > length() ? lead : length();
  }

  @Override
  public int stepBack(int at, int symbols) {
    if (asciiOnly) {
      return at - symbols;
    }
    while (symbols > 0 && at > 0) {
      int c = codePointBefore(at);
      at -= Utf8.encodedLength(c);
      symbols -= Character.charCount(c);
    }
    return at;
  }
}
