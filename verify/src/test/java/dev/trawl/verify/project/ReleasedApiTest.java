package dev.trawl.verify.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.bench.workload.Resources;
import dev.trawl.verify.release.Signatures;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReleasedApiTest {
  @Test
  void everyReleasedSignatureStillHolds() {
    List<String> released = Resources.text("/released/library.txt").lines().toList();
    assertThat(released).hasSizeGreaterThan(100);
    assertThat(Signatures.broken(released)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dev.trawl.Gone: public final class dev.trawl.Gone",
        "dev.trawl.TextSearcher: public int count(java.lang.CharSequence)",
        "dev.trawl.TextSearcher: public void save(java.nio.file.Path)",
        "dev.trawl.Engine: has just [AUTO, DENSE, SPARSE]",
        "dev.trawl.api.Searcher: must implement []"
      })
  void aBreakIsNoticed(String line) {
    assertThat(Signatures.broken(List.of(line))).containsExactly(line);
  }
}
