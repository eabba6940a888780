package dev.trawl.verify.prefilter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.api.Match;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("vector")
class VectorTest {
  @Test
  void smallSetsUseTheVectorFilter() throws IOException {
    Path cpu = Path.of("/proc/cpuinfo");
    assumeTrue(
        Files.exists(cpu) && Files.readString(cpu).contains(" avx2 "), "needs 256-bit vectors");
    TextSearcher searcher = Trawl.builder().build(List.of("Shakespeare", "telescope"));
    assertThat(searcher.prefilter()).startsWith("vector");
    assertThat(searcher.findAll(" ".repeat(100) + "telescope"))
        .containsExactly(new Match(1, 100, 109));
  }
}
