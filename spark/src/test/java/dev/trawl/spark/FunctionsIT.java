package dev.trawl.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.trawl.Engine;
import dev.trawl.Fold;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.api.MatchKind;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FunctionsIT {
  private static final List<String> PATTERNS = List.of("he", "she", "hers", "𐐀x", "北京");
  private static final List<String> TEXTS =
      Arrays.asList("ushers", "😀 SHE 😀𐐨X 在北京", "", "none", null);
  private static final TextSearcher SEARCHER =
      Trawl.builder().ignoreCase(true).engine(Engine.DOUBLE_ARRAY).build(PATTERNS);

  @Test
  void everyWayInGivesTheLibrarysAnswers(@TempDir Path folder) throws IOException {
    SEARCHER.save(folder.resolve("saved"));
    try (SparkSession spark = Sessions.on("local[2]").getOrCreate()) {
      Dataset<Row> column =
          spark
              .createDataset(
                  Stream.concat(PATTERNS.stream(), Stream.of("", null)).toList(), Encoders.STRING())
              .toDF("word");
      check(spark, TrawlFunctions.of(spark, SEARCHER));
      check(spark, TrawlFunctions.load(spark, folder.resolve("saved").toString()));
      check(spark, TrawlFunctions.of(column, "word", Trawl.builder().ignoreCase(true)));

      TrawlFunctions.of(spark, SEARCHER).register("words");
      Row row =
          spark
              .sql(
                  "SELECT words_contains(t), words_count(t), words_replace(t, '$1'), words_replace(t, NULL),"
                      + " transform(words_find(t), m -> substring(t, m.start + 1, m.end - m.start)) FROM VALUES ('😀 𐐨X SHE') AS v(t)")
              .first();
      assertThat(Arrays.asList(row.get(0), row.get(1), row.get(2), row.get(3), row.getList(4)))
          .containsExactly(true, 3L, "😀 $1 $1", null, List.of("𐐨X", "SHE", "HE"));
    }
  }

  @Test
  void secretsThatOverlapAreBothRedacted() throws IOException {
    try (SparkSession spark = Sessions.on("local[2]").getOrCreate()) {
      TrawlFunctions secrets =
          TrawlFunctions.of(
              spark,
              Trawl.builder().matchKind(MatchKind.LEFTMOST_LONGEST).build("tok12Z", "Zq9-private"));
      secrets.register("secrets");
      Dataset<Row> logs =
          spark.sql("SELECT concat('é tok12Zq9-private ', id) AS line FROM range(1)");

      assertThat(logs.select(secrets.redact(logs.col("line"), lit("█"))).first().get(0))
          .isEqualTo("é █ 0");
      assertThat(
              logs.selectExpr(
                      "secrets_redact(line, 'X')",
                      "secrets_redact('ok', 'X')",
                      "secrets_redact(line, NULL)")
                  .first()
                  .mkString("/"))
          .isEqualTo("é X 0/ok/null");
    }
  }

  @Test
  void aColumnThatIsFilteredIsSearchedOnce() throws IOException {
    try (SparkSession spark = Sessions.on("local[2]").getOrCreate()) {
      assumeFalse(spark.version().startsWith("3."), "Spark 3 copies every call into a filter");
      Dataset<Long> rows = spark.range(9);
      Dataset<Row> found =
          rows.withColumn("n", TrawlFunctions.of(spark, SEARCHER).count(rows.col("id")))
              .where("n > 0");

      assertThat(found.queryExecution().optimizedPlan().toString()).containsOnlyOnce("trawl_count");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"CODEGEN_ONLY", "NO_CODEGEN"})
  void argumentsAreTakenAsSparksOwnFunctionsTakeThem(String mode) throws IOException {
    try (SparkSession spark =
        Sessions.on("local[2]").config("spark.sql.codegen.factoryMode", mode).getOrCreate()) {
      TrawlFunctions.of(spark, Trawl.builder().build("he", "42")).register("exact");
      TrawlFunctions.of(spark, Trawl.builder().fold(Fold.values()).build("café"))
          .register("folded");
      Row row =
          spark
              .sql(
                  "SELECT exact_count(id + 4242), exact_contains(X'6865'), exact_replace(id + 142, 7),"
                      + " hex(exact_replace(CAST(X'FF6865C3' AS STRING), 'x')),  folded_find('😀 ＣＡＦＥ')[0].end"
                      + " FROM range(1)")
              .first();
      assertThat(row.mkString(" ")).isEqualTo("2 true 17 FF78C3 6");
      assertThat(
              spark
                  .sql(
                      "SELECT exact_contains(id), count(*) FROM range(100) GROUP BY exact_contains(id) ORDER BY 2")
                  .first()
                  .mkString(" "))
          .isEqualTo("true 1");

      assertThat(
              spark
                  .sql(
                      "SELECT exact_replace(nullif(id, 0), CAST(raise_error(concat('row ', id)) AS STRING)), n"
                          + " FROM range(1), VALUES (exact_count('he 42')) AS v(n)")
                  .first()
                  .mkString(" "))
          .isEqualTo("null 2");

      Dataset<Row> named =
          spark.range(3).select(TrawlFunctions.of(spark, SEARCHER).contains(col("id")));
      assertThat(named.columns()).containsExactly("trawl_contains(id)");
      assertThat(named.queryExecution().analyzed().clone().toString())
          .containsPattern("trawl_contains\\(cast\\(id#\\d+L as string\\)\\)");

      assertThat(named.queryExecution().analyzed().toJSON())
          .contains("dev.trawl.spark.SearchCall", "expressions.Cast");

      if (!spark.version().startsWith("3.")) {
        assertThat(
                spark
                    .sql(
                        "SELECT exact_count(collate('HE he', 'UTF8_LCASE')), exact_replace(collate('HE he', 'UNICODE_CI'), '')")
                    .first()
                    .mkString("/"))
            .isEqualTo("1/HE ");
        assertThat(
                spark
                    .sql(
                        "SELECT exact_replace(collate(concat('A he', id), 'UTF8_LCASE'), 'x') = 'a X0',"
                            + " exact_replace(collate('A he', 'UTF8_LCASE'), 'x') = 'a X',"
                            + " exact_replace(CAST(collate(concat('A', id), 'UTF8_LCASE') AS STRING COLLATE UTF8_BINARY), 'x') = 'a0'"
                            + " FROM range(1)")
                    .first()
                    .mkString(" "))
            .isEqualTo("true true false");
      }
    }
  }

  @Test
  void kryoNeedsNoRegistration() throws IOException {
    try (SparkSession spark =
        Sessions.on("local[2]")
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .config("spark.kryo.registrationRequired", "true")
            .getOrCreate()) {
      TrawlFunctions.of(spark, SEARCHER).register("words");
      assertThat(
              spark.sql("SELECT words_count(concat('she', id)) FROM range(1)").first().getLong(0))
          .isEqualTo(2);
    }
  }

  /** Executors are separate JVMs here, which know Trawl only from the packaged jar. */
  @Tag("cluster")
  @ParameterizedTest
  @ValueSource(strings = {"JavaSerializer", "KryoSerializer"})
  void itShipsAndLoadsOnceInEachExecutor(String serializer) throws IOException {
    Files.createDirectories(Path.of(System.getenv("SPARK_HOME"), "jars"));
    String sparkAlone =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(
                entry ->
                    !entry.matches(".*(/trawl[^/]*\\.jar|/fastutil[^/]*\\.jar|/target/classes)"))
            .collect(Collectors.joining(File.pathSeparator));
    try (SparkSession spark =
        Sessions.on("local-cluster[2,1,1024]")
            .config("spark.serializer", "org.apache.spark.serializer." + serializer)
            .config("spark.executor.extraClassPath", sparkAlone)
            .config("spark.jars", Path.of("target", "trawl-spark.jar").toAbsolutePath().toString())
            .getOrCreate()) {
      check(spark, TrawlFunctions.of(spark, SEARCHER));

      JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
      List<String> seen =
          context
              .parallelize(Collections.nCopies(16, 0), 16)
              .map(new Witness(context.broadcast(SharedSearcher.piecesOf(SEARCHER))))
              .collect();
      Set<String> processes =
          seen.stream().map(line -> line.split(" ", -1)[0]).collect(Collectors.toSet());
      assertThat(processes).doesNotContain(String.valueOf(ProcessHandle.current().pid()));
      assertThat(Set.copyOf(seen)).as("one searcher for each process").hasSameSizeAs(processes);
    }
  }

  private static void check(SparkSession spark, TrawlFunctions trawl) {
    Column text = col("value");
    List<Row> rows =
        spark
            .createDataset(TEXTS, Encoders.STRING())
            .repartition(4)
            .select(
                text,
                trawl.contains(text),
                trawl.count(text),
                trawl.replace(text, lit("$1")),
                trawl.find(text))
            .collectAsList();
    assertThat(rows).hasSameSizeAs(TEXTS);
    for (Row row : rows) {
      String given = row.getString(0);
      List<Object> actual =
          Arrays.asList(
              row.get(1),
              row.get(2),
              row.get(3),
              row.isNullAt(4)
                  ? null
                  : row.<Row>getList(4).stream().map(match -> match.mkString(" ")).toList());
      assertThat(actual).isEqualTo(given == null ? Collections.nCopies(4, null) : expected(given));
    }
  }

  private static List<Object> expected(String text) {
    return List.of(
        SEARCHER.containsAny(text),
        SEARCHER.count(text),
        SEARCHER.replace(text, match -> "$1"),
        SEARCHER.stream(text)
            .map(
                m ->
                    m.patternIndex()
                        + " "
                        + PATTERNS.get(m.patternIndex())
                        + " "
                        + text.codePointCount(0, m.start())
                        + " "
                        + text.codePointCount(0, m.end()))
            .toList());
  }
}
