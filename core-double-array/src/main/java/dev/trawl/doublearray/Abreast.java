package dev.trawl.doublearray;

import dev.trawl.spi.Automaton;
import dev.trawl.spi.Block;
import dev.trawl.spi.Trie;

/**
 * Another way through a {@link DoubleArray}, for large lists of short words, as Chinese ones are.
 * It starts a walk at every position, and takes them all one goto edge further at a time. No load
 * waits for another, so cache misses overlap even in a message that is too short for lanes, and
 * characters that are in no word cost next to nothing.
 *
 * <p>The deepest walk to reach a position is in the state that one walk from the start of the block
 * would be in. It comes last, so its output stands.
 */
public final class Abreast implements Automaton {
  /** Lanes need a block this long, and are faster there unless most of it is in no word. */
  private static final int LONG_BLOCK = 768;

  /** Past this, the block is left to the lanes, which keeps the time linear. */
  private static final int MOST_STEPS_PER_POSITION = 4;

  /** The working memory of a block. */
  private static final class Walks {
    /** A bit for each position whose symbol is in some word. */
    final long[] starts;

    /** The longest word that ends at each of those. */
    final int[] outputs;

    /** By its start: a bit for each walk that is alive, and the edge that it took last. */
    final long[] alive;

    final long[] edges;
    int finalState;

    Walks(Block block) {
      starts = new long[block.capacity() / Long.SIZE + 1];
      alive = new long[starts.length];
      outputs = new int[block.capacity()];
      edges = new long[block.capacity()];
    }
  }

  private final DoubleArrayAutomaton lanes;
  private final DoubleArray array;
  private final int foreign;

  /** Shares the array of an automaton, which takes the blocks that this is slower on. */
  public Abreast(DoubleArrayAutomaton lanes) {
    this.lanes = lanes;
    array = lanes.array();
    foreign = array.edges().length - array.failures().length - 1;
  }

  @Override
  public int scan(Block block, int length, int state) {
    int[] symbols = block.decode(length);
    Walks walks = block.scratch(Walks.class, Walks::new);
    int starts = markStarts(symbols, length, walks.starts);
    if ((length >= LONG_BLOCK && 2 * starts > length) || !walkAll(symbols, length, walks)) {
      return lanes.scan(block, length, state);
    }
    // The walks know nothing of the last block, so the true state is walked in until it agrees.
    int at = 0;
    int guess = ROOT;
    while (state != guess && at < length) {
      guess = array.target(array.follow(guess, symbols[at]));
      long edge = array.follow(state, symbols[at++]);
      state = array.target(edge);
      addHit(block, at, array.output(edge));
    }
    addHits(block, walks, at, length);
    return state == guess ? walks.finalState : state;
  }

  private int markStarts(int[] symbols, int length, long[] starts) {
    int count = 0;
    for (int base = 0; base < length; base += Long.SIZE) {
      long bits = 0;
      for (int at = Math.min(length, base + Long.SIZE) - 1; at >= base; at--) {
        bits = (bits << 1) | ((symbols[at] - foreign) >>> 31);
      }
      starts[base >>> 6] = bits;
      count += Long.bitCount(bits);
    }
    return count;
  }

  /** Returns false if the walks take too many steps. */
  private boolean walkAll(int[] symbols, int length, Walks walks) {
    int words = (length + Long.SIZE - 1) >>> 6;
    walks.finalState = ROOT;
    int stepsLeft = MOST_STEPS_PER_POSITION * length;
    long[] alive = walks.starts;
    for (int depth = 0, count = 1; count > 0 && stepsLeft >= 0; depth++) {
      for (int word = 0; word < words; word++) {
        fetch(symbols, word * Long.SIZE, alive[word], depth, walks);
      }
      count = 0;
      for (int word = 0; word < words; word++) {
        walks.alive[word] = advance(word * Long.SIZE, alive[word], depth, walks);
        count += Long.bitCount(walks.alive[word]);
      }
      alive = walks.alive;
      int atEnd = length - 1 - depth;
      if (atEnd >= 0 && (alive[atEnd >>> 6] & (1L << atEnd)) != 0) {
        walks.finalState = array.target(walks.edges[atEnd]);
        alive[atEnd >>> 6] ^= 1L << atEnd;
      }
      stepsLeft -= count + words;
    }
    return stepsLeft >= 0;
  }

  /** Loads the next edge of up to 64 walks. With so few instructions, many loads are in flight. */
  private void fetch(int[] symbols, int base, long alive, int depth, Walks walks) {
    long[] edges = walks.edges;
    for (; alive != 0; alive &= alive - 1) {
      int start = base + Long.numberOfTrailingZeros(alive);
      int symbol = symbols[start + depth];
      edges[start] = array.slot(depth == 0 ? ROOT : array.target(edges[start]), symbol) ^ symbol;
    }
  }

  /**
   * Takes the edges whose label has cancelled out, without a branch. Returns the walks that go on.
   */
  private long advance(int base, long alive, int depth, Walks walks) {
    int[] outputs = walks.outputs;
    long goOn = 0;
    for (; alive != 0; alive &= alive - 1) {
      int start = base + Long.numberOfTrailingZeros(alive);
      long edge = walks.edges[start];
      int taken = (array.label(edge) - 1) >> 31;
      outputs[start + depth] ^= (outputs[start + depth] ^ array.output(edge)) & taken;
      goOn |= (long) ((-array.target(edge) & taken) >>> 31) << start;
    }
    return goOn;
  }

  private static void addHits(Block block, Walks walks, int from, int length) {
    for (int base = from & -Long.SIZE; base < length; base += Long.SIZE) {
      long bits = walks.starts[base >>> 6] & (base < from ? -1L << from : -1);
      for (; bits != 0; bits &= bits - 1) {
        int at = base + Long.numberOfTrailingZeros(bits);
        addHit(block, at + 1, walks.outputs[at]);
      }
    }
  }

  private static void addHit(Block block, int end, int output) {
    if (output != Trie.NONE) {
      block.addHit(end, output);
    }
  }

  @Override
  public long step(int state, int symbol) {
    return lanes.step(state, symbol);
  }

  @Override
  public int stateCount() {
    return lanes.stateCount();
  }

  /** The array is counted with the automaton that it is shared with. */
  @Override
  public long memoryBytes() {
    return 24;
  }
}
