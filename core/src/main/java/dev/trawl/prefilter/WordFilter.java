package dev.trawl.prefilter;

import dev.trawl.input.Alphabet;
import dev.trawl.input.Bytes;
import dev.trawl.input.Candidates;
import dev.trawl.input.FoldedBlock;
import dev.trawl.input.Narrower;
import dev.trawl.input.Workspace;
import dev.trawl.spi.Block;
import dev.trawl.spi.Trie;
import dev.trawl.text.Folder;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds whole words from a large list, with work for each word of a text and not for each letter.
 *
 * <p>It lists the edges of the words, looks each word up in a {@link WordTable}, and adds the hits
 * itself. What the table cannot settle it lists as candidates for the automaton: the patterns that
 * the table left out, and the places where folding has hidden a gap between words.
 */
public final class WordFilter extends Filter {
  /** The working memory of a block. */
  private static final class Scratch {
    final byte[] codes;
    final LongestHits hits;

    /** The hash of each word that passed the Bloom filter. */
    final long[] hashes;

    /** How many more look-ups the block may take. */
    int budget;

    Scratch(Block block) {
      codes = new byte[block.codes.length + Long.BYTES];
      hits = new LongestHits(block);
      hashes = new long[block.capacity() / 2 + 2];
    }
  }

  private final WordTable table;
  private final @Nullable Filter forRest;
  private final @Nullable Folder folder;
  private final IntUnaryOperator lengthOf;
  private final boolean cut;

  /**
   * Takes a filter for the patterns that the table left out, if there are any.
   *
   * @param lengthOf gives the length of a pattern in the automaton, which is less if it is cut
   */
  public WordFilter(
      WordTable table,
      @Nullable Filter forRest,
      @Nullable Folder folder,
      IntUnaryOperator lengthOf,
      boolean cut) {
    this.table = table;
    this.forRest = forRest;
    this.folder = folder;
    this.lengthOf = lengthOf;
    this.cut = cut;
  }

  @Override
  public int findStarts(Workspace workspace) {
    workspace.decodeIfNeeded(table.codes.alphabet);
    int count = forRest == null ? 0 : forRest.findStarts(workspace);
    return folder == null || count == OVERWHELMED ? count : addHiddenGaps(workspace, count);
  }

  /** An occurrence may start or end at such a gap, so every start near enough is a candidate. */
  private int addHiddenGaps(Workspace workspace, int count) {
    FoldedBlock folded = workspace.folded();
    byte[] codes = workspace.block.codes;
    int[] starts = workspace.candidates().entries;
    int all = count;
    int next = 0;
    for (int note = 1; note < folded.noteCount(); note++) {
      int gap = folded.notedPosition(note);
      if (WordCodes.isInWord(codes[gap - 1])
          && WordCodes.isInWord(codes[gap])
          && !folded.isWithin(gap, table.codes.joins)) {
        for (next = Math.max(next, gap - table.longest()); next <= gap; next++) {
          if (all > workspace.length()) {
            return OVERWHELMED;
          }
          starts[all++] = Candidates.of(next, table.longest());
        }
      }
    }
    if (count > 0 && all > count) {
      workspace.candidates().merge(count, all);
    }
    return all;
  }

  @Override
  public boolean addHits(Workspace workspace) {
    Scratch scratch = workspace.block.scratch(Scratch.class, Scratch::new);
    byte[] codes = folder == null ? translate(workspace, scratch.codes) : workspace.block.codes;
    int[] edges = workspace.candidates().entries;
    int[] passed = workspace.candidates().spare;
    int edgeCount = listEdges(codes, workspace.length(), edges);
    int count = sift(codes, edges, edgeCount, passed, scratch.hashes);
    if (count == 0) {
      return true;
    }
    // These loads wait for nothing, so their cache misses overlap.
    for (int i = 0; i < count; i++) {
      workspace.prefetchSink += (int) table.entryAt(table.home(scratch.hashes[i]));
    }
    scratch.budget = 2 * workspace.length() + WordTable.LONGEST;
    for (int i = 0; i < count && scratch.budget >= 0; i++) {
      follow(workspace, scratch, codes, passed[i], edgeCount, scratch.hashes[i]);
    }
    scratch.hits.mergeInto(workspace.block, workspace.length(), lengthOf);
    return scratch.budget >= 0;
  }

