package dev.trawl.spark;

import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.spark.sql.types.DataType;
import org.slf4j.LoggerFactory;

/** Says once that a collation is not followed. */
final class Collations {
  private static final AtomicBoolean MENTIONED = new AtomicBoolean();

  private Collations() {}

  /** The type's name is read, since Spark 3.5 has no method for a collation. */
  static boolean has(DataType type) {
    return type.typeName().startsWith("string collate ");
  }

  static void mention(DataType type) {
    String name = type.typeName();
    if (has(type) && !name.endsWith(" UTF8_BINARY") && !MENTIONED.getAndSet(true)) {
      LoggerFactory.getLogger(TrawlFunctions.class)
          .warn(
              "A column is a {}. The searcher's options, and not the collation, decide what matches.",
              name);
    }
  }
}
