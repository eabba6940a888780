package dev.trawl.verify.compile;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.trawl.Engine;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.api.MatchKind;
import dev.trawl.api.Searcher;
import dev.trawl.bench.workload.Workloads;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openjdk.jol.info.GraphLayout;

class MemoryTest {
  @ParameterizedTest
  @CsvSource({
    "k:10,DENSE",
    "k:10,SPARSE",
    "k:10,DOUBLE_ARRAY",
    "en-1k,DENSE",
    "en-10k,SPARSE",
    "dna-10k,DOUBLE_ARRAY",
    "zh:1000,DENSE"
  })
  void theReportedSizeIsWhatJolMeasures(String workload, Engine engine) {
    TextSearcher searcher =
        Trawl.builder().engine(engine).build(Workloads.named(workload).patterns());
    assertThat(searcher.memoryBytes())
        .isCloseTo(GraphLayout.parseInstance(searcher).totalSize(), Percentage.withPercentage(5));
  }

  @ParameterizedTest
  @CsvSource({"en-all,10600000", "zh-all,18600000"})
  void theDoubleArrayIsCompact(String workload, long limit) {
    List<String> patterns = Workloads.named(workload).patterns();
    TextSearcher searcher = Trawl.builder().engine(Engine.DOUBLE_ARRAY).build(patterns);
    long ownText = GraphLayout.parseInstance(String.join("", patterns)).totalSize();
    assertThat(GraphLayout.parseInstance(searcher).totalSize() - ownText)
        .isLessThanOrEqualTo(limit);
  }

  @ParameterizedTest
  @ValueSource(strings = {"k:10", "zh:10"})
  void tenPatternsTakeLittle(String workload) {
    TextSearcher searcher =
        Trawl.builder().ignoreCase(true).build(Workloads.named(workload).patterns());
    assertThat(GraphLayout.parseInstance(searcher).totalSize()).isLessThan(100_000);
  }

  @ParameterizedTest
  @EnumSource(MatchKind.class)
  void aCallAllocatesASmallConstant(MatchKind kind) {
    Searcher searcher = Trawl.builder().matchKind(kind).build(List.of("he", "she"));
    String text = "she said é ".repeat(10_000);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long matches = searcher.count(text);
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int call = 0; call < 100; call++) {
      assertThat(searcher.count(text) == matches).isTrue();
    }
    assertThat((threads.getCurrentThreadAllocatedBytes() - before) / 100).isLessThan(2_000);
  }
}
