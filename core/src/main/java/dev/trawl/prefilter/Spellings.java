package dev.trawl.prefilter;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.input.Patterns;
import dev.trawl.text.CaseFolding;
import dev.trawl.text.Utf8;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The patterns as they may stand in a text, before any folding: in UTF-16 or in bytes, and in every
 * case if case is ignored. Filters are built from these, so that they can read a text as it is.
 */
final class Spellings {
  /** Takes some units, the first one lowest, and a bit for each offset at which they may stand. */
  interface Grams {
    void accept(long gram, long offsets);
  }

  /** The bit by which most letters differ from their capitals. Filters drop it from the text. */
  private static final int CASE_BIT = 0x20;

  final boolean utf8;
  private final Patterns patterns;
  private final CaseFolding folding;

  /** Each unit of a spelling is one char of its string. */
  private final Map<Integer, String[]> known = new HashMap<>();

  Spellings(Patterns patterns, CaseFolding folding, boolean bytes) {
    this.patterns = patterns;
    this.folding = folding;
    utf8 = bytes && !patterns.isBinary();
  }

  int count() {
    return patterns.count();
  }

  /** Returns the bits of a unit that count. */
  int unitMask() {
    return folding == CaseFolding.NONE ? 0xFFFF : 0xFFFF & ~CASE_BIT;
  }

  /** Returns the bits that count in the first bytes of a long. */
  long byteMask(int count) {
    long kept = count <= 0 ? 0 : count >= Long.BYTES ? -1L : (1L << (count * Byte.SIZE)) - 1;
    return kept & ((unitMask() & 0xFF) * 0x0101010101010101L);
  }

  /** Returns the length of a pattern's shortest spelling, or a limit if that is less. */
  int length(int pattern, int limit) {
    if (!utf8 || patterns.length(pattern) >= limit) {
      return Math.min(limit, patterns.length(pattern));
    }
    int units = 0;
    for (int at = patterns.start(pattern); at < end(pattern); at = after(at)) {
      units += at(at)[0].length();
    }
    return Math.min(limit, units);
  }

  /** Returns the length of the shortest pattern, or a limit if that is less. */
  int shortest(int limit) {
    int least = Math.min(limit, patterns.shortest());
    for (int pattern = 0; pattern < count() && limit > least; pattern++) {
      limit = length(pattern, limit);
    }
    return limit;
  }

  /** Writes the low bytes of the first units of a pattern's shortest spelling. */
  void prefix(int pattern, int length, byte[] into, int from) {
    for (int at = patterns.start(pattern), count = from; count < from + length; at = after(at)) {
      char c = patterns.pool().charAt(at);
      if (c < 0x80) {
        into[count++] = (byte) c;
      } else {
        for (char unit : at(at)[0].toCharArray()) {
          into[count++] = (byte) unit;
        }
      }
    }
  }

  /** Gives each run of {@code q} units, of some bits each, that begins at the first offsets. */
  void forEachGram(int pattern, int q, int bits, int offsets, Grams grams) {
    long wanted = (1L << offsets) - 1;
    long starts = 1;
    for (int at = patterns.start(pattern); starts != 0; at = after(at)) {
      long next = 0;
      for (String units : at(at)) {
        for (int skip = 0; skip < units.length() && ((starts << skip) & wanted) != 0; skip++) {
          new Gram(q, bits, (starts << skip) & wanted, grams).extend(0, 0, units, skip, at);
        }
        next |= starts << units.length();
      }
      starts = next & wanted;
    }
  }

  /** Follows one beginning of a gram through every spelling of the characters after it. */
  private final class Gram {
    private final int q;
    private final int bits;
    private final long offsets;
    private final Grams grams;

    Gram(int q, int bits, long offsets, Grams grams) {
      this.q = q;
      this.bits = bits;
      this.offsets = offsets;
      this.grams = grams;
    }

    void extend(long gram, int length, String units, int from, int at) {
      for (int i = from; i < units.length() && length < q; i++) {
        gram |= (units.charAt(i) & ((1L << bits) - 1)) << (bits * length++);
      }
      if (length == q) {
        grams.accept(gram, offsets);
        return;
      }
      for (String next : at(after(at))) {
        extend(gram, length, next, 0, after(at));
      }
    }
  }

  /** Returns a number for each byte, shared by those that may stand for one another. */
  int[] byteClasses() {
    int[] classes = new int[256];
    Arrays.setAll(classes, b -> b & unitMask());
    for (int c : letters()) {
      String[] spelt = known.computeIfAbsent(c, this::spell);
      for (String other : spelt) {
        for (int i = 0; other.length() == spelt[0].length() && i < other.length(); i++) {
          int kept = classes[spelt[0].charAt(i) & 0xFF];
          int merged = classes[other.charAt(i) & 0xFF];
          Arrays.setAll(classes, b -> classes[b] == merged ? kept : classes[b]);
        }
      }
    }
    return classes;
  }

  /** Returns, in order, the cases of the letters that are longer than their shortest spelling. */
  int[] oddCases() {
    IntStream.Builder odd = IntStream.builder();
    for (int c : utf8 ? letters() : new int[0]) {
      int[] cases = folding.variants(c);
      Arrays.stream(cases)
          .filter(other -> Utf8.encodedLength(other) > Utf8.encodedLength(cases[0]))
          .forEach(odd);
    }
    return odd.build().distinct().sorted().toArray();
  }

  /** Returns the characters of the patterns, if they may have other cases. */
  private int[] letters() {
    return folding == CaseFolding.NONE
        ? new int[0]
        : patterns.pool().codePoints().distinct().toArray();
  }

  private int end(int pattern) {
    return patterns.start(pattern) + patterns.length(pattern);
  }

  private int after(int at) {
    return at + (Character.isHighSurrogate(patterns.pool().charAt(at)) ? 2 : 1);
  }

  /** Returns the spellings of the character at a place in the pool, the shortest first. */
  private String[] at(int at) {
    return known.computeIfAbsent(patterns.pool().codePointAt(at), this::spell);
  }

  private String[] spell(int c) {
    List<String> spellings = new ArrayList<>();
    for (int variant : folding.variants(c)) {
      String text = Character.toString(variant);
      char[] units = (utf8 ? new String(text.getBytes(UTF_8), ISO_8859_1) : text).toCharArray();
      for (int i = 0; i < units.length; i++) {
        units[i] &= (char) unitMask();
      }
      if (!spellings.contains(String.valueOf(units))) {
        spellings.add(String.valueOf(units));
      }
    }
    return spellings.toArray(new String[0]);
  }
}
