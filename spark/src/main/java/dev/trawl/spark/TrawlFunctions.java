package dev.trawl.spark;

import static org.apache.spark.sql.types.DataTypes.BooleanType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Column functions for one searcher, which is broadcast once and loaded once in each executor. Each
 * gives null for null.
 */
public final class TrawlFunctions {
  private static final DataType MATCHES =
      DataTypes.createArrayType(
          new StructType()
              .add("index", IntegerType, false)
              .add("pattern", StringType, false)
              .add("start", IntegerType, false)
              .add("end", IntegerType, false),
          false);

  private final SparkSession spark;
  private final UserDefinedFunction contains;
  private final UserDefinedFunction count;
  private final UserDefinedFunction find;
  private final UserDefinedFunction replace;

  private TrawlFunctions(SparkSession spark, RowFunctions rows) {
    this.spark = spark;
    contains = unary(rows::contains, BooleanType).withName("trawl_contains");
    count = unary(rows::count, LongType).withName("trawl_count");
    find = unary(rows::find, MATCHES).withName("trawl_find");
    UDF2<String, String, @Nullable String> replacing = rows::replace;
    replace = functions.udf(replacing, StringType).withName("trawl_replace");
  }

  private static UserDefinedFunction unary(
      UDF1<String, @Nullable Object> function, DataType result) {
    return functions.udf(function, result);
  }

  /** Broadcasts a searcher. */
  public static TrawlFunctions of(SparkSession spark, TextSearcher searcher) {
    return new TrawlFunctions(
        spark, new RowFunctions(context(spark).broadcast(new SharedSearcher(searcher))));
  }

  /**
   * Collects a column of patterns on the driver, and builds a searcher. Nulls and empty strings are
   * left out. Patterns are indexed in the order of the rows, so sort them if that matters.
   */
  public static TrawlFunctions of(Dataset<Row> patterns, String column, Trawl.Builder options) {
    Column pattern = patterns.col(column).cast(StringType);
    List<String> collected =
        patterns.where(pattern.notEqual("")).select(pattern).as(Encoders.STRING()).collectAsList();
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
    return contains.apply(text.cast(StringType));
  }

  /** Returns the number of matches. */
  public Column count(Column text) {
    return count.apply(text.cast(StringType));
  }

  /**
   * Returns an array of structs {@code (index, pattern, start, end)}. Offsets count code points
   * from 0, so the match is {@code substring(text, start + 1, end - start)}.
   */
  public Column find(Column text) {
    return find.apply(text.cast(StringType));
  }

  /** Returns the text with a literal replacement in place of each match. */
  public Column replace(Column text, Column replacement) {
    return replace.apply(text, replacement);
  }

  /**
   * Registers {@code NAME_contains}, {@code NAME_count}, {@code NAME_find} and {@code NAME_replace}
   * for SQL.
   */
  public void register(String name) {
    spark.udf().register(name + "_contains", contains);
    spark.udf().register(name + "_count", count);
    spark.udf().register(name + "_find", find);
    spark.udf().register(name + "_replace", replace);
  }
}
