package dev.trawl.prefilter;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.input.CharCodes;
import dev.trawl.patterns.Patterns;
import dev.trawl.text.CaseFolding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;

/**
 * A few patterns as they may stand in a text: in UTF-8 or the low bytes of chars, and in every case
 * if case is ignored. A filter that is built from these reads a text without looking anything up.
 */
public final class Spellings {
  final boolean utf8;
  private final Patterns patterns;
  private final CaseFolding folding;
  private final CharCodes codes;
  private final Map<Integer, byte[][]> known = new HashMap<>();

  public Spellings(Patterns patterns, CaseFolding folding, boolean utf8, CharCodes codes) {
    this.codes = codes;
    this.patterns = patterns;
    this.folding = folding;
    this.utf8 = utf8;
  }

  int count() {
    return patterns.count();
  }

  /** Returns the bits that count in the first bytes of a long. */
  long mask(int count) {
    return Coding.mask(count, folding);
  }

  /** Returns the length of a pattern's shortest spelling, or a limit if that is less. */
  int length(int pattern, int limit) {
    int length = 0;
    int end = patterns.start(pattern + 1);
    for (int at = patterns.start(pattern); at < end && length < limit; at = after(at)) {
      length += at(at)[0].length;
    }
    return Math.min(limit, length);
  }

  /** Returns the length of the shortest pattern, or a limit if that is less. */
  public int shortest(int limit) {
    for (int pattern = 0; pattern < count(); pattern++) {
      limit = length(pattern, limit);
    }
    return limit;
  }

  /** Gives each run of {@code q} bytes, the first one lowest, that begins at the first offsets. */
  void forEachGram(int pattern, int q, int offsets, LongConsumer grams) {
    long wanted = (1L << offsets) - 1;
    long starts = 1;
    for (int at = patterns.start(pattern); starts != 0; at = after(at)) {
      long next = 0;
      for (byte[] units : at(at)) {
        for (int skip = 0; skip < units.length && ((starts << skip) & wanted) != 0; skip++) {
          extend(0, 0, Arrays.copyOfRange(units, skip, units.length), at, q, grams);
        }
        next |= starts << units.length;
      }
      starts = next & wanted;
    }
  }

  /** Follows one beginning of a gram through every spelling of the characters after it. */
  private void extend(long gram, int length, byte[] units, int at, int q, LongConsumer grams) {
    for (int i = 0; i < units.length && length < q; i++) {
      gram |= (units[i] & 0xFFL) << (Byte.SIZE * length++);
    }
    if (length == q) {
      grams.accept(gram);
      return;
    }
    for (byte[] next : at(after(at))) {
      extend(gram, length, next, after(at), q, grams);
    }
  }

  private int after(int at) {
    return at + (Character.isHighSurrogate(patterns.pool().charAt(at)) ? 2 : 1);
  }

  /** Returns the spellings of the character at a place in the pool, the shortest first. */
  private byte[][] at(int at) {
    return known.computeIfAbsent(patterns.pool().codePointAt(at), this::spell);
  }

  private byte[][] spell(int c) {
    List<byte[]> spellings = new ArrayList<>();
    for (int variant : folding.variants(c)) {
      String text = Character.toString(variant);
      byte[] units = utf8 ? text.getBytes(UTF_8) : new byte[text.length()];
      for (int i = 0; i < units.length; i++) {
        units[i] = (byte) ((utf8 ? units[i] : codes.of(text.charAt(i))) & mask(1));
      }
      if (spellings.stream().noneMatch(other -> Arrays.equals(other, units))) {
        spellings.add(units);
      }
    }
    return spellings.toArray(new byte[0][]);
  }
}
