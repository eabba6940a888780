package dev.trawl.input;

import dev.trawl.text.Utf8;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * UTF-8 bytes, searched for text patterns. A search may begin inside a character: the rest of it is
 * malformed, and matches nothing.
 */
final class Utf8Input extends Input {

  private final ByteBuffer bytes;
  private final boolean asciiOnly;
  private @Nullable SymbolIndex index;

  /** Takes the bytes from index 0 to the limit. */
  Utf8Input(ByteBuffer bytes, boolean asciiOnly) {
    this.bytes = bytes;
    this.asciiOnly = asciiOnly;
  }

  @Override
  public Input copy() {
    return new Utf8Input(bytes, asciiOnly);
  }

  @Override
  public int length() {
    return bytes.limit();
  }

  @Override
  public void load(Workspace workspace, Alphabet alphabet, int from, int to) {
    bytes.get(from, workspace.block.codes, 0, to - from);
    workspace.acceptBytes(from, to - from, !alphabet.isAsciiOnly());
  }

  @Override
  public void loadToFold(Workspace workspace, int from, int to) {
    bytes.get(from, workspace.block.codes, 0, to - from);
    workspace.folded().decode(from, to - from);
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

  @Override
  public int unitsOf(int c) {
    return Utf8.encodedLength(c);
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
  public int cutAt(int at) {
    if (at == 0) {
      return 0;
    }
    int lead = leadBefore(at);
    return lead + Utf8.announcedLength(bytes.get(lead)) > at ? lead : at;
  }

  @Override
  public int completeLength() {
    return cutAt(length());
  }

  @Override
  public int stepBack(int at, int symbols) {
    if (asciiOnly) {
      return at - symbols;
    }
    int floor = Math.max(0, at - 3 * symbols);
    if (symbols <= SymbolIndex.FEW_SYMBOLS) {
      return SymbolIndex.stepBack(bytes, at, symbols, floor);
    }
    SymbolIndex known = index;
    if (known == null || !known.serves(floor, at)) {
      known = new SymbolIndex(floor);
      index = known;
    }
    return known.lookBack(bytes, at, symbols, floor);
  }
}
