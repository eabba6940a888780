package dev.trawl.spark;

import static org.apache.spark.sql.types.DataTypes.StringType;

import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Column functions for one searcher, which is broadcast once and loaded once in each executor. Each
 * function returns null if an argument is null.
 */
public final class TrawlFunctions {
  private final SparkSession spark;
  private final Broadcast<byte[][]> broadcast;

  private TrawlFunctions(SparkSession spark, TextSearcher searcher) {
    this.spark = spark;
    broadcast = context(spark).broadcast(SharedSearcher.piecesOf(searcher));
  }

  /** Broadcasts a searcher. */
  public static TrawlFunctions of(SparkSession spark, TextSearcher searcher) {
    return new TrawlFunctions(spark, searcher);
  }

  /**
   * Collects a column of patterns on the driver, and builds a searcher. Nulls and empty strings are
   * left out. Patterns are indexed in the order of the rows, so sort them if that matters.
   */
  public static TrawlFunctions of(Dataset<Row> patterns, String column, Trawl.Builder options) {
    Column pattern = patterns.col(column).cast(StringType);
    List<String> collected =
        patterns.where(pattern.notEqual("")).select(pattern).as(Encoders.STRING()).collectAsList();
    Collations.mention(patterns.select(patterns.col(column)).schema().apply(0).dataType());
    return of(patterns.sparkSession(), options.build(collected));
  }

  /** Loads a saved searcher on the driver, from any file system that Spark can read. */
  public static TrawlFunctions load(SparkSession spark, String uri) throws IOException {
    Path path = new Path(uri);
    try (InputStream in = path.getFileSystem(context(spark).hadoopConfiguration()).open(path)) {
      return of(spark, Trawl.load(in));
    }
  }

  private static JavaSparkContext context(SparkSession spark) {
    return JavaSparkContext.fromSparkContext(spark.sparkContext());
  }

  /** Returns whether the text has a match. */
  public Column contains(Column text) {
    return call(RowFunction.Kind.CONTAINS, text);
  }

  /** Returns the number of matches. */
  public Column count(Column text) {
    return call(RowFunction.Kind.COUNT, text);
  }

  /**
   * Returns an array of structs {@code (index, pattern, start, end)}. Offsets count code points
   * from 0, so the match is {@code substring(text, start + 1, end - start)}.
   */
  public Column find(Column text) {
    return call(RowFunction.Kind.FIND, text);
  }

  /** Returns the text with a literal replacement in place of each match. */
  public Column replace(Column text, Column replacement) {
    return call(RowFunction.Kind.REPLACE, text, replacement);
  }

  /** Returns the text with one marker in place of each run of occurrences that overlap or touch. */
  public Column redact(Column text, Column marker) {
    return call(RowFunction.Kind.REDACT, text, marker);
  }

  private Column call(RowFunction.Kind kind, Column... arguments) {
    return Catalyst.call(new RowFunction("trawl", kind, broadcast), arguments);
  }

  /**
   * Registers {@code NAME_contains}, {@code NAME_count}, {@code NAME_find}, {@code NAME_replace}
   * and {@code NAME_redact} for SQL.
   */
  public void register(String name) {
    for (RowFunction.Kind kind : RowFunction.Kind.values()) {
      Catalyst.register(spark, new RowFunction(name, kind, broadcast));
    }
  }
}
