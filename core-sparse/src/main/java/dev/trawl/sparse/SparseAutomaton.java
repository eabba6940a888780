package dev.trawl.sparse;

import dev.trawl.spi.Automaton;
import dev.trawl.spi.Block;
import dev.trawl.spi.Footprint;
import dev.trawl.spi.Pause;
import dev.trawl.spi.Step;
import dev.trawl.spi.SymbolTable;
import dev.trawl.spi.Trie;
import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/** The textbook machine, with the goto function of all states in one primitive hash map. */
public final class SparseAutomaton implements Automaton {
  /** Maps a state and a symbol to a child. A missing key reads as 0, which is the root. */
  final Long2IntOpenHashMap gotos;

  final int[] failure;
  final int[] output;

  /** Lays out a trie. */
  public SparseAutomaton(Trie trie) {
    gotos = new Long2IntOpenHashMap(trie.nodeCount());
    failure = new int[trie.nodeCount()];
    output = new int[trie.nodeCount()];
    for (int node = 0; node < trie.nodeCount(); node++) {
      failure[node] = trie.failure(node);
      output[node] = trie.output(node);
      for (int child = trie.firstChild(node); child < trie.childLimit(node); child++) {
        gotos.put(key(node, trie.label(child)), child);
      }
    }
  }

  static long key(int state, int symbol) {
    return ((long) symbol << Integer.SIZE) | state;
  }

  @Override
  public long walk(String text, int at, int state, SymbolTable symbols) {
    for (; at < text.length(); at++) {
      int next = next(state, symbols.ofChar(text.charAt(at)));
      if (output[next] != Trie.NONE) {
        break;
      }
      state = next;
    }
    return Pause.of(at, state);
  }

  @Override
  public long step(int state, int symbol) {
    int next = next(state, symbol);
    return Step.of(next, output[next]);
  }

  @Override
  public int scan(Block block, int length, int state) {
    for (int i = 0; i < length; i++) {
      state = next(state, block.symbolAt(i));
      if (output[state] != Trie.NONE) {
        block.addHit(i + 1, output[state]);
      }
    }
    return state;
  }

  private int next(int state, int symbol) {
    int child = gotos.get(key(state, symbol));
    while (child == Trie.ROOT && state != Trie.ROOT) {
      state = failure[state];
      child = gotos.get(key(state, symbol));
    }
    return child;
  }

  @Override
  public int stateCount() {
    return failure.length;
  }

  @Override
  public long memoryBytes() {
    long slots = HashCommon.arraySize(stateCount(), Hash.DEFAULT_LOAD_FACTOR) + 1L;
    long map = 64 + Footprint.ofArray(slots, Long.BYTES) + Footprint.ofArray(slots, Integer.BYTES);
    return 24 + map + Footprint.of(failure, output);
  }
}
