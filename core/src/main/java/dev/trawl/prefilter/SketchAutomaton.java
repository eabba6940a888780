package dev.trawl.prefilter;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trawl.dense.DenseAutomaton;
import dev.trawl.input.Workspace;
import dev.trawl.spi.Automaton;
import dev.trawl.spi.Block;
import dev.trawl.spi.Footprint;
import dev.trawl.spi.Trie;
import dev.trawl.spi.Words;
import dev.trawl.text.Utf8;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A filter for lists outside ASCII: a second dense automaton that reads the bytes as they are, of
 * UTF-8 or the low ones of chars, and so spares the search from decoding them. Bytes that stand in
 * the same place in two cases of a letter are one symbol to it, so it may see too much.
 */
final class SketchAutomaton implements Filter {
  /** This much of a pattern is enough to make a false alarm rare. */
  private static final int SPAN = 24;

  /** The working memory of a block: a bit for each start. */
  private static final class Marks {
    final long[] bits;

    Marks(Block block) {
      bits = new long[block.capacity() / Long.SIZE + 1];
    }
  }

  private final int[] symbolOfByte;
  private final DenseAutomaton automaton;

  /** For each word, a bit for its length, and for that of each word that ends it. */
  private final int[] lengths;

  /** The cases that take more bytes than their letter's first, in order. They end words too. */
  private final int[] oddCases;

  private final int cost;

  private SketchAutomaton(Trie trie, int[] symbols, int[] offsets, int[] oddCases) {
    this.oddCases = oddCases;
    symbolOfByte = symbols;
    automaton = new DenseAutomaton(trie, symbolOfByte);
    cost = Costs.denseStep(DenseAutomaton.tableBytes(trie));
    lengths = new int[trie.wordCount()];
    int firstOdd = lengths.length - oddCases.length;
    for (int node = 1; node < trie.nodeCount(); node++) {
      int first = trie.word(node);
      int suffix = trie.word(trie.dictionarySuffix(node));
      for (int word = first; word != Trie.NONE; word = trie.nextDuplicate(word)) {
        // No word has length 0, so that bit stands for an odd case.
        lengths[first] |= word >= firstOdd ? 1 : 1 << (offsets[word + 1] - offsets[word]);
        lengths[first] |= suffix == Trie.NONE ? 0 : lengths[suffix];
      }
    }
  }

  /** Returns null if the table would have more than some bytes. */
  static @Nullable SketchAutomaton of(Spellings spellings, long room) {
    StringBuilder units = new StringBuilder();
    IntStream.Builder ends = IntStream.builder().add(0);
    byte[] prefix = new byte[SPAN + Integer.BYTES];
    for (int pattern = 0; pattern < spellings.count(); pattern++) {
      int length = spellings.length(pattern, SPAN);
      spellings.prefix(pattern, length, prefix, 0);
      ends.add(units.append(new String(prefix, 0, length, ISO_8859_1)).length());
    }
    int[] oddCases = spellings.oddCases();
    for (int c : oddCases) {
      ends.add(
          units.append(new String(Character.toString(c).getBytes(UTF_8), ISO_8859_1)).length());
    }
    int[] symbols = number(spellings.byteClasses(), units);
    char[] spelt = new char[units.length()];
    for (int i = 0; i < spelt.length; i++) {
      spelt[i] = (char) symbols[units.charAt(i)];
    }
    int[] offsets = ends.build().toArray();
    Trie trie = new Trie(new Words(spelt, offsets, symbols[256] + 1));
    return DenseAutomaton.tableBytes(trie) > room
        ? null
        : new SketchAutomaton(trie, Arrays.copyOf(symbols, 256), offsets, oddCases);
  }

  /** Returns the symbol of each byte, and after those the symbol that is in no word. */
  private static int[] number(int[] classOfByte, CharSequence units) {
    int[] used = units.chars().map(b -> classOfByte[b]).distinct().sorted().toArray();
    int[] symbols = new int[257];
    Arrays.setAll(symbols, b -> b < 256 ? Arrays.binarySearch(used, classOfByte[b]) : -1);
    Arrays.setAll(symbols, b -> symbols[b] < 0 ? used.length : symbols[b]);
    return symbols;
  }

  @Override
  public int findStarts(Workspace workspace) {
    byte[] bytes = workspace.sketch();
    Block block = workspace.block;
    long[] marks = block.scratch(Marks.class, Marks::new).bits;
    int words = workspace.length() / Long.SIZE + 1;
    Arrays.fill(marks, 0, words, 0);
    block.setCoding(symbolOfByte);
    automaton.scan(block, workspace.length(), Automaton.ROOT);
    int hits = block.hitCount();
    block.clearHits();
    for (int hit = 0; hit < hits; hit++) {
      int end = block.hitEnd(hit);
      int bits = lengths[block.hitWord(hit)];
      if ((bits & 1) != 0
          && Arrays.binarySearch(oddCases, Utf8.codePointBefore(bytes, 0, end)) >= 0) {
        return DECLINED;
      }
      for (bits &= ~1; bits != 0; bits &= bits - 1) {
        int start = end - Integer.numberOfTrailingZeros(bits);
        marks[start >>> 6] |= 1L << start;
      }
    }
    int[] starts = workspace.positions();
    int count = 0;
    for (int word = 0; word < words; word++) {
      for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
        starts[count++] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
      }
    }
    return count;
  }

  @Override
  public int span() {
    return SPAN;
  }

  @Override
  public int cost() {
    return cost;
  }

  @Override
  public String name() {
    return "scalar (automaton over bytes)";
  }

  @Override
  public long memoryBytes() {
    return 32 + automaton.memoryBytes() + Footprint.of(symbolOfByte, lengths, oddCases);
  }
}
