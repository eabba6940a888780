package dev.trawl.words;

import dev.trawl.input.Bytes;
import dev.trawl.input.Narrower;
import dev.trawl.input.Workspace;
import dev.trawl.spi.Block;

/** The words of one block, as working memory of a search by words. */
public final class BlockWords {
  private final byte[] ownCodes;

  /** Where each word starts and ends, in turn. */
  private final char[] edges;

  public int count;

  /** The home slot of each run of words that is being looked up. */
  public final int[] homes = new int[Long.SIZE];

  public final LongestHits hits;

  /** The start of the first word that may begin a pattern which runs into the next block. */
  public int unfinished;

  /** Keeps the JIT compiler from removing a loop that only prefetches. */
  public int prefetchSink;

  public BlockWords(Block block) {
    ownCodes = new byte[block.codes.length];
    edges = new char[block.capacity() + 2 * Long.BYTES];
    hits = new LongestHits(block.capacity());
  }

  /** Returns the codes of a block that is not folded. */
  public byte[] translate(Workspace workspace, WordCodes table) {
    byte[] into = ownCodes;
    int length = workspace.length();
    if (workspace.isWide()) {
      Narrower.translate(workspace.widened(), table.ofChar, into, 0, length);
      return into;
    }
    byte[] bytes = workspace.block.codes;
    byte[] codeOf = workspace.isLatin1() ? table.ofLatin1 : table.ofByte;
    for (int i = 0; i < length; i++) {
      into[i] = codeOf[bytes[i] & (codeOf.length - 1)]; // The mask spares a range check.
    }
    return into;
  }

  /** Finds the edges 64 positions at a time, and returns the number of words. */
  public int split(byte[] codes, int length) {
    int edgeCount = 0;
    long before = 0;
    for (int at = 0; at <= length; at += Long.SIZE) {
      long inWord =
          Bytes.topBits(codes, at) & (length - at < Long.SIZE ? (1L << (length - at)) - 1 : -1);
      edgeCount = addEdges(inWord ^ ((inWord << 1) | before), at, edgeCount);
      before = inWord >>> 63;
    }
    count = edgeCount / 2;
    return count;
  }

  public int start(int word) {
    return edges[2 * word];
  }

  public int end(int word) {
    return edges[2 * word + 1];
  }

  /** Writing eight at a time, even past the last, spares a mispredicted branch. */
  private int addEdges(long changes, int at, int next) {
    int end = next + Long.bitCount(changes);
    for (; next < end; next += 8) {
      for (int i = 0; i < 8; i++, changes &= changes - 1) {
        edges[next + i] = (char) (at + Long.numberOfTrailingZeros(changes));
      }
    }
    return end;
  }
}
