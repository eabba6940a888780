package dev.trawl.compile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.Engine;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.bench.workload.Workloads;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutoRuleTest {
  @ParameterizedTest
  @CsvSource({
    "en-1k,    false, true,  DENSE,        takes only,                2",
    "el-5,     false, true,  DENSE,        takes only,                1",
    "en-10k,   false, true,  DENSE,        outruns a prefilter,       16",
    "en-10k,   true,  true,  DOUBLE_ARRAY, the word table,            3",
    "eu-2k,    false, true,  DOUBLE_ARRAY, many different characters, 1",
    "eu-2k,    false, false, DENSE,        reads all of the text,     8",
    "mixed-1k, false, true,  DOUBLE_ARRAY, many different characters, 1",
    "zh:2500,  false, true,  DOUBLE_ARRAY, many different characters, 1",
    "dna-10k,  false, true,  DOUBLE_ARRAY, long patterns,             3",
    "dna-10k,  false, false, DENSE,        reads all of the text,     4",
    "zh-10k,   false, false, DOUBLE_ARRAY, over the budget,           1"
  })
  void aLargeTableIsTakenOnlyWhereItDoesTheWork(
      String workload,
      boolean wholeWords,
      boolean prefilter,
      Engine engine,
      String reason,
      long megabytes) {
    TextSearcher searcher =
        Trawl.builder()
            .wholeWords(wholeWords)
            .prefilter(prefilter)
            .build(Workloads.named(workload).patterns());

    assertThat(searcher.engine()).isEqualTo(engine);
    assertThat(searcher.engineReason()).contains(engine.name(), reason);
    assertThat(searcher.memoryBytes()).isLessThan(megabytes * 1_000_000);
  }
}
