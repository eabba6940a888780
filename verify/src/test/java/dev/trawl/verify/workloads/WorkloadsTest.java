package dev.trawl.verify.workloads;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trawl.Engine;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.api.MatchKind;
import dev.trawl.bench.workload.Expected;
import dev.trawl.bench.workload.Workload;
import dev.trawl.bench.workload.Workloads;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The reference and field workloads. The benchmark checks hosts-1m before it times it. */
class WorkloadsTest {
  @ParameterizedTest
  @ValueSource(strings = {"en-1k", "dna-10k", "el-500", "zh-500", "mixed-1k"})
  void everyEngineThatFitsGetsTheKnownFigures(String name) {
    Workload workload = Workloads.named(name);
    byte[] utf8 = workload.text().getBytes(UTF_8);
    for (MatchKind kind : MatchKind.values()) {
      for (Engine engine : enginesFor(kind)) {
        Trawl.Builder builder = Trawl.builder().engine(engine).matchKind(kind);
        if (engine == Engine.DENSE && name.equals("zh-all")) {
          assertThatThrownBy(() -> builder.build(workload.patterns()))
              .isInstanceOf(IllegalArgumentException.class)
              .hasMessageMatching(".*needs [0-9,.]+ MB.*Use the DOUBLE_ARRAY engine.*");
          continue;
        }
        assertThat(figuresOf(builder.build(workload.patterns()), workload.text(), utf8))
            .as("%s %s", engine, kind)
            .isEqualTo(Expected.of(name, kind).orElseThrow());
      }
    }
  }

  /** A kind is the same code for every engine, so AUTO stands for all at the leftmost ones. */
  private static List<Engine> enginesFor(MatchKind kind) {
    return kind == MatchKind.OVERLAPPING ? List.of(Engine.values()) : List.of(Engine.AUTO);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "en-5",
        "en-50",
        "en-10k",
        "en-all",
        "eu-5",
        "eu-mixed",
        "eu-2k",
        "el-5",
        "zh-5",
        "zh-10k",
        "zh-all"
      })
  @Tag("slow")
  void theOtherWorkloadsGetThemToo(String name) {
    everyEngineThatFitsGetsTheKnownFigures(name);
  }

  @ParameterizedTest
  @CsvSource({"en-tags,AUTO", "en-tags,DOUBLE_ARRAY", "en-names,AUTO", "en-names,SPARSE"})
  void taggingGetsTheKnownFigures(String name, Engine engine) {
    Workload workload = Workloads.named(name);
    TextSearcher searcher =
        Trawl.builder()
            .engine(engine)
            .matchKind(MatchKind.LEFTMOST_LONGEST)
            .ignoreCase(true)
            .wholeWords(true)
            .build(workload.patterns());

    assertThat(figuresOf(searcher, workload.text(), workload.text().getBytes(UTF_8)))
        .isEqualTo(Expected.of(name, MatchKind.LEFTMOST_LONGEST).orElseThrow());
  }

  private static Expected figuresOf(TextSearcher searcher, String text, byte[] utf8) {
    long[] sums = new long[4];
    searcher.scan(
        text,
        (pattern, start, end) -> {
          sums[0]++;
          sums[1] += pattern;
          sums[2] += start;
          return true;
        });
    searcher.utf8().scan(utf8, (pattern, start, end) -> (sums[3] += start) >= 0);
    return new Expected(sums[0], sums[1], sums[2], sums[3]);
  }
}