  private byte[] translate(Workspace workspace, byte[] into) {
    if (workspace.isWide()) {
      Narrower.translate(workspace.chars(), table.codes.ofChar, into, 0, workspace.length());
    } else {
      byte[] bytes = workspace.block.codes;
      byte[] codeOf = workspace.isLatin1() ? table.codes.ofChar : table.codes.ofByte;
      for (int i = 0; i < workspace.length(); i++) {
        into[i] = codeOf[bytes[i] & 0xFF];
      }
    }
    return into;
  }

  /** Lists where each word starts and ends, 64 positions at a time. Returns the number of edges. */
  private static int listEdges(byte[] codes, int length, int[] edges) {
    int count = 0;
    long before = 0;
    for (int at = 0; at <= length; at += Long.SIZE) {
      long inWord =
          Bytes.topBits(codes, at) & (length - at < Long.SIZE ? (1L << (length - at)) - 1 : -1);
      long changes = inWord ^ ((inWord << 1) | before);
      before = inWord >>> 63;
      int end = count + Long.bitCount(changes);
      // Writing eight at a time, even past the last, spares a mispredicted branch.
      for (; count < end; count += 8) {
        for (int i = 0; i < 8; i++, changes &= changes - 1) {
          edges[count + i] = at + Long.numberOfTrailingZeros(changes);
        }
      }
      count = end;
    }
    return count;
  }

  /** Keeps, without a branch, the words that may begin a pattern. Returns their number. */
  private int sift(byte[] codes, int[] edges, int edgeCount, int[] passed, long[] hashes) {
    int count = 0;
    for (int edge = 0; edge < edgeCount; edge += 2) {
      long hash = WordTable.hash(codes, edges[edge], edges[edge + 1]);
      passed[count] = edge;
      hashes[count] = hash;
      count += table.mayHave(hash);
    }
    return count;
  }

  /** Looks up a word, and then it with one more word after another, while a pattern goes on. */
  private void follow(
      Workspace workspace, Scratch scratch, byte[] codes, int first, int edgeCount, long hash) {
    int[] edges = workspace.candidates().entries;
    int start = edges[first];
    for (int last = first + 1; lookUp(workspace, scratch, codes, start, edges[last], hash); ) {
      last += 2;
      if (last >= edgeCount) {
        return;
      }
      hash = WordTable.hash(codes, start, edges[last]);
      if (table.mayHave(hash) == 0) {
        return;
      }
    }
  }

  /** Adds the hits of the patterns with a key, and returns whether a longer key begins with it. */
  private boolean lookUp(
      Workspace workspace, Scratch scratch, byte[] codes, int start, int end, long hash) {
    if (end - start > WordTable.LONGEST) {
      return false;
    }
    long head = WordTable.head(codes, start, end);
    long tag = WordTable.tag(hash, end - start);
    int slot = table.find(table.home(hash), head, tag);
    long first = table.entryAt(slot);
    for (long entry = first; ; entry = table.entryAt(slot)) {
      scratch.budget--;
      int pattern = WordTable.patternOf(entry);
      if ((entry & WordTable.PROVEN) != 0) {
        scratch.hits.add(cut ? start + lengthOf.applyAsInt(pattern) : end, pattern, lengthOf);
      } else if (pattern != Trie.NONE
          && isAt(workspace, pattern, start - WordTable.leadOf(entry))) {
        scratch.hits.add(
            start - WordTable.leadOf(entry) + lengthOf.applyAsInt(pattern), pattern, lengthOf);
      }
      if ((entry & WordTable.MORE) == 0) {
        return (first & WordTable.GOES_ON) != 0;
      }
      slot = table.find(slot + 1, head, tag);
    }
  }

  /** A pattern that lies across the edge of the block is left to the automaton. */
  private boolean isAt(Workspace workspace, int pattern, int start) {
    int from = table.patterns.start(pattern);
    int length = table.patterns.length(pattern);
    if (start < 0 || start + length > workspace.length()) {
      return false;
    }
    if (folder != null) {
      workspace.folded().spell(folder, start, start + length);
    }
    Alphabet alphabet = table.codes.alphabet;
    int differs = 0;
    for (int i = 0; i < length; i++) {
      differs |= table.symbolAt(from + i) ^ alphabet.symbolOf(workspace.charAt(start + i));
    }
    return differs == 0;
  }

  @Override
  public int span() {
    return Math.max(table.longest(), forRest == null ? 0 : forRest.span());
  }

  @Override
  public boolean readsLowBytes() {
    return false;
  }

  /** It decodes for itself. */
  @Override
  public boolean knowsOddCases() {
    return true;
  }

  @Override
  public long memoryBytes() {
    return 48 + table.memoryBytes() + (forRest == null ? 0 : forRest.memoryBytes());
  }
}
