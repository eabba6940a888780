package dev.trawl.spark;

import static org.apache.spark.sql.types.DataTypes.BooleanType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import dev.trawl.ByteSearcher;
import dev.trawl.api.Match;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serial;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** What a function does to one row, on an executor. It searches Spark's UTF-8 where it lies. */
final class RowFunction implements BiFunction<UTF8String, UTF8String, Object>, Serializable {
  @Serial private static final long serialVersionUID = 1;

  @SuppressWarnings("ImmutableEnumChecker")
  enum Kind {
    CONTAINS(1, BooleanType),
    COUNT(1, LongType),
    FIND(
        1,
        DataTypes.createArrayType(
            new StructType()
                .add("index", IntegerType, false)
                .add("pattern", StringType, false)
                .add("start", IntegerType, false)
                .add("end", IntegerType, false),
            false)),
    REPLACE(2, StringType),
    REDACT(2, StringType);

    final int arity;

    final DataType result;

    Kind(int arity, DataType result) {
      this.arity = arity;
      this.result = result;
    }
  }

  final Kind kind;

  private final String name;
  private final Broadcast<byte[][]> broadcast;

  /** Each task has its own copy of this object, and asks the broadcast once: that takes a lock. */
  private transient volatile @Nullable ByteSearcher searcher;

  RowFunction(String prefix, Kind kind, Broadcast<byte[][]> broadcast) {
    name = prefix + "_" + kind.name().toLowerCase(Locale.ROOT);
    this.kind = kind;
    this.broadcast = broadcast;
  }

  /** A text that comes back keeps its collation. */
  DataType typeFor(DataType text) {
    return kind.result.equals(StringType) && Collations.has(text) ? text : kind.result;
  }

  private ByteSearcher searcher() {
    ByteSearcher known = searcher;
    if (known == null) {
      known = SharedSearcher.of(broadcast.value()).utf8();
      searcher = known;
    }
    return known;
  }

  @Override
  public Object apply(UTF8String text, UTF8String replacement) {
    ByteBuffer bytes = text.getByteBuffer();
    return switch (kind) {
      case CONTAINS -> searcher().containsAny(bytes);
      case COUNT -> searcher().count(bytes);
      case FIND -> find(bytes.slice());
      case REPLACE -> searcher().containsAny(bytes) ? replace(text, replacement.getBytes()) : text;
      case REDACT ->
          searcher().containsAny(bytes)
              ? UTF8String.fromBytes(searcher().redact(text.getBytes(), replacement.toString()))
              : text;
    };
  }

  private GenericArrayData find(ByteBuffer text) {
    List<Match> matches = searcher().findAll(text);
    int[] characters =
        characterOffsets(text.limit(matches.stream().mapToInt(Match::end).max().orElse(0)));
    return new GenericArrayData(
        matches.stream()
            .map(
                match ->
                    new GenericInternalRow(
                        new Object[] {
                          match.patternIndex(),
                          UTF8String.fromBytes(searcher().pattern(match.patternIndex())),
                          characters[match.start()],
                          characters[match.end()]
                        }))
            .toArray());
  }

  /** Counts by first bytes, as Spark's substring does, so that the two agree on invalid text. */
  private static int[] characterOffsets(ByteBuffer text) {
    int[] offsets = new int[text.limit() + 1];
    for (int at = 0, count = 1; at < text.limit(); count++) {
      int end = Math.min(text.limit(), at + announcedLength(text.get(at) & 0xFF));
      Arrays.fill(offsets, at + 1, end, count - 1);
      offsets[end] = count;
      at = end;
    }
    return offsets;
  }

  private static int announcedLength(int first) {
    return first < 0xC2 || first > 0xF4 ? 1 : first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4;
  }

  private UTF8String replace(UTF8String text, byte[] replacement) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(text.numBytes());
    try {
      searcher()
          .replace(
              new ByteArrayInputStream(text.getBytes()), out, (pattern, matched) -> replacement);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return UTF8String.fromBytes(out.toByteArray());
  }

  /** Spark matches an expression in a SELECT with the one in its GROUP BY by equality. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RowFunction function
        && kind == function.kind
        && broadcast.id() == function.broadcast.id();
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind.name(), broadcast.id());
  }

  @Override
  public String toString() {
    return name;
  }
}
