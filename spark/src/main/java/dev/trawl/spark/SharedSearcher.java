package dev.trawl.spark;

import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A searcher as a broadcast value. It travels in the saved format, in plain byte arrays, which Kryo
 * knows without being told. Spark keeps them once in each executor, and the first task to need the
 * searcher loads it for the rest.
 */
final class SharedSearcher {
  /** Pieces, because a large automaton would not fit in one array. */
  private static final int PIECE_BYTES = 1 << 22;

  /** Arrays are equal only to themselves, and a searcher is freed when Spark lets go of its own. */
  private static final Map<Object, SharedSearcher> LOADED =
      Collections.synchronizedMap(new WeakHashMap<>());

  private @Nullable TextSearcher searcher;

  private SharedSearcher() {}

  /** Returns the value to broadcast. */
  static byte[][] piecesOf(TextSearcher searcher) {
    List<byte[]> saved = new ArrayList<>();
    try (OutputStream out = new BufferedOutputStream(collectInto(saved), PIECE_BYTES)) {
      searcher.save(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    byte[][] pieces = saved.toArray(byte[][]::new);
    SharedSearcher built = new SharedSearcher();
    built.searcher = searcher;
    LOADED.put(pieces, built);
    return pieces;
  }

  private static OutputStream collectInto(List<byte[]> pieces) {
    return new OutputStream() {
      @Override
      public void write(int b) {
        pieces.add(new byte[] {(byte) b});
      }

      @Override
      public void write(byte[] bytes, int from, int count) {
        pieces.add(Arrays.copyOfRange(bytes, from, from + count));
      }
    };
  }

  static TextSearcher of(byte[][] pieces) {
    return LOADED.computeIfAbsent(pieces, key -> new SharedSearcher()).load(pieces);
  }

  private synchronized TextSearcher load(byte[][] pieces) {
    TextSearcher loaded = searcher;
    if (loaded == null) {
      try {
        loaded =
            Trawl.load(
                new SequenceInputStream(
                    Collections.enumeration(
                        Stream.of(pieces).map(ByteArrayInputStream::new).toList())));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      searcher = loaded;
    }
    return loaded;
  }
}
