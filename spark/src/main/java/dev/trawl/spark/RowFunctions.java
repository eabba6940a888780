package dev.trawl.spark;

import dev.trawl.TextSearcher;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.jspecify.annotations.Nullable;

/** What the functions do to one row, on an executor. Null in gives null out. */
final class RowFunctions implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final Broadcast<SharedSearcher> broadcast;

  /** Each task has its own copy of this object, and asks the broadcast once: that takes a lock. */
  private transient volatile @Nullable TextSearcher searcher;

  RowFunctions(Broadcast<SharedSearcher> broadcast) {
    this.broadcast = broadcast;
  }

  TextSearcher searcher() {
    TextSearcher known = searcher;
    if (known == null) {
      known = broadcast.value().get();
      searcher = known;
    }
    return known;
  }

  @Nullable Boolean contains(@Nullable String text) {
    return text == null ? null : searcher().containsAny(text);
  }

  @Nullable Long count(@Nullable String text) {
    return text == null ? null : searcher().count(text);
  }

  @Nullable List<Row> find(@Nullable String text) {
    if (text == null) {
      return null;
    }
    int[] offsets = codePointOffsets(text);
    List<Row> rows = new ArrayList<>();
    searcher()
        .scan(
            text,
            (index, start, end) ->
                rows.add(
                    RowFactory.create(
                        index,
                        searcher().pattern(index),
                        offsets == null ? start : offsets[start],
                        offsets == null ? end : offsets[end])));
    return rows;
  }

  @Nullable String replace(@Nullable String text, @Nullable String replacement) {
    return text == null || replacement == null
        ? null
        : searcher().replace(text, match -> replacement);
  }

  /** Maps UTF-16 offsets to code points, which is how Spark counts. Null if they are the same. */
  private static int @Nullable [] codePointOffsets(String text) {
    if (text.codePointCount(0, text.length()) == text.length()) {
      return null;
    }
    int[] offsets = new int[text.length() + 1];
    for (int at = 0, count = 1; at < text.length(); count++) {
      at += Character.charCount(text.codePointAt(at));
      offsets[at] = count;
    }
    return offsets;
  }
}
