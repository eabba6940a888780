package dev.trawl.spark;

import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A searcher as a broadcast value. Spark keeps one of these in each executor, and the first task to
 * need the searcher loads it for the rest. It travels in the saved format, in plain byte arrays,
 * which Java serialization and Kryo both copy as they are.
 */
final class SharedSearcher implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  /** Pieces, because a large automaton would not fit in one array. */
  private static final int PIECE_BYTES = 1 << 22;

  private final byte[][] pieces;
  private transient volatile @Nullable TextSearcher searcher;

  SharedSearcher(TextSearcher searcher) {
    List<byte[]> saved = new ArrayList<>();
    try (OutputStream out = new BufferedOutputStream(collectInto(saved), PIECE_BYTES)) {
      searcher.save(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    pieces = saved.toArray(byte[][]::new);
    this.searcher = searcher;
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

  TextSearcher get() {
    TextSearcher loaded = searcher;
    return loaded != null ? loaded : load();
  }

  private synchronized TextSearcher load() {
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
