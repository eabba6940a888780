package dev.trawl.spark;

import static org.apache.spark.sql.functions.broadcast;
import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.Trawl;
import dev.trawl.bench.workload.Workload;
import dev.trawl.bench.workload.Workloads;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;

/** Counts the lines of en-1k that have a match, three ways. It runs only when it is asked for. */
class SparkBenchmark {
  private static final int COPIES = 4;

  @Test
  void race() throws IOException {
    Workload workload = Workloads.named("en-1k");
    List<String> lines = workload.text().lines().toList();
    try (SparkSession spark = Sessions.on("local[2]").getOrCreate()) {
      Dataset<Row> copy = spark.createDataset(lines, Encoders.STRING()).toDF("text");
      Dataset<Row> rows =
          spark.range(0, COPIES, 1, COPIES).crossJoin(broadcast(copy)).select("text").cache();
      Dataset<Row> words = spark.createDataset(workload.patterns(), Encoders.STRING()).toDF("word");
      String regex =
          workload.patterns().stream().map(Pattern::quote).collect(Collectors.joining("|"));
      System.out.printf("%,d rows, Spark %s%n", rows.count(), spark.version());

      long expected =
          COPIES
              * lines.stream()
                  .filter(Trawl.builder().build(workload.patterns())::containsAny)
                  .count();
      Map<String, Function<Dataset<Row>, Dataset<Row>>> queries = new LinkedHashMap<>();
      queries.put(
          "Trawl",
          in -> in.where(TrawlFunctions.of(words, "word", Trawl.builder()).contains(col("text"))));
      queries.put(
          "contains join",
          in -> in.join(broadcast(words), col("text").contains(col("word")), "left_semi"));
      queries.put("rlike", in -> in.where(col("text").rlike(regex)));
      queries.forEach(
          (name, query) ->
              System.out.printf(
                  "%-14s %.2f s%n", name, bestSeconds(() -> query.apply(rows).count(), expected)));
    }
  }

  /** The best of up to five runs, or of as many as begin within 20 seconds. */
  private static double bestSeconds(LongSupplier query, long expected) {
    double best = Double.MAX_VALUE;
    double total = 0;
    for (int run = 0; run < 5 && total < 20; run++) {
      long start = System.nanoTime();
      assertThat(query.getAsLong()).isEqualTo(expected);
      double seconds = (System.nanoTime() - start) / 1e9;
      best = Math.min(best, seconds);
      total += seconds;
    }
    return best;
  }
}
