package dev.trawl.input;

import dev.trawl.patterns.Alphabet;
import dev.trawl.text.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * UTF-8 bytes, searched for text patterns. A search may begin inside a character: the rest of it is
 * malformed, and matches nothing.
 */
public final class Utf8Input extends ByteInput {
  private boolean asciiOnly;
  private @Nullable SymbolIndex index;

  /** Says whether only ASCII can be part of a match, which makes offsets quicker to find. */
  public Utf8Input matching(boolean onlyAscii) {
    asciiOnly = onlyAscii;
    return this;
  }

  @Override
  public Input copy() {
    return new Utf8Input().matching(asciiOnly).over(this);
  }

  @Override
  public void clear() {
    super.clear();
    index = null;
  }

  @Override
  public void load(Workspace workspace, Alphabet alphabet, int from, int to) {
    copyInto(workspace, from, to);
    boolean isPlain = alphabet.isAsciiOnly() || Bytes.isAscii(workspace.block.codes, to - from);
    workspace.accept(isPlain ? Workspace.BYTES : Workspace.UTF_8, from, to - from);
  }

  @Override
  public void loadToFold(Workspace workspace, int from, int to) {
    copyInto(workspace, from, to);
    workspace.folded().decode(from, to - from);
  }

  @Override
  public int codePointAt(int at) {
    if (at >= length()) {
      return NOTHING;
    }
    int sequence = byteAt(at) & 0xFF;
    if (sequence < 0x80) {
      return sequence;
    }
    int present = Math.min(Utf8.announcedLength(sequence), length() - at);
    for (int i = 1; i < present; i++) {
      sequence |= (byteAt(at + i) & 0xFF) << (i * Byte.SIZE);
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
    while (lead > 0 && at - lead < 4 && Utf8.isContinuation(byteAt(lead))) {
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
    return lead + Utf8.announcedLength(byteAt(lead)) > at ? lead : at;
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
      return SymbolIndex.stepBack(this, at, symbols, floor);
    }
    SymbolIndex known = index;
    if (known == null || !known.serves(floor, at)) {
      known = new SymbolIndex(Math.max(0, floor - (at - floor)));
      index = known;
    }
    return known.lookBack(this, at, symbols, floor);
  }
}
