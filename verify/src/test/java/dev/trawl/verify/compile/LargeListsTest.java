package dev.trawl.verify.compile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trawl.Engine;
import dev.trawl.TextSearcher;
import dev.trawl.Trawl;
import dev.trawl.api.Match;
import dev.trawl.api.MatchKind;
import dev.trawl.verify.support.Saved;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.openjdk.jol.info.GraphLayout;

/** Lists whose tails are cut without being told to. */
class LargeListsTest {
  private static List<String> urls(int count, String ending) {
    Random random = new Random(count);
    return Stream.generate(
            () ->
                "https://files.example.org/shared/"
                    + HexFormat.of().toHexDigits(random.nextLong())
                    + ending)
        .limit(count)
        .toList();
  }

  @Test
  void tailsTakeNoStatesAndAreStillCompared() throws IOException {
    List<String> urls = urls(40_000, "/index/page.html");
    TextSearcher searcher = Trawl.builder().engine(Engine.DOUBLE_ARRAY).build(urls);
    assertThat(searcher.memoryBytes())
        .isLessThan(200L * urls.size())
        .isCloseTo(GraphLayout.parseInstance(searcher).totalSize(), Percentage.withPercentage(5));
    String nearMisses =
        urls.stream().map(url -> url.substring(0, 64)).collect(Collectors.joining());
    assertThat(
            Trawl.load(new ByteArrayInputStream(Saved.bytes(searcher)))
                .findAll(nearMisses + urls.get(7)))
        .containsExactly(new Match(7, nearMisses.length(), nearMisses.length() + 65));
  }

  @Test
  void aLeftmostKindDoesNotReverseWhatSharesPrefixes() {
    List<String> urls = new ArrayList<>(urls(5_000, ".html"));
    urls.addAll(List.of("html", "ml", "l"));
    TextSearcher overlapping = Trawl.builder().engine(Engine.DOUBLE_ARRAY).build(urls);
    long bytes = overlapping.memoryBytes();
    // Only a long text may get a plan of its own for replacing.
    assertThat(overlapping.replaceAll(urls.get(3).repeat(500), "x")).isEqualTo("x".repeat(500));
    assertThat(overlapping.memoryBytes()).isLessThan(2 * bytes);
    assertThat(
            overlapping.toBuilder().matchKind(MatchKind.LEFTMOST_LONGEST).build(urls).memoryBytes())
        .isLessThan(2 * bytes);
  }
}
