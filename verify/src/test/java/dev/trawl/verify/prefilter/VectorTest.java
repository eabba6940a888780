package dev.trawl.verify.prefilter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.trawl.Hooks;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.api.Match;
import dev.trawl.route.Forcing;
import dev.trawl.route.Forcing.Event;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
    List<Event> events = new ArrayList<>();
    TextSearcher searcher =
        Hooks.apply(new Forcing(null, false, null, null, events::add), Trawl.builder())
            .build(List.of("Shakespeare", "telescope"));
    assertThat(searcher.prefilter()).startsWith("vector");

    // Every block is long, so none gets the filter for messages.
    assertThat(searcher.findAll(" ".repeat(20_000) + "telescope"))
        .containsExactly(new Match(1, 20_000, 20_009));
    assertThat(events).hasSizeGreaterThan(1).containsOnly(Event.FILTERED);
  }
}
