package dev.trawl.spi;

import java.util.Arrays;

/**
 * The textbook Aho-Corasick machine, which each engine re-encodes: a trie (the goto function) with
 * failure and dictionary-suffix links.
 *
 * <p>Nodes are numbers in breadth-first order. So the children of a node are consecutive and sorted
 * by label, and both links of a node lead to a smaller number.
 */
public final class Trie {
  /** The node of the empty path. As a child or a dictionary suffix, it means "there is none". */
  public static final int ROOT = 0;

  /** Stands for no word. */
  public static final int NONE = -1;

  private final int symbolCount;
  private final int depth;
  private final char[] label;
  private final int[] firstChild;
  private final int[] word;
  private final int[] nextDuplicate;
  private final int[] failure;
  private final int[] dictionarySuffix;
  private final int[] rootChild;

  /** Builds the trie of the words, none of which may be empty. */
  public Trie(Words words) {
    int[] order = words.order();
    int[] shared = words.shared();
    int[] lengths = words.lengths();
    depth = words.longest();
    symbolCount = words.symbolCount();
    int[] nextAtDepth = firstNodeOfEachDepth(lengths, shared);
    int nodeCount = nextAtDepth[depth + 1];
    label = new char[nodeCount];
    firstChild = new int[nodeCount + 1];
    word = new int[nodeCount];
    nextDuplicate = new int[order.length];
    failure = new int[nodeCount];
    dictionarySuffix = new int[nodeCount];
    rootChild = new int[symbolCount];
    Arrays.fill(word, NONE);
    Arrays.fill(nextDuplicate, NONE);
    firstChild[ROOT] = 1;
    firstChild[nodeCount] = nodeCount;
    for (int rank = 0; rank < order.length; rank++) {
      if (shared[rank] == lengths[rank]) {
        nextDuplicate[order[rank - 1]] = order[rank];
      } else {
        addBranch(words, order[rank], shared[rank], lengths[rank], nextAtDepth);
      }
    }
    for (int child = firstChild(ROOT); child < childLimit(ROOT); child++) {
      rootChild[label[child]] = child;
    }
    for (int node = 1; node < nodeCount; node++) {
      for (int child = firstChild(node); child < childLimit(node); child++) {
        failure[child] = next(failure[node], label[child]);
      }
    }
    for (int node = 1; node < nodeCount; node++) {
      int suffix = failure[node];
      dictionarySuffix[node] = word[suffix] != NONE ? suffix : dictionarySuffix[suffix];
    }
  }

  /** In sorted order, a word adds one node at each depth past the prefix it shares. */
  private int[] firstNodeOfEachDepth(int[] lengths, int[] shared) {
    int[] widthChange = new int[depth + 2];
    for (int rank = 0; rank < lengths.length; rank++) {
      widthChange[shared[rank] + 1]++;
      widthChange[lengths[rank] + 1]--;
    }
    int[] first = new int[depth + 2];
    first[1] = 1;
    int width = 0;
    for (int level = 1; level <= depth; level++) {
      width += widthChange[level];
      first[level + 1] = first[level] + width;
    }
    return first;
  }

  private void addBranch(Words words, int index, int shared, int length, int[] nextAtDepth) {
    int node = ROOT;
    for (int level = shared + 1; level <= length; level++) {
      node = nextAtDepth[level]++;
      label[node] = words.symbol(index, level - 1);
      firstChild[node] = nextAtDepth[level + 1];
    }
    word[node] = index;
  }

  /** Returns the node after reading a symbol: by goto if possible, else by failure links. */
  public int next(int node, int symbol) {
    int child = child(node, symbol);
    while (child == ROOT && node != ROOT) {
      node = failure[node];
      child = child(node, symbol);
    }
    return child;
  }

  /** The goto function. Returns {@link #ROOT} where there is no such child. */
  public int child(int node, int symbol) {
    if (node == ROOT) {
      return rootChild[symbol];
    }
    int child = firstChild(node);
    int count = childLimit(node) - child;
    for (; count > 1; count -= count >> 1) {
      // Halves the range without a branch, which would be mispredicted every other time.
      child += (count >> 1) & ~((symbol - label[child + (count >> 1)]) >> 31);
    }
    return count == 1 && label[child] == symbol ? child : ROOT;
  }

  /** Returns the first of a node's consecutive children. */
  public int firstChild(int node) {
    return firstChild[node];
  }

  /** Returns the number after a node's last child. */
  public int childLimit(int node) {
    return firstChild[node + 1];
  }

  /** Returns the symbol on the edge into a node. */
  public int label(int node) {
    return label[node];
  }

  /** Returns the node of the longest proper suffix of this node's path that is in the trie. */
  public int failure(int node) {
    return failure[node];
  }

  /** Returns the node of the longest proper suffix of this node's path that is a word. */
  public int dictionarySuffix(int node) {
    return dictionarySuffix[node];
  }

  /** Returns the first word that equals this node's path, or {@link #NONE}. */
  public int word(int node) {
    return word[node];
  }

  /** Returns the next word that equals this one, or {@link #NONE}. */
  public int nextDuplicate(int index) {
    return nextDuplicate[index];
  }

  /** Returns the longest word that ends at this node, or {@link #NONE}. */
  public int output(int node) {
    return word[node] != NONE ? word[node] : word[dictionarySuffix[node]];
  }

  /** Returns the number of nodes, the root included. */
  public int nodeCount() {
    return label.length;
  }

  /** Returns the number of words, duplicates included. */
  public int wordCount() {
    return nextDuplicate.length;
  }

  /** Returns the size of the alphabet. */
  public int symbolCount() {
    return symbolCount;
  }

  /** Returns the length of the longest word. */
  public int depth() {
    return depth;
  }
}
